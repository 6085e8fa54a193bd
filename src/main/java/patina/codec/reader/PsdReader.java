package patina.codec.reader;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import patina.codec.compression.BitReader;
import patina.codec.compression.PackBits;
import patina.codec.compression.Zlib;
import patina.codec.image.DecodedImage;
import patina.codec.image.FileBytes;
import patina.codec.image.SampleFormat;
import patina.codec.image.SampleFormat.Encoding;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * Decodes the composite of a Photoshop file. The ImageIO plug-in gives wrong colours where a file is partly
 * transparent: they overflow at 8 bits, and stay mixed with white at 16.
 */
public final class PsdReader {
    /** Colour modes. A duotone file stores a plain grey picture. */
    private static final int GREY = 1;

    private static final int INDEXED = 2;
    private static final int RGB = 3;
    private static final int CMYK = 4;
    private static final int DUOTONE = 8;

    /** Compressions. */
    private static final int NONE = 0;

    private static final int RUN_LENGTH = 1;
    private static final int ZIP = 2;

    /** How far rounding can take a colour below the white that is mixed into it, as a share of white. */
    private static final float ROUNDING = 2f / 255;

    private PsdReader() {}

    public static DecodedImage read(ImageInputStream in) throws IOException {
        PsdHeader header = PsdHeader.read(in);
        int colors =
                switch (header.mode()) {
                    case GREY, DUOTONE, INDEXED -> 1;
                    case RGB -> 3;
                    case CMYK -> 4;
                    default -> throw new UnsupportedImageException("its colours are not grey, RGB or CMYK");
                };
        if (header.channels() < colors || !List.of(8, 16, 32).contains(header.bits())) {
            throw new IOException("its header gives " + header.channels() + " channels of " + header.bits() + " bits");
        }
        SampleFormat format = new SampleFormat(header.bits() == 32 ? Encoding.FLOAT : Encoding.UNSIGNED, header.bits());
        boolean alpha = header.transparent() && header.channels() > colors;
        boolean spare = !alpha && header.channels() == colors + 1;
        List<float[]> planes = planes(in, header, format, alpha || spare ? colors + 1 : colors);
        if (spare) {
            short[] channel = format.samples(planes.remove(colors));
            return picture(header, format, planes).withSpare(channel);
        }
        if (alpha && header.mode() != INDEXED) {
            removeWhite(planes, format);
        }
        return picture(header, format, planes);
    }

    /** The first {@code count} channels, which follow one another whole. */
    private static List<float[]> planes(ImageInputStream in, PsdHeader header, SampleFormat format, int count)
            throws IOException {
        Size size = header.size();
        int rowBytes = size.width() * header.bits() / 8;
        long allBytes = (long) rowBytes * size.height() * count;
        if (allBytes > Zlib.BEST_COMPRESSION * in.length()) {
            throw new EOFException();
        }
        int compression = in.readUnsignedShort();
        int lengthBits = header.large() ? 32 : 16;
        // The length of each run-length encoded row, or all rows inflated.
        byte[] leading =
                switch (compression) {
                    case NONE -> new byte[0];
                    case RUN_LENGTH -> FileBytes.next(in, (long) header.channels() * size.height() * lengthBits / 8);
                    case ZIP ->
                        Zlib.decode(
                                FileBytes.next(in, in.length() - in.getStreamPosition()),
                                FileBytes.checkedLength(allBytes));
                    default ->
                        throw new UnsupportedImageException(
                                "Patina does not read Photoshop's compression number " + compression);
                };
        BitReader leadingBits = new BitReader(leading, 0);
        List<float[]> planes = new ArrayList<>();
        while (planes.size() < count) {
            float[] plane = new float[size.pixels()];
            for (int y = 0; y < size.height(); y++) {
                BitReader row =
                        switch (compression) {
                            case NONE -> new BitReader(FileBytes.next(in, rowBytes), 0);
                            case ZIP -> leadingBits;
                            default ->
                                new BitReader(
                                        PackBits.decode(FileBytes.next(in, leadingBits.read(lengthBits)), rowBytes), 0);
                        };
                for (int x = 0; x < size.width(); x++) {
                    plane[y * size.width() + x] = format.value(row.read(header.bits()));
                }
            }
            planes.add(plane);
        }
        return planes;
    }

    /**
     * Photoshop stores transparent parts as they look over white. Some other programs do not, which shows in a colour
     * that is darker than that white alone.
     */
    private static void removeWhite(List<float[]> planes, SampleFormat format) {
        float white = (float) format.fullRange().high();
        List<float[]> colors = planes.subList(0, planes.size() - 1);
        float[] alpha = planes.get(colors.size());
        for (float[] plane : colors) {
            for (int i = 0; i < plane.length; i++) {
                if (alpha[i] < white && plane[i] < white - alpha[i] - ROUNDING * white) {
                    return;
                }
            }
        }
        for (float[] plane : colors) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] -= white - alpha[i];
            }
        }
        DecodedImage.divideByAlpha(planes, format);
    }

    private static DecodedImage picture(PsdHeader header, SampleFormat format, List<float[]> planes) {
        if (header.mode() != CMYK && header.mode() != INDEXED) {
            return DecodedImage.of(header.size(), format, planes);
        }
        List<short[]> samples =
                new ArrayList<>(planes.stream().map(format::samples).toList());
        if (header.mode() == CMYK) {
            Rasters.cmykToRgb(samples);
        } else {
            samples.remove(0);
            samples.addAll(0, header.palette().lookUp(planes.get(0), 1 << header.bits()));
        }
        return DecodedImage.of(Texture.of(header.size(), samples.toArray(short[][]::new)));
    }
}
