package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.convolution.Weights;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The definition of a blur by what it turns one white pixel into, for the tests of other packages. */
public final class NaiveConvolution {
    private final NaiveBlur.Filter filter;

    public NaiveConvolution(int reach, Weights.Formula spread) {
        int side = 2 * reach + 1;
        double[] weights = new double[side * side];
        Arrays.setAll(weights, i -> spread.at(i % side - reach, i / side - reach));
        double sum = Arrays.stream(weights).sum();
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        filter = (plane, x, y) -> {
            double total = 0;
            for (int i : used) {
                total += weights[i] * plane.at(x - (i % side - reach), y - (i / side - reach));
            }
            return total / sum;
        };
    }

    /** For every common parameter, on 32 × 13 pixels. */
    public void assertMatches(NodeRig node, int steps) {
        NaiveBlur.assertMatches(node, filter, steps);
    }

    /** For every edge, on one picture. */
    public void assertMatches(NodeRig node, Texture image, int steps) {
        for (Edge edge : Edge.values()) {
            assertMatches(node, image, edge, steps);
        }
    }

    public void assertMatches(NodeRig node, Texture image, Edge edge, int steps) {
        BlurOptions options = BlurOptions.TILE.withOutside(new Edges(edge, edge, Rgba.grey(0.25f)));
        Texture got = NaiveBlur.configured(node, options).input("image", image).render();
        assertThat(Pictures.stepsApart(got, NaiveBlur.apply(image, options, filter)))
                .as("%s", edge)
                .isLessThanOrEqualTo(steps);
    }
}
