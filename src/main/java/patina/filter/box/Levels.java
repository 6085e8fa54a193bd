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

    /** Fills {@code levels} from (x, y) rightwards. The row may lie outside the texture, but not the columns. */
    void read(int plane, int x, int y, int[] levels, float[] scratch) {
        Boxes boxes = source.workers().rows().boxes();
        int inside = source.mixing().outside().y().resolve(y, source.height());
        if (inside != Edge.OUTSIDE && source.isStored(plane)) {
            boxes.widen(source.samples(plane), inside * source.width() + x, perStep, levels, 0, levels.length);
        } else {
            source.read(plane, x, y, levels.length, scratch, 0);
            boxes.quantize(scratch, white(), levels, 0, levels.length);
        }
    }
}
