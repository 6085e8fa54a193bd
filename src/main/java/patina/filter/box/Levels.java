package patina.filter.box;

import patina.filter.BlurSource;
import patina.simd.Boxes;
import patina.texture.Edge;
import patina.texture.Samples;

/** A blur's source in fixed point, with as many bits below a 15-bit step as the sum of its widest box has room for. */
final class Levels {
    private final BlurSource source;
    private final int perStep;

    Levels(BlurSource source, int span) {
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

    /** Rows of one plane from {@code x} rightwards. They may lie above or below the texture, but not beside it. */
    ColumnPasses.Feed columns(int plane, int x, int count) {
        float[] scratch = new float[count];
        return (y, row) -> {
            Boxes boxes = source.workers().rows().boxes();
            int inside = source.mixing().outside().y().resolve(y, source.height());
            if (inside != Edge.OUTSIDE && source.isStored(plane)) {
                boxes.widen(source.samples(plane), inside * source.width() + x, perStep, row, 0, count);
            } else {
                source.read(plane, x, y, count, scratch, 0);
                boxes.quantize(scratch, white(), row, 0, count);
            }
        };
    }
}
