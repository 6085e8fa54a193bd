package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.TimeoutException;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.Fx;

class DraftEnlargerTest {
    @Test
    void stretchingInterpolatesBetweenPixelCentresAndHoldsTheEdges() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Texture corners =
                Pictures.of(2, 2, patina.texture.Channels.RGB, (x, y, plane) -> plane == 0 ? x : plane == 1 ? y : 1);

        DraftEnlarger enlarger = new DraftEnlarger();
        // More pictures than there are images, so that the last goes into one that has been used.
        for (int i = 0; i < 5; i++) {
            Fx.get(enlarger.enlarge(Pictures.flat(2, 2, Rgba.BLACK), Size.square(4))::get);
        }

        PixelReader pixels =
                Fx.get(enlarger.enlarge(corners, Size.square(4))::get).getPixelReader();

        double[] expected = {0, 0.25, 0.75, 1};
        for (int i = 0; i < 16; i++) {
            Color color = pixels.getColor(i % 4, i / 4);
            assertThat(new double[] {color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity()})
                    .containsExactly(new double[] {expected[i % 4], expected[i / 4], 1, 1}, within(1 / 255.0));
        }
    }
}
