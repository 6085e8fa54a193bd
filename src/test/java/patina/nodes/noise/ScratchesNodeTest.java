package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class ScratchesNodeTest {
    private static NodeRig even() {
        return NodeRig.node("scratches")
                .set("size-random", 0)
                .set("brightness-random", 0)
                .set("breakup", 0)
                .set("taper", 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 100, 512})
    void aStrokeHasItsVolumeAtAnySizeAndAcrossSeams(int side) {
        NodeRig stroke = even().set("count", 1).set("length", 0.9).set("width", 0.01);
        double halfCylinder = 0.9 * 0.01 * Math.PI / 4;
        assertThat(Pictures.mean(stroke.size(side, side).render(), 0)).isCloseTo(halfCylinder, within(0.0005));
    }

    @Test
    void withoutSpreadStrokesFollowTheAngle() {
        Texture lines = even().set("spread", 0)
                .set("bend", 0)
                .set("angle", 45)
                .size(128, 128)
                .render();
        assertThat(Statistics.correlation(lines, 4, 4)).isGreaterThan(0.75);
        assertThat(Statistics.correlation(lines, 4, 124)).isLessThan(0.2);
    }
}
