package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import patina.node.BuiltInNode;
import patina.node.ExpandedNode;
import patina.node.Input;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

/** Every mask, amount and height map in the catalogue counts as black where it is transparent. */
class MaskInputsTest {
    private static final String MASK_NAMES = "mask|amount|selector|direction|(.+-)?height|.+-map";
    private static final int SIDE = 48;

    /** Light grey all over, and opaque only in every second square. */
    private static final Texture CLEAR =
            Pictures.of(SIDE, SIDE, Channels.RGBA, (x, y, plane) -> plane < 3 ? 0.75 : (x / 8 + y / 8) % 2);

    private static final Texture BLACK =
            Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> 0.75 * ((x / 8 + y / 8) % 2));

    @TestFactory
    Stream<DynamicTest> hiddenColourHasNoEffect() {
        return Catalog.standard().all().stream()
                .filter(type -> !(type instanceof ExpandedNode))
                .flatMap(type -> type.inputs().stream()
                        .filter(input -> input.name().matches(MASK_NAMES))
                        .map(mask -> DynamicTest.dynamicTest(type.type() + "." + mask.name(), () -> {
                            Texture expected = render(type, mask, BLACK);
                            Expect.same(render(type, mask, CLEAR), expected, 0);
                            assertThat(Pictures.stepsApart(render(type, mask, CLEAR.channel(0)), expected))
                                    .as("the effect of the hidden colour, if it were shown")
                                    .isPositive();
                        })));
    }

    private static Texture render(BuiltInNode type, Input mask, Texture picture) {
        NodeRig rig = NodeRig.node(type.type());
        int seed = 0;
        for (Input input : type.inputs()) {
            rig.input(input.name(), Pictures.random(SIDE, SIDE, Channels.RGB, seed++));
        }
        return rig.input(mask.name(), picture).render();
    }
}
