package patina.algorithm.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Octaves of value noise with a mean of 0, for bending and breaking up other patterns. */
public final class FractalField {
    private final List<NoiseOctave> octaves = new ArrayList<>();
    private final List<Float> weights = new ArrayList<>();

    /**
     * The first octave has {@code lattice} points and a standard deviation of 1. Each next one is twice as fine and
     * {@code persistence} times as strong. Those finer than a pixel fade out.
     */
    public FractalField(Axes<Integer> lattice, int count, float persistence, int seed, RenderContext context) {
        float weight = 1;
        for (int i = 0; i < count; i++) {
            int columns = lattice.x() << i;
            int rows = lattice.y() << i;
            float cellsPerPixel = Math.max((float) columns / context.width(), (float) rows / context.height());
            float visible = 1 - Floats.smoothstep((cellsPerPixel - 0.5f) / 2);
            if (visible > 0) {
                octaves.add(new NoiseOctave(NoiseOctave.Basis.VALUE, columns, rows, Hash.of(seed, i), context));
                weights.add(weight * visible);
            }
            weight *= persistence;
        }
    }

    /** Each thread needs its own. */
    public RenderContext.GreyPainter painter() {
        List<NoiseOctave.Window> windows =
                octaves.stream().map(octave -> octave.new Window()).toList();
        return (y, row) -> {
            Arrays.fill(row, 0);
            for (int i = 0; i < windows.size(); i++) {
                windows.get(i).add(y, weights.get(i), row);
            }
        };
    }
}
