package patina.algorithm.stamp;

import patina.math.Approx;
import patina.texture.Point;

/**
 * One placed copy of a {@link StampImage}, ready to be drawn. Lengths are in pixels from the tile's top left corner.
 *
 * @param halfWidth below 0 for a mirrored stamp
 * @param opacity below 1 for a stamp that is drawn larger than it is, because it could fall between pixels
 */
public record Stamp(
        float x, float y, float halfWidth, float halfHeight, float cos, float sin, float opacity, Tone tone) {
    private static final float LEAST_HALF = 0.75f;

    /**
     * How one stamp differs from the others: its heights are the image's times {@code gain}, plus {@code lift}.
     *
     * @param tilt how much more they rise from the stamp's middle to its right side, and to its lower side
     * @param brightness the factor on colours that are not heights
     * @param image a number in 0..1 that chooses among the images
     */
    public record Tone(float gain, float lift, Point tilt, float brightness, float random, float image) {
        /** How high a grey of the image lies, at a place on the stamp from -1 to 1. */
        float height(float grey, float across, float down) {
            return grey * gain + lift + (across * tilt.x() + down * tilt.y());
        }
    }

    public static Stamp of(StampPlace place, boolean mirrored, Tone tone) {
        float halfWidth = Math.max(place.width() / 2, LEAST_HALF);
        float halfHeight = Math.max(place.height() / 2, LEAST_HALF);
        float opacity = place.width() * place.height() / (4 * halfWidth * halfHeight);
        float turns = place.degrees() / 360;
        return new Stamp(
                place.x(),
                place.y(),
                mirrored ? -halfWidth : halfWidth,
                halfHeight,
                Approx.cos(turns),
                Approx.sin(turns),
                opacity,
                tone);
    }

    /** The index of the image that it shows. */
    int imageAmong(int count) {
        return Math.min(count - 1, (int) (tone.image() * count));
    }

    Stamp movedDown(float pixels) {
        return new Stamp(x, y + pixels, halfWidth, halfHeight, cos, sin, opacity, tone);
    }

    /** How far above and below its centre it can touch the centre of a pixel. */
    float reach() {
        return (Math.abs(halfWidth) + 0.5f) * Math.abs(sin) + (halfHeight + 0.5f) * Math.abs(cos);
    }
}
