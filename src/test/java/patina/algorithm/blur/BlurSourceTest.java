package patina.algorithm.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Texture;

class BlurSourceTest {
    @ParameterizedTest
    @EnumSource(Edge.class)
    void aRunMayStartAndEndAnywhere(Edge edge) {
        Texture image = Pictures.random(3, 2, Channels.GREY, 1);
        BlurSource source = new BlurSource(image, BlurOptions.TILE.withOutside(Edges.of(edge)), NodeRig.WORKERS);
        float[] row = new float[12];
        for (int from = -8; from < 8; from++) {
            source.read(0, from, 1, 11, row, 1);
            for (int i = 0; i < 11; i++) {
                int column = edge.resolve(from + i, 3);
                assertThat(row[1 + i])
                        .isEqualTo(
                                column == Edge.OUTSIDE
                                        ? 0
                                        : image.pixel(column, 1).red());
            }
        }
    }

    @Test
    void everySampleSurvivesTheWayThroughLinearLight() {
        Texture all = Pictures.of(256, 128, Channels.GREY, (x, y, plane) -> (y * 256 + x) / 32767.0);
        BlurSource source = new BlurSource(
                all,
                new BlurOptions(Edges.WRAP, BlurOptions.Space.LIGHT, BlurOptions.Alpha.WEIGHTED, 1),
                NodeRig.WORKERS);
        Texture back = BlurTarget.paint(source, () -> (y, rows) -> source.read(0, 0, y, 256, rows[0], 0));
        assertThat(Pictures.stepsApart(back, all)).isZero();
    }

    @Test
    void aPixelThatStaysTransparentKeepsItsColour() {
        Texture image = Pictures.of(9, 1, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? x / 8.0 : x == 0 ? 1 : 0);
        assertThat(BoxBlur.apply(new BlurSource(image, BlurOptions.TILE, NodeRig.WORKERS), Axes.both(new Box(1, 1)))
                        .plane(0)[4])
                .isEqualTo(image.plane(0)[4]);
    }
}
