package patina.filter.remap;

import java.util.List;
import java.util.function.Supplier;
import patina.filter.Compositor;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Mean;
import patina.texture.Point;
import patina.texture.Sampler;
import patina.texture.Texture;

/** Draws a source through a {@link Mapping}. */
public final class Remap {
    /** A turned grid, so that no two taps share a row or a column. */
    private static final List<Point> TAPS = List.of(
            new Point(-0.125f, -0.375f),
            new Point(0.375f, -0.125f),
            new Point(0.125f, 0.375f),
            new Point(-0.375f, 0.125f));

    /** The taps fade in as the distance between neighbours' sources grows from this many pixels to one more. */
    private static final float CROWDED = 1.5f;

    private final Mapping mapping;
    private final Sampler sampler;
    private final float[] us = new float[Tiles.PIXELS];
    private final float[] vs = new float[Tiles.PIXELS];
    private final float[] tapXs = new float[Tiles.PIXELS];
    private final float[] tapYs = new float[Tiles.PIXELS];
    private final float[] shares = new float[Tiles.PIXELS];
    private final float[][] tap;
    private final float[][] mean;

    private Remap(RemapSource source, Mapping mapping, Frame frame) {
        this.mapping = mapping;
        sampler = source.sampler(frame, Tiles.PIXELS);
        tap = new float[source.channels().count()][Tiles.PIXELS];
        mean = new float[source.channels().count()][Tiles.PIXELS];
    }

    /** Averages the source down first, where the mapping shrinks it. */
    public static Texture affine(RemapSource source, Affine mapping, Frame frame) {
        if (mapping.isIdentity()) {
            return source.texture();
        }
        RemapSource shrunk = source.shrunk(mapping.footprint(), frame);
        Affine fitted =
                mapping.resized(source.texture().size(), shrunk.texture().size());
        return Tiles.paint(source.channels(), frame, () -> new Remap(shrunk, fitted, frame)::read);
    }

    /** Takes several samples for each pixel where the mapping squeezes or tears the source. */
    public static Texture curved(RemapSource source, Mapping mapping, Frame frame) {
        return curved(source, () -> mapping, frame);
    }

    /** With one mapping for each thread, which can therefore own scratch arrays. */
    public static Texture curved(RemapSource source, Supplier<Mapping> perThread, Frame frame) {
        return Tiles.paint(source.channels(), frame, () -> {
            Remap remap = new Remap(source, perThread.get(), frame);
            return source.filter() == Sampler.Filter.NEAREST ? remap::read : remap::readSmoothly;
        });
    }

    private void read(float[] xs, float[] ys, float[][] planes) {
        mapping.map(xs, ys, us, vs);
        sampler.read(us, vs, Tiles.PIXELS, planes);
    }

    private void readSmoothly(float[] xs, float[] ys, float[][] planes) {
        read(xs, ys, planes);
        if (!findCrowding()) {
            return;
        }
        Channels channels = sampler.channels();
        Mean.start(mean);
        for (int i = 0; i < TAPS.size(); i++) {
            RowMath.scale(tapXs, xs, 1, TAPS.get(i).x());
            RowMath.scale(tapYs, ys, 1, TAPS.get(i).y());
            read(tapXs, tapYs, tap);
            Mean.add(mean, tap, 1f / TAPS.size(), channels);
        }
        Mean.finish(mean, channels);
        Compositor.crossfade(planes, mean, shares, channels);
    }

    /** Sets each pixel's share of the taps, and tells whether any has one. */
    private boolean findCrowding() {
        float[] across = tapXs;
        float[] down = tapYs;
        gaps(shares, 1, Tiles.WIDTH, across, down);
        gaps(across, Tiles.WIDTH, Tiles.PIXELS, across, down);
        RowMath.max(shares, across);
        RowMath.scale(shares, shares, 1, -CROWDED);
        RowMath.clamp(shares, 0, 1);
        for (float share : shares) {
            if (share > 0) {
                return true;
            }
        }
        return false;
    }

    private void gaps(float[] gaps, int stride, int run, float[] du, float[] dv) {
        differences(du, us, stride, run);
        differences(dv, vs, stride, run);
        RowMath.length(gaps, du, dv);
    }

    /** To the neighbour {@code stride} further on, or, at the end of a run, to the one before. */
    private static void differences(float[] differences, float[] values, int stride, int run) {
        System.arraycopy(values, stride, differences, 0, values.length - stride);
        for (int end = run; end <= values.length; end += run) {
            System.arraycopy(values, end - 2 * stride, differences, end - stride, stride);
        }
        RowMath.add(differences, values, -1);
    }
}
