package patina.nodes.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.surface.Heights;
import patina.math.Floats;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Ambient occlusion from the horizon in eight directions. Each direction is probed at a few distances, the farther ones
 * on a blurred copy, so that one sample stands for a whole patch and the cost does not grow with the radius.
 */
final class OcclusionNode extends WholeImageNode {
    private static final int RINGS = 3;
    private static final float RING_RATIO = 3.5f;

    /** As a share of a ring's radius: enough to close the gaps between its eight samples. */
    private static final float BLUR = 0.4f;

    private static final float DIAGONAL = (float) Math.sqrt(0.5);

    /** Rounding to whole pixels turns none of these, so on an even slope all rings agree. */
    private static final float[][] AXES = {{1, 0}, {DIAGONAL, DIAGONAL}, {0, 1}, {-DIAGONAL, DIAGONAL}};

    /** The radius is in pixels. */
    private record Ring(float radius, Texture heights) {}

    private final Input height = input("height", "The surface: white is high, black or transparent is low.");
    private final Param<Float> radius =
            real("radius", 0.04f, length(0, 0.5f).slider(0, 0.2f), "How far a rise casts its shade.");
    private final Param<Float> depth = real(
            "depth",
            0.04f,
            length(0, 1).slider(0, 0.2f),
            "How far white stands above black. A Normal of strength 2 takes the same depth as the default.");
    private final Param<Float> strength = real("strength", 1, range(0, 8).slider(0, 3), "How dark the shade is.");

    OcclusionNode() {
        super(
                "occlusion",
                Category.SURFACE,
                "Shades the hollows of a height map, which see less of the sky.",
                "Ambient Occlusion",
                "AO",
                "HBAO");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture heights = Heights.of(args.get(height), context);
        BlurSource source = new BlurSource(heights, BlurOptions.TILE, context.workers());
        List<Ring> rings = new ArrayList<>();
        float pixels = context.pixels(args.get(radius));
        for (int i = 0; i < RINGS; i++, pixels /= RING_RATIO) {
            rings.add(new Ring(pixels, BoxBlur.apply(source, Axes.both(Box.gaussian(pixels * BLUR, 2)))));
        }
        float relief = context.pixels(args.get(depth));
        float gain = -args.get(strength) / (2 * AXES.length);
        return context.paint(Channels.GREY, () -> {
            Horizon ahead = new Horizon(rings, relief, context);
            Horizon behind = new Horizon(rings, relief, context);
            float[] own = new float[context.width()];
            return (y, rows) -> {
                context.readGrey(heights, y, own);
                Arrays.fill(rows[0], 0);
                for (float[] axis : AXES) {
                    addShade(rows[0], ahead.sines(own, y, axis[0], axis[1]), behind.sines(own, y, -axis[0], -axis[1]));
                }
                RowMath.scale(rows[0], rows[0], gain, 1);
            };
        });
    }

    /** Opposite horizons are taken together, so that an even slope, which hides nothing from itself, stays white. */
    private static void addShade(float[] shade, float[] ahead, float[] behind) {
        for (int x = 0; x < shade.length; x++) {
            shade[x] += Math.max(0, ahead[x] + behind[x]);
        }
    }

    private static final class Horizon {
        private final List<Ring> rings;
        private final float relief;
        private final RenderContext context;
        private final float[] samples;
        private final float[] steepest;

        Horizon(List<Ring> rings, float relief, RenderContext context) {
            this.rings = rings;
            this.relief = relief;
            this.context = context;
            samples = new float[context.width()];
            steepest = new float[context.width()];
        }

        /** The sine of the horizon's elevation, seen in one direction from each pixel of a row. */
        float[] sines(float[] own, int y, float right, float down) {
            Arrays.fill(steepest, -relief);
            for (Ring ring : rings) {
                int dx = (int) Math.rint(right * Math.max(1, ring.radius()));
                int dy = (int) Math.rint(down * Math.max(1, ring.radius()));
                WrappedRows.read(context, ring.heights().plane(0), dx, y + dy, samples);
                raise(steepest, samples, own, relief / Floats.length(dx, dy));
            }
            for (int x = 0; x < steepest.length; x++) {
                steepest[x] /= (float) Math.sqrt(1 + steepest[x] * steepest[x]);
            }
            return steepest;
        }

        private static void raise(float[] steepest, float[] samples, float[] own, float gain) {
            for (int x = 0; x < steepest.length; x++) {
                steepest[x] = Math.max(steepest[x], (samples[x] - own[x]) * gain);
            }
        }
    }
}
