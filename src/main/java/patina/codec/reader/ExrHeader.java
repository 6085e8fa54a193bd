package patina.codec.reader;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;
import patina.codec.compression.ExrBlock;
import patina.codec.compression.ExrCompression;
import patina.codec.image.FileBytes;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;

/**
 * What an OpenEXR file says about its first picture.
 *
 * @param data where samples are stored
 * @param display the picture's frame
 * @param tile the size of a tile, if the file has tiles
 */
record ExrHeader(
        List<Channel> channels,
        ExrCompression compression,
        Window data,
        Window display,
        Optional<Size> tile,
        boolean multipart) {
    record Channel(String name, ExrBlock.Type type) {}

    record Window(int left, int top, Size size) {}

    /** Bits beside the version number. */
    private static final int TILED = 0x200;

    private static final int DEEP = 0x800;
    private static final int MULTIPART = 0x1000;

    /** The compressions whose numbers follow those of {@link ExrCompression}. */
    private static final List<String> UNREAD = List.of("B44", "B44A", "DWAA", "DWAB", "HTJ2K", "HTJ2K");

    /** Leaves the stream at the table of that picture's blocks. */
    static ExrHeader read(ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(Integer.BYTES);
        int flags = in.readInt();
        boolean multipart = (flags & MULTIPART) != 0;
        Map<String, ByteBuffer> attributes = attributes(in);
        for (boolean more = multipart; more; ) {
            more = !attributes(in).isEmpty();
        }
        String type = attributes.containsKey("type")
                ? new String(required(attributes, "type").array(), StandardCharsets.US_ASCII)
                : "";
        if (type.startsWith("deep") || (!multipart && (flags & DEEP) != 0)) {
            throw new UnsupportedImageException("it is a deep OpenEXR file, with several samples for each pixel");
        }
        Optional<Size> tile = Optional.empty();
        if ((flags & TILED) != 0 || type.startsWith("tiled")) {
            ByteBuffer tiles = required(attributes, "tiles");
            tile = Optional.of(UnsupportedImageException.checkedSize(tiles.getInt(), tiles.getInt()));
        }
        return new ExrHeader(
                channels(required(attributes, "channels")),
                compression(required(attributes, "compression").get() & 255),
                window(required(attributes, "dataWindow")),
                window(required(attributes, "displayWindow")),
                tile,
                multipart);
    }

    private static Map<String, ByteBuffer> attributes(ImageInputStream in) throws IOException {
        Map<String, ByteBuffer> attributes = new HashMap<>();
        for (String name = text(in::readByte); !name.isEmpty(); name = text(in::readByte)) {
            text(in::readByte); // The name of the value's type.
            byte[] value = FileBytes.next(in, in.readUnsignedInt());
            attributes.put(name, ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN));
        }
        return attributes;
    }

    private static ByteBuffer required(Map<String, ByteBuffer> attributes, String name) throws IOException {
        return Optional.ofNullable(attributes.get(name))
                .orElseThrow(() -> new IOException("its header lacks \"" + name + "\""));
    }

    private static List<Channel> channels(ByteBuffer list) throws IOException {
        List<Channel> channels = new ArrayList<>();
        for (String name = text(list::get); !name.isEmpty(); name = text(list::get)) {
            channels.add(new Channel(name, List.of(ExrBlock.Type.values()).get(list.getInt())));
            list.getInt(); // A hint for lossy compressions.
            int stepX = list.getInt();
            int stepY = list.getInt();
            if (stepX != 1 || stepY != 1) {
                throw new UnsupportedImageException(
                        "its channel \"" + name + "\" has fewer samples than pixels: save it as plain RGB");
            }
        }
        return channels;
    }

    private static ExrCompression compression(int number) throws UnsupportedImageException {
        ExrCompression[] known = ExrCompression.values();
        if (number < known.length) {
            return known[number];
        }
        String name = number - known.length < UNREAD.size() ? UNREAD.get(number - known.length) : "number " + number;
        throw new UnsupportedImageException(
                "Patina does not read OpenEXR's compression " + name + ": save it with ZIP or PIZ");
    }

    private static Window window(ByteBuffer box) throws IOException {
        int left = box.getInt();
        int top = box.getInt();
        return new Window(
                left, top, UnsupportedImageException.checkedSize(box.getInt() - left + 1, box.getInt() - top + 1));
    }

    private interface ByteSource {
        byte next() throws IOException;
    }

    /** Up to a zero byte. */
    private static String text(ByteSource source) throws IOException {
        byte[] text = new byte[256];
        for (int length = 0; length < text.length; length++) {
            text[length] = source.next();
            if (text[length] == 0) {
                return new String(text, 0, length, StandardCharsets.UTF_8);
            }
        }
        throw new IOException("a name in its header has no end");
    }
}
