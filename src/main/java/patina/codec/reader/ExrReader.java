package patina.codec.reader;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.stream.ImageInputStream;
import patina.codec.compression.ExrBlock;
import patina.codec.image.DecodedImage;
import patina.codec.image.FileBytes;
import patina.codec.image.SampleFormat;
import patina.codec.image.SampleFormat.Encoding;
import patina.codec.image.UnsupportedImageException;
import patina.codec.image.ValueRange;
import patina.codec.reader.ExrHeader.Channel;
import patina.codec.reader.ExrHeader.Window;
import patina.texture.Size;

/** Decodes OpenEXR files: the first part, at its full resolution. ImageIO has no plug-in for them. */
public final class ExrReader {
    private static final SampleFormat UINT = new SampleFormat(Encoding.UNSIGNED, 32);
    private static final SampleFormat HALF = new SampleFormat(Encoding.FLOAT, 16);

    /** The channels that make a picture, best first. Vectors have X, Y and Z, or only two of red, green and blue. */
    private static final List<List<String>> COLORS =
            List.of(List.of("R", "G", "B"), List.of("X", "Y", "Z"), List.of("Y"), List.of("R", "G"));

    /** How far the rounding of half floats can lift a premultiplied colour above its alpha. */
    private static final float ROUNDING = 1f / 512;

    private final ExrHeader header;
    private final Window frame;

    /** The channel that fills each plane. A blank name leaves its plane black. */
    private final List<String> names;

    private final SampleFormat format;
    private final List<float[]> planes = new ArrayList<>();

    private ExrReader(ExrHeader header) throws UnsupportedImageException {
        this.header = header;
        // Data of the frame's size is the whole picture, wherever its origin is.
        frame = header.data().size().equals(header.display().size()) ? header.data() : header.display();
        names = choose(header.channels().stream().map(Channel::name).toList());
        format = header.channels().stream()
                        .allMatch(channel -> channel.type() == ExrBlock.Type.UINT || !names.contains(channel.name()))
                ? UINT
                : SampleFormat.FLOAT;
    }

    public static DecodedImage read(ImageInputStream in) throws IOException {
        return new ExrReader(ExrHeader.read(in)).pixels(in);
    }

    /** The channels outside any layer if they make a picture, else those of the first layer that does. */
    private static List<String> choose(List<String> all) throws UnsupportedImageException {
        List<String> layers = Stream.concat(
                        Stream.concat(Stream.of(""), all.stream().filter(name -> name.endsWith("Combined.R"))),
                        all.stream())
                .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
                .distinct()
                .toList();
        for (String layer : layers) {
            for (List<String> colors : COLORS) {
                List<String> names =
                        new ArrayList<>(colors.stream().map(layer::concat).toList());
                if (all.containsAll(names)) {
                    if (names.size() == 2) {
                        names.add("");
                    }
                    if (all.contains(layer + "A")) {
                        names.add(layer + "A");
                    }
                    return names;
                }
            }
        }
        List<String> others = all.stream().filter(name -> !name.equals("A")).toList();
        if (all.size() == 1) {
            return all;
        } else if (others.size() == 1) {
            return List.of(others.get(0), "A");
        }
        throw new UnsupportedImageException("its channels (" + String.join(", ", all) + ") are not grey or RGB");
    }

    private DecodedImage pixels(ImageInputStream in) throws IOException {
        Size data = header.data().size();
        Size block =
                header.tile().orElse(new Size(data.width(), header.compression().rows()));
        int across = (data.width() + block.width() - 1) / block.width();
        int down = (data.height() + block.height() - 1) / block.height();
        ByteBuffer offsets = ByteBuffer.wrap(FileBytes.next(in, (long) Long.BYTES * across * down))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < offsets.limit(); at += Long.BYTES) {
            if (offsets.getLong(at) < in.getStreamPosition() || offsets.getLong(at) >= in.length()) {
                throw new EOFException();
            }
        }
        names.forEach(name -> planes.add(new float[frame.size().pixels()]));
        List<ExrBlock.Type> types =
                header.channels().stream().map(Channel::type).toList();
        for (int i = 0; i < across * down; i++) {
            int left = i % across * block.width();
            int top = i / across * block.height();
            in.seek(offsets.getLong());
            int[] place = header.tile().isPresent()
                    ? new int[] {i % across, i / across, 0, 0}
                    : new int[] {header.data().top() + top};
            expectPlace(in, place);
            ExrBlock shape = new ExrBlock(
                    Math.min(block.width(), data.width() - left), Math.min(block.height(), data.height() - top), types);
            FileBytes.checkedLength(shape.bytes());
            byte[] samples = header.compression().decode(FileBytes.next(in, in.readInt()), shape);
            store(ByteBuffer.wrap(samples).order(ByteOrder.LITTLE_ENDIAN), shape, left, top);
        }
        if (planes.size() % 2 == 0 && isPremultiplied()) {
            DecodedImage.divideByAlpha(planes, format);
        }
        return DecodedImage.of(frame.size(), format, planes);
    }

    /** A block starts with its part's number, if there are several, and its row or its tile and level. */
    private void expectPlace(ImageInputStream in, int[] expected) throws IOException {
        int part = header.multipart() ? in.readInt() : 0;
        int[] found = new int[expected.length];
        in.readFully(found, 0, found.length);
        if (part != 0 || !Arrays.equals(found, expected)) {
            throw new IOException("a block of pixels is not where its table says");
        }
    }

    /** {@code left} and {@code top} are the block's place within the data. */
    private void store(ByteBuffer samples, ExrBlock block, int left, int top) {
        long firstX = (long) header.data().left() + left - frame.left();
        long firstY = (long) header.data().top() + top - frame.top();
        int width = frame.size().width();
        int start = 0;
        for (long y = firstY; y < firstY + block.height(); y++) {
            for (Channel channel : header.channels()) {
                int plane = names.indexOf(channel.name());
                int bytes = channel.type().bytes();
                if (plane >= 0 && y >= 0 && y < frame.size().height()) {
                    float[] values = planes.get(plane);
                    for (long x = Math.max(0, firstX); x < Math.min(width, firstX + block.width()); x++) {
                        values[(int) (y * width + x)] =
                                value(samples, start + (int) (x - firstX) * bytes, channel.type());
                    }
                }
                start += block.width() * bytes;
            }
        }
    }

    private float value(ByteBuffer samples, int at, ExrBlock.Type type) {
        return switch (type) {
            case HALF -> HALF.value(samples.getShort(at));
            case FLOAT -> samples.getFloat(at);
            case UINT -> {
                float value = UINT.value(samples.getInt(at));
                yield format.isFloat() ? UINT.fullRange().share(value) : value;
            }
        };
    }

    /**
     * OpenEXR asks for colours that are multiplied by alpha, but packed maps hold four unrelated channels. A file is
     * taken for one of those if dividing would give a colour that is brighter than white and than any that it stores.
     */
    private boolean isPremultiplied() {
        List<float[]> colors = planes.subList(0, planes.size() - 1);
        float[] alpha = planes.get(colors.size());
        ValueRange range = format.fullRange();
        float brightest = 1;
        for (float[] plane : colors) {
            for (float value : plane) {
                brightest = range.share(value) > brightest ? range.share(value) : brightest;
            }
        }
        for (float[] plane : colors) {
            for (int i = 0; i < plane.length; i++) {
                if (range.share(plane[i]) > (range.share(alpha[i]) + ROUNDING) * brightest) {
                    return false;
                }
            }
        }
        return true;
    }
}
