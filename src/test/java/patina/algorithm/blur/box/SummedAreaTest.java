package patina.algorithm.blur.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.testing.NodeRig;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;

class SummedAreaTest {
    private static final int SIDE = Size.MAX_SIDE;

    /** The first row stands for all the white ones above the last three, so the sums are those of the largest size. */
    @Test
    void singleStepsSurviveInTheLastCornerOfTheLargestPicture() {
        float[] plane = new float[4 * SIDE];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = i < SIDE ? SIDE - 3 : Samples.toFloat(i % 5);
        }
        SummedArea sums = new SummedArea(new Axes<>(SIDE, 4), new Axes<>(SIDE, 4), Edges.WRAP, 1, NodeRig.WORKERS);
        sums.sum(plane, 0);
        for (int y = 2; y < 4; y++) {
            float[] row = averages(sums, SIDE, y, 0);
            for (int x = SIDE - 10; x < SIDE; x++) {
                assertThat(row[x] * Samples.ONE).isCloseTo((y * SIDE + x) % 5, within(1e-3f));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Edge.class)
    void theWidestBoxOverWhiteDoesNotOverflow(Edge edge) {
        SummedArea sums = new SummedArea(
                Axes.both(2), Axes.both(2), new Edges(edge, edge, Rgba.WHITE), SIDE + 1, NodeRig.WORKERS);
        sums.sum(new float[] {1, 1, 1, 1}, edge == Edge.BORDER ? 1 : 0);
        assertThat(averages(sums, 2, 0, SIDE)).startsWith(1, 1);
        assertThat(averages(sums, 2, 1, SIDE - 0.5f)).startsWith(1, 1);
    }

    private static float[] averages(SummedArea sums, int width, int y, float radius) {
        Radii radii = new Radii();
        float[] piece = new float[radii.values.length];
        float[] row = new float[width];
        Arrays.fill(radii.values, radius);
        radii.split(NodeRig.WORKERS, Radii.MOST);
        for (int left = 0; left < width; left += Radii.MOST) {
            int count = Math.min(Radii.MOST, width - left);
            sums.reader().average(left, y, count, radii, radii.findRuns(count), piece);
            System.arraycopy(piece, 0, row, left, count);
        }
        return row;
    }
}
