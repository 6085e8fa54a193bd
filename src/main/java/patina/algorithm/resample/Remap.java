package patina.algorithm.resample;

import java.util.List;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.WeightedMean;

/** Resamples a texture through a {@link Mapping}, and filters it where the mapping shrinks it. */
public final class Remap {
    /** A turned grid, so that no two taps share a row or a column. */
    private static final List<Point> TAPS = List.of(
            new Point(-0.125f, -0.375f),
            new Point(0.375f, -0.125f),
            new Point(0.125f, 0.375f),
            new Point(-0.375f, 0.125f));

    /** The taps move apart as the distance between neighbours' sources grows from this many pixels to one more. */
    private static final float CROWDED = 1.5f;

    /** Neighbours whose sources are further apart than this may lie on two sides of a tear. */
    private static final float TORN = 6;

    private final Mapping mapping;
    private final Sampler sampler;
    private final float[] us = new float[TiledPainter.PIXELS];
    private final float[] vs = new float[TiledPainter.PIXELS];

    /** How far u and v change from one pixel to the next. */
    private final float[] uAcross = new float[TiledPainter.PIXELS];

    private final float[] vAcross = new float[TiledPainter.PIXELS];
    private final float[] uDown = new float[TiledPainter.PIXELS];
    private final float[] vDown = new float[TiledPainter.PIXELS];
    private final float[] spreads = new float[TiledPainter.PIXELS];
    private final float[] tapUs = new float[TiledPainter.PIXELS];
    private final float[] tapVs = new float[TiledPainter.PIXELS];
    private final float[][] tap;

    private Remap(Sampler sampler, Mapping mapping) {
        this.mapping = mapping;
        this.sampler = sampler;
        tap = new float[sampler.channels().count()][TiledPainter.PIXELS];
    }

    /** Averages the source down first, where the mapping shrinks it. */
    public static Texture affine(RemapSource source, Affine mapping, RenderContext context) {
        if (mapping.isIdentity()) {
            return source.texture();
        }
        return WrappedShift.apply(source, mapping, context).orElseGet(() -> sampled(source, mapping, context));
    }

    /** Works for any source and any affine mapping. */
    static Texture sampled(RemapSource source, Affine mapping, RenderContext context) {
        RemapSource shrunk = source.shrunk(mapping.footprint(), context);
        Affine fitted =
                mapping.resized(source.texture().size(), shrunk.texture().size());
        Supplier<Sampler> samplers = shrunk.samplers(context, TiledPainter.PIXELS);
        return TiledPainter.paint(source.channels(), context, () -> new Remap(samplers.get(), fitted)::read);
    }

    /** Takes several samples for each pixel where the mapping squeezes or tears the source. */
    public static Texture curved(RemapSource source, Mapping mapping, RenderContext context) {
        return curved(source, () -> mapping, context);
    }

    /** With one mapping for each thread, which can therefore own scratch arrays. */
    public static Texture curved(RemapSource source, Supplier<Mapping> perThread, RenderContext context) {
        Supplier<Sampler> samplers = source.samplers(context, TiledPainter.PIXELS);
        return TiledPainter.paint(source.channels(), context, () -> {
            Remap remap = new Remap(samplers.get(), perThread.get());
            return source.filter() == Sampler.Filter.NEAREST ? remap::read : remap::readSmoothly;
        });
    }

    private void read(float[] xs, float[] ys, float[][] planes) {
        mapping.map(xs, ys, us, vs);
        sampler.read(us, vs, TiledPainter.PIXELS, planes);
    }

    private void readSmoothly(float[] xs, float[] ys, float[][] planes) {
        mapping.map(xs, ys, us, vs);
        float widestGap = measureGaps();
        if (widestGap <= CROWDED) {
            sampler.read(us, vs, TiledPainter.PIXELS, planes);
            return;
        }
        RowMath.sqrt(spreads);
        RowMath.scale(spreads, spreads, 1, -CROWDED);
        RowMath.clamp(spreads, 0, 1);
        RowMath.clear(planes);
        for (Point offset : TAPS) {
            if (widestGap > TORN) {
                shift(us, xs, offset.x());
                shift(vs, ys, offset.y());
                mapping.map(us, vs, tapUs, tapVs);
            } else {
                extrapolate(tapUs, us, uAcross, uDown, offset);
                extrapolate(tapVs, vs, vAcross, vDown, offset);
            }
            sampler.read(tapUs, tapVs, TiledPainter.PIXELS, tap);
            WeightedMean.add(planes, tap, 1f / TAPS.size(), sampler.channels());
        }
        WeightedMean.finish(planes, sampler.channels());
    }

    private void shift(float[] shifted, float[] positions, float offset) {
        RowMath.copy(shifted, positions);
        RowMath.add(shifted, spreads, offset);
    }

    /** Within one pixel a smooth mapping is as good as straight, which saves asking it again. */
    private void extrapolate(float[] moved, float[] positions, float[] across, float[] down, Point offset) {
        float right = offset.x();
        float below = offset.y();
        for (int i = 0; i < moved.length; i++) {
            moved[i] = across[i] * right + down[i] * below;
        }
        for (int i = 0; i < moved.length; i++) {
            moved[i] = moved[i] * spreads[i] + positions[i];
        }
    }

    /** Leaves in {@link #spreads} each pixel's wider gap to a neighbour's source, squared, and gives the widest. */
    private float measureGaps() {
        differences(uAcross, us, 1, TiledPainter.WIDTH);
        differences(vAcross, vs, 1, TiledPainter.WIDTH);
        differences(uDown, us, TiledPainter.WIDTH, TiledPainter.PIXELS);
        differences(vDown, vs, TiledPainter.WIDTH, TiledPainter.PIXELS);
        RowMath.squaredLength(spreads, uAcross, vAcross);
        RowMath.squaredLength(tapUs, uDown, vDown);
        RowMath.max(spreads, tapUs);
        return (float) Math.sqrt(RowMath.highest(spreads));
    }

    /** To the neighbour {@code stride} further on, or, at the end of a run, from the one before. */
    private static void differences(float[] differences, float[] values, int stride, int run) {
        System.arraycopy(values, stride, differences, 0, values.length - stride);
        RowMath.add(differences, values, -1);
        for (int end = run; end <= values.length; end += run) {
            System.arraycopy(differences, end - 2 * stride, differences, end - stride, stride);
        }
    }
}
