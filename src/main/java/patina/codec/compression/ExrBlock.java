package patina.codec.compression;

import java.util.List;

/**
 * The shape of one tile or group of rows in an OpenEXR file. Unpacked, each row holds all its samples of the first
 * channel, then those of the next, with the low byte first.
 */
public record ExrBlock(int width, int height, List<Type> channels) {
    /** In the order of their numbers in a file. */
    public enum Type {
        UINT,
        HALF,
        FLOAT;

        public int bytes() {
            return this == HALF ? 2 : 4;
        }
    }

    public long bytes() {
        return (long) width * height * channels.stream().mapToInt(Type::bytes).sum();
    }
}
