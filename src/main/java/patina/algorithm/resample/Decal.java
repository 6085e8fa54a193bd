package patina.algorithm.resample;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.Compositor;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.Vectors;

/** Composites a transformed picture over a base, and touches only the pixels that the picture covers. */
public record Decal(RemapSource source, Affine mapping, int wraps, Consumer<float[][]> turn, RenderContext context) {
    /** Pixels are drawn in runs of this many, so that those far from the decal cost nothing. */
    private static final int RUN = 256;

    /** On a long thin texture, a turned decal could otherwise wrap round thousands of times. */
    private static final int MOST_WRAPS = 4;

    /** The source has a clear border, and its middle lands within the result if it is to wrap round the edges. */
    public static Decal of(RemapSource source, Affine mapping, boolean wrap, Vectors vectors, RenderContext context) {
        RemapSource shrunk = source.shrunk(mapping.footprint(), context);
        Affine fitted =
                mapping.resized(source.texture().size(), shrunk.texture().size());
        NormalTurn normals =
                new NormalTurn(vectors, source.outside(), source.texture().size());
        Consumer<float[][]> turn = NormalTurn.applies(vectors, source.texture())
                ? colors -> normals.apply(colors, RUN, mapping)
                : colors -> {};
        return new Decal(shrunk, fitted, wrap ? MOST_WRAPS : 0, turn, context);
    }

    /** Where there is a mask, which is grey, the decal shows only as far as that is white. */
    public Texture over(Texture base, BlendMode mode, float opacity, Optional<Texture> mask) {
        Channels channels = Compositor.channelsOf(base.channels(), source.channels());
        Supplier<Sampler> samplers = source.samplers(context, RUN);
        Texture result = context.allocate(channels);
        int width = context.width();
        context.forEachRow(() -> {
            RunPainter painter = new RunPainter(samplers.get(), result, mode, opacity, mask);
            return y -> {
                for (int plane = 0; plane < channels.count(); plane++) {
                    short[] below = plane < channels.colors() ? base.colorPlane(plane) : base.alphaPlane();
                    System.arraycopy(below, y * width, result.plane(plane), y * width, width);
                }
                for (int down = -wraps; down <= wraps; down++) {
                    drawLine(y + down * context.height(), painter, y * width);
                }
            };
        });
        return result;
    }

    /** Draws where a line of the unwrapped plane crosses the decal. */
    private void drawLine(int y, RunPainter painter, int rowStart) {
        int width = context.width();
        double u = mapping.uy() * y + mapping.u0();
        double v = mapping.vy() * y + mapping.v0();
        int right = source.texture().width();
        int bottom = source.texture().height();
        double enters = Math.max(entry(u, mapping.ux(), right), entry(v, mapping.vx(), bottom));
        double leaves = -Math.max(entry(u, -mapping.ux(), right), entry(v, -mapping.vx(), bottom));
        int x = (int) Math.max(Math.ceil(enters), -wraps * width);
        int end = (int) Math.min(Math.floor(leaves) + 1, (wraps + 1) * width);
        while (x < end) {
            context.workers().checkCancelled();
            int column = Math.floorMod(x, width);
            int count = Math.min(RUN, Math.min(end - x, width - column));
            painter.draw(u + mapping.ux() * x, v + mapping.vx() * x, rowStart + column, count);
            x += count;
        }
    }

    /** The least x for which {@code start + slope * x} is within a pixel of the source. */
    private static double entry(double start, double slope, int length) {
        if (slope == 0) {
            return start > -1 && start < length ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ((slope > 0 ? -1 : length) - start) / slope;
    }

    /** One thread's scratch for drawing runs. */
    private final class RunPainter {
        private final Sampler sampler;
        private final float[] steps = new float[RUN];
        private final float[] us = new float[RUN];
        private final float[] vs = new float[RUN];
        private final float[][] layer = new float[4][RUN];
        private final float[][] read = source.channels().isColor() ? layer : new float[][] {layer[0], layer[3]};
        private final float[][] under;
        private final Compositor compositor;
        private final Texture target;
        private final float opacity;
        private final Optional<Texture> mask;

        RunPainter(Sampler sampler, Texture target, BlendMode mode, float opacity, Optional<Texture> mask) {
            this.mask = mask;
            this.sampler = sampler;
            this.target = target;
            this.opacity = opacity;
            under = new float[target.channels().count()][RUN];
            compositor = new Compositor(mode, target.channels(), RUN);
            RowMath.count(steps, 0, 1);
        }

        void draw(double u, double v, int at, int count) {
            RowMath.scale(us, steps, (float) mapping.ux(), (float) u);
            RowMath.scale(vs, steps, (float) mapping.vx(), (float) v);
            sampler.read(us, vs, count, read);
            turn.accept(layer);
            if (!source.channels().isColor()) {
                RowMath.copy(layer[1], layer[0]);
                RowMath.copy(layer[2], layer[0]);
            }
            // Beyond the count lie leftovers, which must not build up into numbers that are slow to compute with.
            Arrays.fill(layer[3], count, RUN, 0);
            RowMath.scale(layer[3], layer[3], opacity, 0);
            Rows rows = context.workers().rows();
            if (mask.isPresent()) {
                rows.unpack(mask.get().plane(0), at, us, 0, count);
                RowMath.multiply(layer[3], us);
            }
            for (int plane = 0; plane < under.length; plane++) {
                rows.unpack(target.plane(plane), at, under[plane], 0, count);
            }
            compositor.over(under, layer, layer[3]);
            for (int plane = 0; plane < under.length; plane++) {
                rows.pack(under[plane], 0, target.plane(plane), at, count);
            }
        }
    }
}
