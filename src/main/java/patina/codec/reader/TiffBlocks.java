package patina.codec.reader;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import patina.codec.compression.BitReader;
import patina.codec.compression.Lzw;
import patina.codec.compression.PackBits;
import patina.codec.compression.Zlib;
import patina.codec.image.FileBytes;
import patina.codec.image.SampleFormat;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;

/** Decompresses a TIFF file's strips or tiles into planes of raw values. {@link TiffReader} interprets them. */
final class TiffBlocks {
    /** Compressions. */
    private static final int NONE = 1;

    private static final int LZW = 5;
    private static final int JPEG = 7;
    private static final int PACK_BITS = 32773;
    private static final Set<Integer> DEFLATE = Set.of(8, 32946, 50013);
    private static final Map<Integer, String> UNREAD = Map.of(
            34712, "JPEG 2000", 34887, "LERC", 34925, "LZMA", 50000, "Zstandard", 50001, "WebP", 50002, "JPEG XL");

    /** Predictors: each sample, or each byte of a row of floats that is sorted by significance, is a difference. */
    private static final int BY_SAMPLE = 2;

    private static final int BY_BYTE = 3;

    /** No compression here shrinks anything by more than this. */
    private static final int BEST_COMPRESSION = 2048;

    private final TiffDirectory directory;
    private final Size size;
    private final SampleFormat format;
    private final int compression;
    private final int predictor;
    private final boolean planar;

    /** The channels that one block interleaves. */
    private final int interleaved;

    private final Size block;
    private final int rowBytes;
    private final long[] offsets;
    private final long[] lengths;

    TiffBlocks(TiffDirectory directory, Size size, SampleFormat format) throws IOException {
        this.directory = directory;
        this.size = size;
        this.format = format;
        compression = directory.number(TIFF.TAG_COMPRESSION, NONE);
        predictor = compression == NONE || compression == PACK_BITS ? 1 : directory.number(TIFF.TAG_PREDICTOR, 1);
        planar = directory.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2;
        interleaved = planar ? 1 : directory.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        int stripRows = Math.min(size.height(), directory.number(TIFF.TAG_ROWS_PER_STRIP, size.height()));
        block = UnsupportedImageException.checkedSize(
                directory.number(TIFF.TAG_TILE_WIDTH, size.width()), directory.number(TIFF.TAG_TILE_HEIGTH, stripRows));
        rowBytes = FileBytes.checkedLength(((long) block.width() * interleaved * format.bits() + 7) / 8);
        boolean tiled = directory.value(TIFF.TAG_TILE_OFFSETS).isPresent();
        offsets = directory.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        lengths = directory.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    }

    /** Gives an error that names a compression which neither this class nor ImageIO's plug-in reads. */
    static void checkCompression(TiffDirectory directory) throws UnsupportedImageException {
        int compression = directory.number(TIFF.TAG_COMPRESSION, NONE);
        if (UNREAD.containsKey(compression)) {
            throw unread(compression);
        }
    }

    /** The values of these channels, a plane for each. */
    float[][] read(ImageInputStream in, int[] channels) throws IOException {
        int across = (size.width() + block.width() - 1) / block.width();
        int perPlane = across * ((size.height() + block.height() - 1) / block.height());
        if (offsets.length < perPlane || (long) rowBytes * size.height() > BEST_COMPRESSION * in.length()) {
            throw new EOFException();
        }
        float[][] planes = new float[channels.length][size.pixels()];
        long[] row = new long[block.width() * interleaved];
        for (int i = 0; i < perPlane; i++) {
            int left = i % across * block.width();
            int top = i / across * block.height();
            int width = Math.min(block.width(), size.width() - left);
            int height = Math.min(block.height(), size.height() - top);
            int together = planar ? 1 : channels.length;
            for (int first = 0; first < channels.length; first += together) {
                byte[] bytes = decode(in, planar ? channels[first] * perPlane + i : i, height);
                for (int y = 0; y < height; y++) {
                    unpackRow(bytes, y * rowBytes, row);
                    for (int plane = first; plane < first + together; plane++) {
                        int channel = planar ? 0 : channels[plane];
                        int start = (top + y) * size.width() + left;
                        for (int x = 0; x < width; x++) {
                            planes[plane][start + x] = format.value(row[x * interleaved + channel]);
                        }
                    }
                }
            }
        }
        return planes;
    }

    private byte[] decode(ImageInputStream in, int index, int rows) throws IOException {
        int length = FileBytes.checkedLength((long) rowBytes * rows);
        in.seek(offsets[index]);
        // Some writers leave the lengths out.
        long stored = index < lengths.length && lengths[index] > 0 ? lengths[index] : 2L * length + 1024;
        byte[] packed =
                FileBytes.next(in, compression == NONE ? length : Math.min(stored, in.length() - offsets[index]));
        if (directory.number(TIFF.TAG_FILL_ORDER, 1) == 2 && compression != JPEG) {
            for (int i = 0; i < packed.length; i++) {
                packed[i] = (byte) (Integer.reverse(packed[i]) >>> 24);
            }
        }
        if (DEFLATE.contains(compression)) {
            return Zlib.decode(packed, length);
        }
        return switch (compression) {
            case NONE -> packed;
            case LZW -> Lzw.decode(packed, length);
            case PACK_BITS -> PackBits.decode(packed, length);
            case JPEG -> jpeg(packed, rows);
            default -> throw unread(compression);
        };
    }

    private static UnsupportedImageException unread(int compression) {
        return new UnsupportedImageException("Patina does not read TIFF's compression "
                + UNREAD.getOrDefault(compression, "number " + compression) + ": save it with LZW or ZIP");
    }

    /** The tables that all blocks share are a JPEG file of their own: its end marker and the block's start go. */
    private byte[] jpeg(byte[] packed, int rows) throws IOException {
        byte[] tables = directory.bytes(TIFF.TAG_JPEG_TABLES).orElse(Arrays.copyOf(packed, 4));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(tables, 0, tables.length - 2);
        file.write(packed, 2, packed.length - 2);
        javax.imageio.ImageReader reader =
                ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray()))) {
            reader.setInput(in);
            Raster raster = reader.readRaster(0, null);
            return (byte[]) raster.getDataElements(0, 0, block.width(), rows, null);
        } finally {
            reader.dispose();
        }
    }

    private void unpackRow(byte[] bytes, int from, long[] row) throws IOException {
        if (format.bits() % 8 != 0) {
            BitReader bits = new BitReader(bytes, from);
            for (int i = 0; i < row.length; i++) {
                row[i] = bits.read(format.bits());
            }
        } else if (predictor == BY_BYTE) {
            for (int at = from + interleaved; at < from + rowBytes; at++) {
                bytes[at] += bytes[at - interleaved];
            }
            gather(bytes, from, 1, row.length, row);
        } else if (directory.order() == ByteOrder.BIG_ENDIAN) {
            gather(bytes, from, format.bits() / 8, 1, row);
        } else {
            gather(bytes, from + format.bits() / 8 - 1, format.bits() / 8, -1, row);
        }
        for (int i = interleaved; predictor == BY_SAMPLE && i < row.length; i++) {
            row[i] += row[i - interleaved];
        }
    }

    /** Joins each sample's bytes. {@code first} is the highest byte of the first sample. */
    private void gather(byte[] bytes, int first, int sampleStep, int byteStep, long[] row) {
        for (int i = 0; i < row.length; i++) {
            long value = 0;
            for (int part = 0; part < format.bits() / 8; part++) {
                value = value << 8 | (bytes[first + i * sampleStep + part * byteStep] & 255);
            }
            row[i] = value;
        }
    }
}
