package patina.codec.image;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** The picture in an image file, and what the file holds beyond a texture: unclamped values and a spare channel. */
public final class DecodedImage {
    private final Texture texture;
    private final List<float[]> values;
    private final ValueRange fullRange;
    private final Optional<Texture> spare;

    /** Found when first asked for. */
    private @Nullable ValueRange extent;

    /** @param values a plane for each colour channel, or none if the texture keeps them well enough */
    private DecodedImage(Texture texture, List<float[]> values, ValueRange fullRange, Optional<Texture> spare) {
        this.texture = texture;
        this.values = values;
        this.fullRange = fullRange;
        this.spare = spare;
    }

    public static DecodedImage of(Texture texture) {
        return new DecodedImage(texture, List.of(), ValueRange.UNIT, Optional.empty());
    }

    /** From one to four planes of values, in the order of a texture's. */
    public static DecodedImage of(Size size, SampleFormat format, List<float[]> planes) {
        Texture texture = Texture.of(size, planes.stream().map(format::samples).toArray(short[][]::new));
        List<float[]> colors = List.copyOf(planes.subList(0, texture.channels().colors()));
        return format.isWide() ? new DecodedImage(texture, colors, format.fullRange(), Optional.empty()) : of(texture);
    }

    /** Undoes a multiplication by the last plane, which is alpha. Where that is 0, the colour stays as stored. */
    public static void divideByAlpha(List<float[]> planes, SampleFormat format) {
        float[] alpha = planes.get(planes.size() - 1);
        ValueRange range = format.fullRange();
        for (float[] plane : planes.subList(0, planes.size() - 1)) {
            for (int i = 0; i < plane.length; i++) {
                float opacity = range.share(alpha[i]);
                if (opacity > 0 && opacity < 1) {
                    double straight = range.low() + (plane[i] - range.low()) / opacity;
                    plane[i] = (float) (format.isFloat() ? straight : Math.min(Math.rint(straight), range.high()));
                }
            }
        }
    }

    public DecodedImage withSpare(short[] plane) {
        return new DecodedImage(texture, values, fullRange, Optional.of(Texture.of(texture.size(), plane)));
    }

    public DecodedImage upright(Orientation orientation) {
        return new DecodedImage(
                orientation.upright(texture),
                values.stream()
                        .map(plane -> orientation.upright(plane, texture.size()))
                        .toList(),
                fullRange,
                spare.map(orientation::upright));
    }

    /** The picture over {@link #fullRange}. */
    public Texture texture() {
        return texture;
    }

    /** The picture with one value as black and another as white. Alpha is not affected. */
    public Texture texture(ValueRange range, Workers workers) {
        int width = texture.width();
        int colors = texture.channels().colors();
        return new RenderContext(texture.size(), workers).map(texture, texture.channels(), (y, rows) -> {
            for (int plane = 0; plane < colors; plane++) {
                for (int x = 0; x < width; x++) {
                    rows[plane][x] = Floats.saturate(range.share(value(plane, y * width + x)));
                }
            }
        });
    }

    /** A TIFF's or a PSD's one extra channel as a grey texture, if the file does not mark it as alpha. */
    public Optional<Texture> spare() {
        return spare;
    }

    /** The values that are black and white by default: 0 and 1, or the limits of a signed or 32-bit integer. */
    public ValueRange fullRange() {
        return fullRange;
    }

    /** The lowest and the highest value in the colour channels. Infinities and not-a-number do not count. */
    public synchronized ValueRange extent() {
        if (extent == null) {
            extent = findExtent();
        }
        return extent;
    }

    /** The memory that its planes take. */
    public long bytes() {
        long floats = (long) values.size() * texture.size().pixels();
        return texture.bytes()
                + Float.BYTES * floats
                + spare.map(Texture::bytes).orElse(0L);
    }

    private ValueRange findExtent() {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int plane = 0; plane < texture.channels().colors(); plane++) {
            for (int at = 0; at < texture.size().pixels(); at++) {
                float value = value(plane, at);
                if (Float.isFinite(value)) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
        return low <= high ? new ValueRange(low, high) : fullRange;
    }

    /** One value of a colour plane as the file has it, not clamped. {@code at} counts pixels row by row. */
    public float value(int plane, int at) {
        return values.isEmpty() ? Samples.toFloat(texture.plane(plane)[at]) : values.get(plane)[at];
    }
}
