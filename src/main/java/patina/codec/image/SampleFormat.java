package patina.codec.image;

import com.twelvemonkeys.imageio.metadata.tiff.Half;
import patina.texture.Samples;

/** The numeric type of the samples in an image file. */
public record SampleFormat(Encoding encoding, int bits) {
    public enum Encoding {
        UNSIGNED,
        SIGNED,
        FLOAT
    }

    public static final SampleFormat FLOAT = new SampleFormat(Encoding.FLOAT, Float.SIZE);

    public boolean isReadable() {
        return isFloat() ? bits == 16 || bits == 32 || bits == 64 : bits >= 1 && bits <= 32;
    }

    public boolean isFloat() {
        return encoding == Encoding.FLOAT;
    }

    /** Whether its numbers may be measurements, which a texture's 15 bits from black to white would not keep. */
    public boolean isWide() {
        return encoding != Encoding.UNSIGNED || bits > 16;
    }

    /** The values that show as black and as white unless a range is given. */
    public ValueRange fullRange() {
        return switch (encoding) {
            case UNSIGNED -> new ValueRange(0, (double) ((1L << bits) - 1));
            case SIGNED -> new ValueRange((double) -(1L << (bits - 1)), (double) ((1L << (bits - 1)) - 1));
            case FLOAT -> ValueRange.UNIT;
        };
    }

    /** The number that the lowest bits of {@code stored} stand for. */
    public float value(long stored) {
        int unused = Long.SIZE - bits;
        return switch (encoding) {
            case UNSIGNED -> (float) (stored << unused >>> unused);
            case SIGNED -> (float) (stored << unused >> unused);
            case FLOAT ->
                switch (bits) {
                    case 16 -> Half.shortBitsToFloat((short) stored);
                    case 32 -> Float.intBitsToFloat((int) stored);
                    default -> (float) Double.longBitsToDouble(stored);
                };
        };
    }

    /** A texture's plane for these values, over the full range. */
    public short[] samples(float[] values) {
        ValueRange range = fullRange();
        boolean exact = !isFloat() && bits <= 16;
        int white = (int) range.span();
        short[] samples = new short[values.length];
        for (int i = 0; i < values.length; i++) {
            samples[i] = exact
                    ? Samples.fromRange((int) Math.max(0, Math.min(values[i] - range.low(), white)), white)
                    : Samples.fromFloat(range.share(values[i]));
        }
        return samples;
    }
}
