package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class ErosionNodeTest {
    /** A valley that runs down the middle, from 0.2 at its floor to 0.8 at the sides. */
    private static double valley(int x) {
        return 0.5 + 0.3 * Math.cos(2 * Math.PI * (x + 0.5) / 128);
    }

    private static NodeRig rig() {
        return NodeRig.node("erosion")
                .input("height", Pictures.of(128, 32, Channels.GREY, (x, y, plane) -> valley(x)))
                .set("resolution", 128);
    }

    @Test
    void levelGroundStaysAsItIs() {
        Texture level = Pictures.of(16, 16, Channels.GREY, (x, y, plane) -> 0.4);
        NodeRig rig = NodeRig.node("erosion").input("height", level).set("sediment", 0);
        Expect.same(rig.render("height"), level, 0);
        assertThat(Pictures.mean(rig.render("flow"), 0)).isZero();
    }

    @Test
    void siltFillsAHollowLevelToItsDepth() {
        NodeRig rig = rig().set("strength", 0).set("sediment", 0.1);
        Expect.pixels(rig.render("height"), Channels.GREY, 130, (x, y, plane) -> Math.max(0.3, valley(x)));
        assertThat(Pictures.at(rig.render("sediment"), 64, 5, 0)).isEqualTo(1);
        assertThat(Pictures.at(rig.render("sediment"), 20, 5, 0)).isZero();
    }

    @Test
    void waterGathersDownhillAndCutsTheSlopesButNotBelowTheFloor() {
        NodeRig rig = rig().set("sediment", 0);
        Texture flow = rig.render("flow");
        assertThat(IntStream.of(2, 20, 40, 55)
                        .mapToDouble(x -> Pictures.at(flow, x, 5, 0))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
        Texture worn = rig.render("height");
        assertThat(Pictures.at(worn, 32, 5, 0)).isLessThan(valley(32) - 0.01);
        assertThat(Pictures.at(worn, 64, 5, 0)).isCloseTo(0.2, within(0.002));
    }
}
