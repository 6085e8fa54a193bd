package patina.ops.color;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.texture.Frame;
import patina.texture.Samples;
import patina.texture.Texture;

/** The lowest and highest sample in a plane. */
record Extent(int low, int high) {
    static final Extent FULL = new Extent(0, Samples.ONE);
    static final Extent EMPTY = new Extent(Samples.ONE, 0);

    /** The colour of a clear pixel does not count. */
    static Extent of(Texture image, int plane, Frame frame) {
        boolean skipsClear =
                image.channels().hasAlpha() && plane < image.channels().colors();
        short[] samples = image.plane(plane);
        Extent[] rows = new Extent[image.height()];
        frame.forEachRow(() -> y -> {
            int from = y * image.width();
            int to = from + image.width();
            rows[y] = scan(samples, skipsClear ? image.alphaPlane() : null, from, to);
        });
        return Arrays.stream(rows).reduce(EMPTY, Extent::union);
    }

    private static Extent scan(short[] samples, short @Nullable [] alpha, int from, int to) {
        int low = EMPTY.low;
        int high = EMPTY.high;
        for (int i = from; i < to; i++) {
            int sample = samples[i];
            if ((sample < low || sample > high) && (alpha == null || alpha[i] > 0)) {
                low = Math.min(low, sample);
                high = Math.max(high, sample);
            }
        }
        return new Extent(low, high);
    }

    Extent union(Extent other) {
        return new Extent(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The value a share of the way from low to high. A flat picture has no range, so all of 0..1 stands in. */
    float at(float share) {
        return low < high ? Floats.lerp(Samples.toFloat(low), Samples.toFloat(high), share) : share;
    }
}
