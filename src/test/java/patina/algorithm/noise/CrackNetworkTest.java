package patina.algorithm.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.algorithm.raster.Strokes;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Size;

class CrackNetworkTest {
    private static final int SIZE = 1024;

    /** The angle in degrees at which a crack that starts at 45 degrees comes down on a level one. */
    private static double meetingAngle(float attraction) {
        RenderContext context = new RenderContext(new Size(SIZE, SIZE), NodeRig.WORKERS);
        Strokes strokes = Strokes.hard(context);
        CrackNetwork.Growth growth = new CrackNetwork.Growth(8, 0.002f, 0, 1, 0, 0, 0, 0, attraction, 0, 0);
        CrackNetwork network = new CrackNetwork(growth, PlacementMask.EVERYWHERE, strokes, context);
        network.addMain(0, 0, 1, 1);
        int level = IntStream.range(0, SIZE)
                .filter(y -> row(strokes, y)[0] > 0.5)
                .findFirst()
                .orElseThrow();
        network.addMain(0.125f, 0, 1, 2);
        double run = middle(row(strokes, level - 4)) - middle(row(strokes, level - 12));
        return Math.toDegrees(Math.atan2(8, run));
    }

    private static float[] row(Strokes strokes, int y) {
        float[] row = new float[SIZE];
        strokes.paint(Math.floorMod(y, SIZE), row);
        return row;
    }

    private static double middle(float[] row) {
        return IntStream.range(0, SIZE).mapToDouble(x -> x * row[x]).sum()
                / IntStream.range(0, SIZE).mapToDouble(x -> row[x]).sum();
    }

    @Test
    void aCrackKeepsItsCourseWithoutAttraction() {
        assertThat(meetingAngle(0)).isCloseTo(45, within(1.0));
    }

    @Test
    void anAttractedCrackMeetsAnOlderOneAtARightAngle() {
        assertThat(meetingAngle(1)).isCloseTo(90, within(10.0));
    }
}
