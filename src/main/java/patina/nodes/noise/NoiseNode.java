package patina.nodes.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.algorithm.noise.NoiseOctave;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Octaves of smooth noise, summed. */
final class NoiseNode extends GeneratorNode {
    /** What is done to each octave, whose values are about normally distributed. */
    enum Mode {
        PLAIN(0.5f, 0, 1),
        BILLOW(0.4f, 0.81f, 1.7f),
        RIDGED(0.6f, 0.81f, -1.7f),
        SINE(0.5f, 0, 1.41f);

        /** The average grey, which leaves room for the longer tail. */
        private final float level;

        /** Taking away the mean and multiplying by the gain makes the folded octave standard again. */
        private final float mean;

        private final float gain;

        Mode(float level, float mean, float gain) {
            this.level = level;
            this.mean = mean;
            this.gain = gain;
        }
    }

    private record Layer(NoiseOctave octave, float weight) {}

    /** The result's standard deviation at contrast 1: as much as fits with next to no clipping. */
    private static final float DEVIATION = 0.15f;

    /** A bump and a hollow together span about three lattice cells. */
    private static final int CELLS_PER_FEATURE = 2;

    private final Param<Axes<Integer>> scale = integerPerAxis(
                    "scale",
                    Axes.both(4),
                    range(1, 4096).slider(1, 64),
                    "Features of the first octave across the tile. Unequal numbers make streaks.")
            .start("Clouds", Axes.both(4))
            .start("Grain", Axes.both(128))
            .start("Wood fibre", new Axes<>(2, 48))
            .start("Brushed metal", new Axes<>(2, 256));
    private final Param<NoiseOctave.Basis> basis = choice(
            "basis",
            NoiseOctave.Basis.GRADIENT,
            "Gradient noise has features of an even size; value noise is patchier.");
    private final Param<Mode> mode = choice(
            "mode", Mode.PLAIN, "Billow folds each octave into puffs, ridged into crests and sine into winding bands.");
    private final Param<Integer> octaves = integer(
            "octaves",
            6,
            range(1, 16).slider(1, 12),
            "Layers of ever finer detail. Those finer than a pixel fade out.");
    private final Param<Float> persistence = real(
                    "persistence",
                    0.5f,
                    range(0, 2).slider(0, 1),
                    "Strength of each octave beside the one before. More is rougher.")
            .when(values -> values.get(octaves) > 1);
    private final Param<Float> lacunarity = real(
                    "lacunarity", 2, range(1, 4), "How many times finer each octave is than the one before.")
            .when(values -> values.get(octaves) > 1);
    private final Param<Float> contrast =
            real("contrast", 1, range(0, 16).slider(0, 4), "Spread of the greys. Above 1, peaks and hollows clip.");
    private final Param<Float> gamma =
            real("gamma", 1, range(0.05f, 16).slider(0.2f, 4), "Above 1 brightens the middle greys; below darkens.");
    private final Param<Integer> seed = seed();

    NoiseNode() {
        super("noise", Category.NOISE, "Fractal noise: clouds, stains, streaks and ridges.");
        alsoCalled("Perlin", "FBM", "Clouds", "Fractal Sum", "Value Noise", "Anisotropic Noise", "Turbulence");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        List<Layer> layers = layers(args, context);
        Mode fold = args.get(mode);
        float exponent = 1 / args.get(gamma);
        return () -> {
            List<NoiseOctave.Window> windows =
                    layers.stream().map(layer -> layer.octave().new Window()).toList();
            float[] octave = new float[context.width()];
            return (y, rows) -> {
                Arrays.fill(rows[0], fold.level);
                for (int i = 0; i < layers.size(); i++) {
                    float weight = layers.get(i).weight();
                    if (fold == Mode.PLAIN) {
                        windows.get(i).add(y, weight, rows[0]);
                    } else {
                        Arrays.fill(octave, 0);
                        windows.get(i).add(y, 1, octave);
                        fold(fold, octave);
                        add(octave, fold.mean, fold.gain * weight, rows[0]);
                    }
                }
                context.workers().rows().elementwise().pow(rows[0], exponent);
            };
        };
    }

    /** The weights count the octaves that are too fine to draw, so that a small render is a large one shrunk. */
    private List<Layer> layers(Args args, RenderContext context) {
        double variance = 0;
        for (int i = 0; i < args.get(octaves); i++) {
            variance += StrictMath.pow(args.get(persistence), 2 * i);
        }
        double weight = DEVIATION * args.get(contrast) / Math.sqrt(variance);
        double frequency = CELLS_PER_FEATURE;
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < args.get(octaves); i++) {
            double columns = Math.rint(args.get(scale).x() * frequency);
            double rows = Math.rint(args.get(scale).y() * frequency);
            float cellsPerPixel = (float) Math.max(columns / context.width(), rows / context.height());
            float visible = 1 - Floats.smoothstep((cellsPerPixel - 0.5f) / 2);
            if (visible * weight > 0) {
                int octaveSeed = Hash.of(args.seed(seed), i);
                NoiseOctave octave = new NoiseOctave(args.get(basis), (int) columns, (int) rows, octaveSeed, context);
                layers.add(new Layer(octave, (float) (visible * weight)));
            }
            weight *= args.get(persistence);
            frequency *= args.get(lacunarity);
        }
        return layers;
    }

    private static void fold(Mode mode, float[] octave) {
        if (mode == Mode.SINE) {
            for (int x = 0; x < octave.length; x++) {
                octave[x] = Approx.sin(octave[x] / 2);
            }
        } else {
            RowMath.abs(octave);
        }
    }

    private static void add(float[] octave, float mean, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += (octave[x] - mean) * weight;
        }
    }
}
