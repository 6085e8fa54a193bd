package patina.algorithm.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Darkens each point of a height map by how high its horizon is, sampled on a few rings in eight directions. */
public final class AmbientOcclusion {
    private static final int RINGS = 3;
    private static final float RING_RATIO = 3.5f;

    /** As a share of a ring's radius: enough to close the gaps between its eight samples. */
    private static final float BLUR = 0.4f;

    private static final float DIAGONAL = (float) Math.sqrt(0.5);

    /** Rounding to whole pixels turns none of these, so on an even slope all rings agree. */
    private static final float[][] AXES = {{1, 0}, {DIAGONAL, DIAGONAL}, {0, 1}, {-DIAGONAL, DIAGONAL}};

    /** The radius is in pixels. */
    private record Ring(float radius, Texture heights) {}

    private AmbientOcclusion() {}

    /** The radius of the search, and the depth from white to black, are in pixels. */
    public static Texture of(Texture heights, float radius, float depth, float strength, RenderContext context) {
        BlurSource source = new BlurSource(heights, BlurOptions.TILE, context.workers());
        List<Ring> rings = new ArrayList<>();
        float pixels = radius;
        for (int i = 0; i < RINGS; i++, pixels /= RING_RATIO) {
            rings.add(new Ring(pixels, BoxBlur.apply(source, Axes.both(Box.gaussian(pixels * BLUR, 2)))));
        }
        float gain = -strength / (2 * AXES.length);
        return context.paint(Channels.GREY, () -> {
            Horizon ahead = new Horizon(rings, depth, context);
            Horizon behind = new Horizon(rings, depth, context);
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
        private final float depth;
        private final RenderContext context;
        private final short[][] samples;
        private final float[] gains = new float[RINGS];
        private final float[] spare;
        private final float[] sines;

        Horizon(List<Ring> rings, float depth, RenderContext context) {
            this.rings = rings;
            this.depth = depth;
            this.context = context;
            samples = new short[RINGS][context.width()];
            spare = new float[context.width()];
            sines = new float[context.width()];
        }

        /** The sine of the horizon's elevation, seen in one direction from each pixel of a row. */
        float[] sines(float[] own, int y, float right, float down) {
            for (int i = 0; i < RINGS; i++) {
                Ring ring = rings.get(i);
                int dx = (int) Math.rint(right * Math.max(1, ring.radius()));
                int dy = (int) Math.rint(down * Math.max(1, ring.radius()));
                WrappedRows.copy(context, ring.heights().plane(0), dx, y + dy, samples[i]);
                gains[i] = depth / Floats.length(dx, dy);
            }
            context.workers().rows().elementwise().horizons(own, samples, gains, -depth, spare, sines, 0);
            return sines;
        }
    }
}
