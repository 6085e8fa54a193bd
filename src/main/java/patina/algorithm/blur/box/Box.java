package patina.algorithm.blur.box;

import patina.simd.Boxes;

/**
 * A box of any radius along one axis, applied one or more times. The whole taps weigh 1 and one more tap at each end
 * weighs the radius's fraction, so the box is symmetric and grows smoothly from a copy at radius 0.
 */
public record Box(double radius, int passes) {
    public Box {
        passes = radius == 0 ? 1 : passes;
    }

    /** The boxes whose variances add up to exactly that of a Gaussian. */
    public static Box gaussian(double sigma, int passes) {
        double variance = sigma * sigma / passes;
        double whole = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
        double lacking = variance - whole * (whole + 1) / 3;
        double fraction = (2 * whole + 1) * lacking / (2 * ((whole + 1) * (whole + 1) - variance));
        return new Box(whole + fraction, passes);
    }

    /** The kernel of all the passes together, centred. */
    public float[] kernel() {
        double[] kernel = {1};
        Boxes.Weights box = weights(1);
        for (int pass = 0; pass < passes; pass++) {
            double[] wider = new double[kernel.length + span() - 1];
            double whole = 0;
            for (int i = 0; i < wider.length; i++) {
                double entering = i < kernel.length ? kernel[i] : 0;
                double leaving = i < span() - 1 ? 0 : kernel[i - span() + 1];
                whole -= leaving;
                wider[i] = whole * box.tapWeight() + (entering + leaving) * box.endWeight();
                whole += entering;
            }
            kernel = wider;
        }
        float[] taps = new float[kernel.length];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = (float) kernel[i];
        }
        return taps;
    }

    /** The taps of one pass, with both ends. */
    int span() {
        return 2 * (int) radius + 3;
    }

    /** How many pixels to each side all the passes together read. */
    int reach() {
        return passes * (span() / 2);
    }

    /** Weights that add up to {@code gain}. */
    Boxes.Weights weights(double gain) {
        double tapWeight = gain / (2 * radius + 1);
        return new Boxes.Weights(span() - 2, (float) tapWeight, (float) (tapWeight * (radius % 1)));
    }
}
