package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import patina.node.Input;
import patina.testing.Expect;
import patina.testing.Pictures;
import patina.texture.Size;
import patina.texture.Texture;

/** What holds for a node that says that it tiles. */
final class TilingRules {
    /** The default counts divide these, so that a pattern's edge on the seam is no harder than its other edges. */
    private static final List<Size> SEAM_SIZES = List.of(Size.square(280), new Size(280, 120));

    private static final int SIDE = 120;

    /** How many pixels beside an edge do not count as the middle. */
    private static final int MARGIN = 10;

    /** In steps of 1/32767: what a read that is rounded to another 256th of a pixel can change. */
    private static final int ROUNDING = 128;

    private TilingRules() {}

    static void hasNoSeam(Specimen specimen) {
        for (Size size : SEAM_SIZES) {
            specimen.render(size).forEach(Expect::seamless);
        }
    }

    /**
     * Moving the inputs round the tile moves most filters' results alike. Where that holds in the middle, it must hold
     * at the edges, which shows a clamped read even if it leaves no visible seam.
     */
    static void treatsTheEdgesLikeTheMiddle(Specimen specimen) {
        Size size = Size.square(SIDE);
        Map<Input, Texture> inputs = specimen.inputs(size);
        if (inputs.isEmpty()) {
            return;
        }
        List<Texture> plain = specimen.render(size, inputs);
        inputs.replaceAll((input, texture) -> movedByHalf(texture));
        List<Texture> moved = specimen.render(size, inputs);
        for (int i = 0; i < plain.size(); i++) {
            Texture expected = movedByHalf(plain.get(i));
            int inTheMiddle = Pictures.stepsApart(withoutEdges(expected), withoutEdges(moved.get(i)));
            // Any other node works by position, as a mirror does.
            if (inTheMiddle <= ROUNDING) {
                assertThat(Pictures.stepsApart(expected, moved.get(i)))
                        .as("steps by which output %d depends on where the edges are", i + 1)
                        .isLessThanOrEqualTo(inTheMiddle + ROUNDING);
            }
        }
    }

    private static Texture movedByHalf(Texture texture) {
        return picked(texture, SIDE, i -> (i + SIDE / 2) % SIDE);
    }

    /** Leaves out the edges and the centre lines, which were the edges before the move. */
    private static Texture withoutEdges(Texture texture) {
        int kept = SIDE / 2 - 2 * MARGIN;
        return picked(texture, 2 * kept, i -> MARGIN + i % kept + i / kept * SIDE / 2);
    }

    private static Texture picked(Texture texture, int side, IntUnaryOperator source) {
        return Pictures.of(
                side,
                side,
                texture.channels(),
                (x, y, plane) -> Pictures.at(texture, source.applyAsInt(x), source.applyAsInt(y), plane));
    }
}
