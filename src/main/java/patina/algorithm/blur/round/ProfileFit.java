package patina.algorithm.blur.round;

import java.util.Arrays;
import java.util.Optional;
import patina.texture.Curve;

/**
 * Approximates the kernel profile that a user has drawn by a sum of complex Gaussians.
 *
 * @param error the largest difference from the drawing, as a share of its peak
 */
public record ProfileFit(RoundKernel kernel, double error) {
    /** A little beyond the radius, where the fit of a profile that ends abruptly is still falling. */
    private static final double REACH = 1.05;

    /** Out to the corners of the square of taps, which at small radii is larger by its fading rim. */
    private static final double[] DISTANCES = HarmonicFit.steps(0, 1.8, 361);

    private static final double SHARPNESS_PER_COMPONENT = 2.25;

    /** Nothing if the profile is 0 wherever it is looked at. */
    public static Optional<ProfileFit> of(Curve profile, int components) {
        double[] drawn = Arrays.stream(DISTANCES)
                .map(distance -> distance <= 1 ? profile.at((float) distance) : 0)
                .toArray();
        // The centre has no area, so a weight there alone is no kernel.
        if (Arrays.stream(drawn).skip(1).noneMatch(weight -> weight > 0)) {
            return Optional.empty();
        }
        double peak = Arrays.stream(drawn).max().orElseThrow();
        double[] target = Arrays.stream(drawn).map(weight -> weight / peak).toArray();
        GaussianSum sum = HarmonicFit.best(
                components, DISTANCES, target, HarmonicFit.steps(1, 6, 6), HarmonicFit.steps(2.5, 5.5, 5));
        double error = 0;
        for (int i = 0; i < target.length; i++) {
            error = Math.max(error, Math.abs(sum.at(DISTANCES[i]) - target[i]));
        }
        return Optional.of(
                new ProfileFit(new RoundKernel(sum, REACH, Math.max(14, SHARPNESS_PER_COMPONENT * components)), error));
    }
}
