package patina.algorithm.color;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** The lowest and highest sample in a plane. */
public record SampleRange(int low, int high) {
    public static final SampleRange FULL = new SampleRange(0, Samples.ONE);
    public static final SampleRange EMPTY = new SampleRange(Samples.ONE, 0);

    /** The colour of a clear pixel does not count. */
    public static SampleRange of(Texture image, int plane, RenderContext context) {
        boolean skipsClear =
                image.channels().hasAlpha() && plane < image.channels().colors();
        short[] samples = image.plane(plane);
        SampleRange[] rows = new SampleRange[image.height()];
        context.forEachRow(() -> y -> {
            int from = y * image.width();
            int to = from + image.width();
            rows[y] = scan(samples, skipsClear ? image.alphaPlane() : null, from, to);
        });
        return Arrays.stream(rows).reduce(EMPTY, SampleRange::union);
    }

    private static SampleRange scan(short[] samples, short @Nullable [] alpha, int from, int to) {
        int low = EMPTY.low;
        int high = EMPTY.high;
        for (int i = from; i < to; i++) {
            int sample = samples[i];
            if ((sample < low || sample > high) && (alpha == null || alpha[i] > 0)) {
                low = Math.min(low, sample);
                high = Math.max(high, sample);
            }
        }
        return new SampleRange(low, high);
    }

    public SampleRange union(SampleRange other) {
        return new SampleRange(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The value a share of the way from low to high. A flat picture has no range, so all of 0..1 stands in. */
    public float at(float share) {
        return low < high ? Floats.lerp(Samples.toFloat(low), Samples.toFloat(high), share) : share;
    }
}
