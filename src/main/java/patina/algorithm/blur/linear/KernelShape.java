package patina.algorithm.blur.linear;

/** The cross-section of a blur along one axis. Each is a copy at radius 0 and grows smoothly from there. */
public enum KernelShape {
    BOX,
    TENT,
    /** Sigma is a third of the radius, and the tails go out to four sigmas. */
    GAUSSIAN,
    /** One swell of a cosine: a bell without tails. */
    COSINE,
    /** A sharp peak that falls by a factor of e in each quarter of the radius, out to twice the radius. */
    EXPONENTIAL;

    /** A weight for each pixel, centred, that add up to 1. */
    public float[] taps(double radius) {
        return taps(radius, 1);
    }

    /** The same, for only every {@code spacing}th pixel. */
    float[] taps(double radius, int spacing) {
        int half = (reach(radius) + spacing - 1) / spacing;
        double[] weights = new double[2 * half + 1];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i == half ? 1 : weight(Math.abs(i - half) * spacing, radius);
            sum += weights[i];
        }
        float[] taps = new float[weights.length];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = (float) (weights[i] / sum);
        }
        return taps;
    }

    /** The distance of the farthest pixel that counts. */
    int reach(double radius) {
        return (int) Math.ceil(
                switch (this) {
                    case BOX, TENT, COSINE -> radius;
                    case GAUSSIAN -> radius * 4 / 3;
                    case EXPONENTIAL -> radius * 2;
                });
    }

    private double weight(int distance, double radius) {
        return switch (this) {
            case BOX -> Math.min(1, radius + 1 - distance);
            case TENT -> Math.max(0, 1 - distance / (radius + 1));
            case GAUSSIAN -> StrictMath.exp(-4.5 * distance / radius * distance / radius);
            case COSINE -> (1 + StrictMath.cos(Math.PI * Math.min(1, distance / (radius + 1)))) / 2;
            case EXPONENTIAL -> StrictMath.exp(-4 * distance / radius);
        };
    }
}
