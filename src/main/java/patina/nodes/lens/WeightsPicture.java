package patina.nodes.lens;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import patina.algorithm.blur.convolution.Weights;
import patina.algorithm.blur.round.RoundKernel;
import patina.node.ShowsKernel;

/** A kernel as the inspector shows it: sampled at a smaller scale if it is wide, with a little room around it. */
final class WeightsPicture implements ShowsKernel.Kernel {
    /** The most pixels that a kernel is shown to reach from its centre. */
    private static final int MOST_REACH = 54;

    private final Weights weights;
    private final double scale;
    private final OptionalDouble fitError;
    private final int half;
    private final float peak;

    /**
     * @param reach of the real kernel, in pixels
     * @param sampler gives the weights at a scale of at most 1
     */
    WeightsPicture(double reach, DoubleFunction<Weights> sampler, OptionalDouble fitError) {
        this.fitError = fitError;
        scale = Math.min(1, MOST_REACH / reach);
        weights = sampler.apply(scale);
        half = weights.reach() + weights.reach() / 8;
        float largest = Float.MIN_NORMAL;
        for (int y = -half; y <= half; y++) {
            for (int x = -half; x <= half; x++) {
                largest = Math.max(largest, Math.abs(weights.at(x, y)));
            }
        }
        peak = largest;
    }

    static WeightsPicture fitted(RoundKernel kernel, double radius, double error) {
        return new WeightsPicture(
                radius * kernel.reach(), scale -> kernel.weights(radius * scale), OptionalDouble.of(error));
    }

    /** For a node that has no usable kernel yet. */
    static WeightsPicture blank() {
        return new WeightsPicture(0, scale -> Weights.of(0, (x, y) -> 0), OptionalDouble.empty());
    }

    @Override
    public int side() {
        return 2 * half + 1;
    }

    @Override
    public float weight(int x, int y) {
        return weights.at(x - half, y - half) / peak;
    }

    @Override
    public float span() {
        return (float) (side() / scale);
    }

    @Override
    public OptionalDouble fitError() {
        return fitError;
    }
}
