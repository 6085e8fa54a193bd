package patina.codec.reader;

import com.drew.metadata.Metadata;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.DecodedImage;
import patina.codec.image.IndexedColors;
import patina.codec.image.SampleFormat;
import patina.codec.image.SampleFormat.Encoding;
import patina.codec.image.UnsupportedImageException;
import patina.codec.image.ValueRange;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * Decodes the TIFF files that ImageIO's plug-in gets wrong: those with spare channels, which it mixes into the colours,
 * and those with measurements, which it clamps.
 */
public final class TiffReader {
    /** Photometric interpretations. */
    private static final int WHITE_IS_ZERO = 0;

    private static final int BLACK_IS_ZERO = 1;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int CMYK = 5;

    /** Kinds of extra channel. Any other is straight alpha. */
    private static final int SPARE = 0;

    private static final int PREMULTIPLIED = 1;

    /** The tag in which maps give, as text, the value that marks a gap. */
    private static final int NO_DATA = 42113;

    private final TiffDirectory directory;
    private final SampleFormat format;
    private final int interpretation;
    private final int channels;
    private final int colors;
    private final long[] extras;

    public TiffReader(TiffDirectory directory) {
        this.directory = directory;
        Encoding encoding =
                switch (directory.number(TIFF.TAG_SAMPLE_FORMAT, 1)) {
                    case 2 -> Encoding.SIGNED;
                    case 3 -> Encoding.FLOAT;
                    default -> Encoding.UNSIGNED;
                };
        format = new SampleFormat(encoding, directory.number(TIFF.TAG_BITS_PER_SAMPLE, 1));
        channels = directory.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        extras = directory.numbers(TIFF.TAG_EXTRA_SAMPLES);
        interpretation = directory.number(
                TIFF.TAG_PHOTOMETRIC_INTERPRETATION, channels - extras.length >= 3 ? RGB : BLACK_IS_ZERO);
        colors = switch (interpretation) {
            case WHITE_IS_ZERO, BLACK_IS_ZERO, PALETTE -> 1;
            case RGB -> 3;
            case CMYK -> 4;
            default -> 0;
        };
    }

    /** Reads any TIFF file, with this class or with the plug-in, and turns it upright. */
    public static DecodedImage read(ImageInputStream in) throws IOException {
        TiffDirectory directory = TiffDirectory.read(in);
        TiffBlocks.checkCompression(directory);
        TiffReader reader = new TiffReader(directory);
        DecodedImage stored = reader.isNeeded() ? reader.decode(in) : PluginReader.read(in, new Metadata());
        return stored.upright(directory.orientation());
    }

    /** Whether the file is one for this class rather than for the plug-in. */
    public boolean isNeeded() {
        boolean uniform =
                Arrays.stream(directory.numbers(TIFF.TAG_BITS_PER_SAMPLE)).allMatch(bits -> bits == format.bits());
        return colors > 0
                && channels >= colors
                && uniform
                && format.isReadable()
                && (format.isWide() || spareChannels() > 0 || (interpretation == PALETTE && channels > 1));
    }

    private DecodedImage decode(ImageInputStream in) throws IOException {
        Size size = UnsupportedImageException.checkedSize(
                directory.number(TIFF.TAG_IMAGE_WIDTH, 0), directory.number(TIFF.TAG_IMAGE_HEIGHT, 0));
        OptionalInt alpha = alphaChannel();
        boolean keepSpare = alpha.isEmpty() && spareChannels() == 1;
        int[] wanted = IntStream.concat(IntStream.range(0, keepSpare ? channels : colors), alpha.stream())
                .toArray();
        List<float[]> planes = new ArrayList<>(List.of(new TiffBlocks(directory, size, format).read(in, wanted)));
        if (alpha.isPresent() && extraKind(alpha.getAsInt()) == PREMULTIPLIED && interpretation != PALETTE) {
            DecodedImage.divideByAlpha(planes, format);
        }
        if (keepSpare) {
            short[] spare = format.samples(planes.remove(colors));
            return picture(size, planes).withSpare(spare);
        }
        return picture(size, planes);
    }

    private OptionalInt alphaChannel() {
        return IntStream.range(colors, channels)
                .filter(channel -> extraKind(channel) != SPARE)
                .findFirst();
    }

    private int spareChannels() {
        return channels - colors - (alphaChannel().isPresent() ? 1 : 0);
    }

    /** Where a file does not say, its first extra channel is straight alpha. */
    private long extraKind(int channel) {
        int index = channel - colors;
        return index < extras.length ? extras[index] : index == 0 ? 2 : SPARE;
    }

    private DecodedImage picture(Size size, List<float[]> planes) throws IOException {
        if (interpretation == CMYK || interpretation == PALETTE) {
            List<short[]> samples =
                    new ArrayList<>(planes.stream().map(format::samples).toList());
            if (interpretation == CMYK) {
                samples.subList(0, 4).forEach(Rasters::invert);
                Rasters.cmykToRgb(samples);
            } else {
                samples.remove(0);
                samples.addAll(0, lookUp(planes.get(0)));
            }
            return DecodedImage.of(Texture.of(size, samples.toArray(short[][]::new)));
        }
        float gap = noData();
        ValueRange range = format.fullRange();
        for (float[] plane : planes.subList(0, colors)) {
            for (int i = 0; i < plane.length; i++) {
                if (plane[i] == gap && format.isWide() && (gap < 0 || gap > 1)) {
                    // These are left out of the file's range.
                    plane[i] = gap > 0 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
                }
                if (interpretation == WHITE_IS_ZERO) {
                    plane[i] = (float) (range.low() + range.high() - plane[i]);
                }
            }
        }
        return DecodedImage.of(size, format, planes);
    }

    /** The colour map has all reds, then all greens, then all blues, in 16 bits. */
    private List<short[]> lookUp(float[] indices) throws IOException {
        long[] map = directory.numbers(TIFF.TAG_COLOR_MAP);
        if (format.isWide() || map.length != 3 << format.bits()) {
            throw new IOException("its palette does not fit its depth");
        }
        int count = map.length / 3;
        int[] argb = IntStream.range(0, count)
                .map(i -> (int) (0xff000000 | map[i] >> 8 << 16 | map[count + i] >> 8 << 8 | map[2 * count + i] >> 8))
                .toArray();
        return new IndexedColors(argb).lookUp(indices, count);
    }

    private float noData() {
        try {
            return Float.parseFloat(directory.value(NO_DATA).orElse("NaN").toString());
        } catch (NumberFormatException e) {
            return Float.NaN;
        }
    }
}
