package patina.codec.image;

/** A range of sample values in a file's own units, such as those that map to black and to white. */
public record ValueRange(double low, double high) {
    public static final ValueRange UNIT = new ValueRange(0, 1);

    public double span() {
        return high - low;
    }

    /** 0 at {@code low} and 1 at {@code high}, not clamped. If the two are equal, it is infinite or no number. */
    public float share(float value) {
        return (float) ((value - low) / span());
    }
}
