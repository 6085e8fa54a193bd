package patina.algorithm.blur.box;

import patina.algorithm.blur.BlurSource;
import patina.simd.Boxes;
import patina.texture.Edge;
import patina.texture.Samples;

/**
 * Reads a {@link BlurSource} as integers, which this package calls levels, so that running sums are exact. Levels have
 * as many bits beyond a sample's 15 as the sum of the widest box can hold without overflow.
 */
final class FixedPointSource {
    private final BlurSource source;
    private final int perStep;

    FixedPointSource(BlurSource source, int span) {
        this.source = source;
        this.perStep = Math.min(Boxes.MOST, Integer.MAX_VALUE / span) / (Samples.ONE + 1);
    }

    BlurSource source() {
        return source;
    }

    int perStep() {
        return perStep;
    }

    int white() {
        return perStep * Samples.ONE;
    }

    int border(int plane) {
        return Math.round(source.border(plane) * white());
    }

    /** Starts the passes of a box down some columns of a plane, from (left, top). */
    void start(ColumnPasses passes, int plane, int left, int top) {
        Box box = passes.box();
        if (source.isStored(plane)) {
            passes.start(new SamplePass(this, box, plane, left, passes.columns()), box.passes() - 1, top);
        } else {
            passes.start(converted(plane, left, passes.columns()), box.passes(), top);
        }
    }

    private ColumnPasses.Feed converted(int plane, int left, int count) {
        float[] scratch = new float[count];
        boolean onlyWeighted = plane < source.channels().colors()
                && !source.isLight(plane)
                && source.texture().channels().hasAlpha();
        return (y, row, to) -> {
            Boxes boxes = source.workers().rows().boxes();
            int inside = source.options().outside().y().resolve(y, source.height());
            if (onlyWeighted && inside != Edge.OUTSIDE) {
                int from = inside * source.width() + left;
                boxes.weigh(
                        source.samples(plane),
                        source.texture().alphaPlane(),
                        from,
                        perStep * Samples.STEP,
                        row,
                        to,
                        count);
            } else {
                source.read(plane, left, y, count, scratch, 0);
                boxes.quantize(scratch, white(), row, to, 0, count);
            }
        };
    }
}
