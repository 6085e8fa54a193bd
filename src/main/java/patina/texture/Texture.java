package patina.texture;

import java.util.List;

/**
 * A picture as planes of 15-bit samples, row after row. Only the code that allocates a texture writes to it; once
 * handed on it never changes, so textures may share planes.
 */
public final class Texture {
    private final Size size;
    private final Channels channels;
    private final List<short[]> planes;

    private Texture(Size size, List<short[]> planes) {
        this.size = size;
        this.channels = Channels.of(planes.size() > 2, planes.size() % 2 == 0);
        this.planes = planes;
    }

    /** One plane is grey, two are grey and alpha, three are colour, four are colour and alpha. */
    public static Texture of(Size size, short[]... planes) {
        if (planes.length < 1 || planes.length > 4) {
            throw new IllegalArgumentException("a texture has 1 to 4 planes, not " + planes.length);
        }
        for (short[] plane : planes) {
            if (plane.length != size.pixels()) {
                throw new IllegalArgumentException("a plane of " + plane.length + " samples does not fit " + size);
            }
        }
        return new Texture(size, List.of(planes));
    }

    public Size size() {
        return size;
    }

    public int width() {
        return size.width();
    }

    public int height() {
        return size.height();
    }

    public Channels channels() {
        return channels;
    }

    public short[] plane(int index) {
        return planes.get(index);
    }

    public List<short[]> planes() {
        return planes;
    }

    /** The plane that shows as red (0), green (1) or blue (2): for grey, the same one each time. */
    public short[] colorPlane(int index) {
        return planes.get(channels.isColor() ? index : 0);
    }

    /** Only for a texture that has alpha. */
    public short[] alphaPlane() {
        return planes.get(channels.colors());
    }

    /** One plane as a grey texture, with no copy. */
    public Texture channel(int index) {
        return of(size, planes.get(index));
    }

    public Texture withoutAlpha() {
        return new Texture(size, planes.subList(0, channels.colors()));
    }

    /** These colours with the alpha of {@code other}, or with none if that has none. */
    public Texture withAlphaOf(Texture other) {
        return other.channels.hasAlpha() ? withAlpha(other.alphaPlane()) : withoutAlpha();
    }

    public Texture withAlpha(short[] alpha) {
        return channels.isColor() ? of(size, plane(0), plane(1), plane(2), alpha) : of(size, plane(0), alpha);
    }

    /** For single look-ups; loops read rows or planes. */
    public Rgba pixel(int x, int y) {
        int at = y * width() + x;
        return new Rgba(
                Samples.toFloat(colorPlane(0)[at]),
                Samples.toFloat(colorPlane(1)[at]),
                Samples.toFloat(colorPlane(2)[at]),
                channels.hasAlpha() ? Samples.toFloat(alphaPlane()[at]) : 1);
    }

    public long bytes() {
        return (long) Short.BYTES * size.pixels() * planes.size();
    }

    @Override
    public String toString() {
        return size + " " + channels;
    }
}
