package patina.texture;

/** A texture's width and height in pixels. */
public record Size(int width, int height) {
    public static final int MAX_SIDE = 16384;

    public Size {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "each side must be from 1 to " + MAX_SIDE + " pixels, not " + width + "x" + height);
        }
    }

    public static Size square(int side) {
        return new Size(side, side);
    }

    public int pixels() {
        return width * height;
    }

    public Size transposed() {
        return new Size(/* width= */ height, /* height= */ width);
    }

    /** The same proportions, shrunk if need be so that neither side exceeds {@code side}. */
    public Size within(int side) {
        double scale = Math.min(1, (double) side / Math.max(width, height));
        return new Size((int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
