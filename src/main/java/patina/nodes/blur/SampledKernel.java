package patina.nodes.blur;

import java.util.OptionalDouble;
import patina.node.ShowsKernel;
import patina.texture.Axes;

/** The picture of a kernel that is applied exactly as it was asked for. */
final class SampledKernel implements ShowsKernel.Kernel {
    private static final int MOST_REACH = 64;

    /** What a white pixel adds to the one at an offset from it. */
    @FunctionalInterface
    interface Spread {
        float at(int dx, int dy);
    }

    private final int side;
    private final float span;
    private final float[] weights;

    /** Shows the offsets up to {@code reach} pixels, or evenly spaced ones if those are too many. */
    SampledKernel(int reach, Spread spread) {
        int half = Math.min(reach, MOST_REACH);
        float stride = stride(reach);
        side = 2 * half + 1;
        span = side * stride;
        weights = new float[side * side];
        float peak = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] =
                    spread.at((int) Math.rint((i % side - half) * stride), (int) Math.rint((i / side - half) * stride));
            peak = Math.max(peak, Math.abs(weights[i]));
        }
        for (int i = 0; i < weights.length && peak > 0; i++) {
            weights[i] /= peak;
        }
    }

    /** From a centred kernel for each axis, with a little room around it. */
    static SampledKernel separable(Axes<float[]> taps) {
        int reach = Math.max(taps.x().length, taps.y().length) / 2;
        return new SampledKernel(reach + reach / 8, (dx, dy) -> tap(taps.x(), dx) * tap(taps.y(), dy));
    }

    /** A share of the pixel itself, and a gain on how it differs from a blur with these taps on both axes. */
    static SampledKernel unsharp(float[] taps, float own, float gain) {
        return new SampledKernel(
                taps.length / 2,
                (dx, dy) -> (dx == 0 && dy == 0 ? own + gain : 0) - gain * tap(taps, dx) * tap(taps, dy));
    }

    /** How many pixels apart the samples of a picture with this reach are. */
    static float stride(int reach) {
        return Math.max(1, (float) reach / MOST_REACH);
    }

    /** The weight of a centred kernel at an offset, which may lie beyond it. */
    static float tap(float[] taps, int offset) {
        return Math.abs(offset) <= taps.length / 2 ? taps[taps.length / 2 + offset] : 0;
    }

    @Override
    public int side() {
        return side;
    }

    @Override
    public float weight(int x, int y) {
        return weights[y * side + x];
    }

    @Override
    public float span() {
        return span;
    }

    @Override
    public OptionalDouble fitError() {
        return OptionalDouble.empty();
    }
}
