package patina.codec.reader;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.Orientation;

/** The tags of the first picture in a TIFF or BigTIFF file. */
public record TiffDirectory(Directory tags, ByteOrder order) {
    public static TiffDirectory read(ImageInputStream in) throws IOException {
        in.seek(0);
        CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(in);
        return new TiffDirectory(pages.getDirectory(0), in.getByteOrder());
    }

    Optional<Object> value(int tag) {
        return Optional.ofNullable(tags.getEntryById(tag)).map(Entry::getValue);
    }

    /** None if the tag is missing. */
    long[] numbers(int tag) {
        Object value = value(tag).orElse(new long[0]);
        if (value instanceof Number one) {
            return new long[] {one.longValue()};
        }
        return IntStream.range(0, value.getClass().isArray() ? Array.getLength(value) : 0)
                .mapToLong(i -> ((Number) Array.get(value, i)).longValue())
                .toArray();
    }

    /** The tag's first number, held to what an int can take. */
    int number(int tag, int ifMissing) {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? ifMissing : (int) Math.min(numbers[0], Integer.MAX_VALUE);
    }

    public Optional<byte[]> bytes(int tag) {
        return value(tag).filter(byte[].class::isInstance).map(byte[].class::cast);
    }

    Orientation orientation() {
        return Orientation.of(number(TIFF.TAG_ORIENTATION, 1));
    }
}
