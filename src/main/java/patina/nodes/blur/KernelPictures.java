package patina.nodes.blur;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import patina.algorithm.blur.convolution.Weights;
import patina.algorithm.blur.round.RoundKernel;
import patina.node.ShowsKernel.Kernel;
import patina.texture.Axes;

/** Makes the pictures of blurs' kernels that the inspector shows. A wide kernel is shown at a smaller scale. */
public final class KernelPictures {
    /** The most weights that a picture has on each side of its centre. */
    private static final int MOST_REACH = 64;

    /** The same for a kernel that is computed anew at the picture's scale, which leaves space for a margin. */
    private static final int MOST_SCALED_REACH = 54;

    private KernelPictures() {}

    /**
     * For a kernel that can be computed at any scale, with a small margin around it.
     *
     * @param reach of the real kernel, in pixels
     * @param sampler gives the weights at a scale of at most 1
     */
    public static Kernel scaled(double reach, DoubleFunction<Weights> sampler, OptionalDouble fitError) {
        double scale = Math.min(1, MOST_SCALED_REACH / reach);
        Weights weights = sampler.apply(scale);
        return normalised(weights.reach() + weights.reach() / 8, 1 / scale, weights::at, fitError);
    }

    public static Kernel fitted(RoundKernel kernel, double radius, double error) {
        return scaled(radius * kernel.reach(), scale -> kernel.weights(radius * scale), OptionalDouble.of(error));
    }

    /** For a node that has no usable kernel yet. */
    public static Kernel blank() {
        return sampled(0, (dx, dy) -> 0);
    }

    /** Shows the offsets up to {@code reach} pixels, or evenly spaced ones if those are too many. */
    static Kernel sampled(int reach, Weights.Formula weight) {
        float stride = stride(reach);
        Weights.Formula spaced = (x, y) -> weight.at((int) Math.rint(x * stride), (int) Math.rint(y * stride));
        return normalised(Math.min(reach, MOST_REACH), stride, spaced, OptionalDouble.empty());
    }

    /** From a centred kernel for each axis, with a small margin around it. */
    static Kernel separable(Axes<float[]> taps) {
        int reach = Math.max(taps.x().length, taps.y().length) / 2;
        return sampled(reach + reach / 8, (dx, dy) -> tap(taps.x(), dx) * tap(taps.y(), dy));
    }

    /** A share of the pixel itself, and a gain on how it differs from a blur with these taps on both axes. */
    static Kernel unsharp(float[] taps, float own, float gain) {
        return sampled(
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

    /** With {@code half} weights on each side of the centre, which are {@code stride} pixels apart. */
    private static Kernel normalised(int half, double stride, Weights.Formula weight, OptionalDouble fitError) {
        int side = 2 * half + 1;
        float[] weights = new float[side * side];
        float peak = Float.MIN_NORMAL;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) weight.at(i % side - half, i / side - half);
            peak = Math.max(peak, Math.abs(weights[i]));
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= peak;
        }
        return new Kernel(side, weights, (float) (side * stride), fitError);
    }
}
