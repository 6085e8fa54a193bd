package patina.codec.reader;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patina.codec.image.IndexedColors;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Copies the samples of a BufferedImage into planes, unchanged. {@code getRGB} would apply gamma and profiles. */
public final class Rasters {
    private Rasters() {}

    static Texture texture(BufferedImage image) throws UnsupportedImageException {
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        Size size = new Size(image.getWidth(), image.getHeight());
        if (model instanceof IndexColorModel indexed) {
            int[] argb = new int[indexed.getMapSize()];
            indexed.getRGBs(argb);
            short[][] tables =
                    new IndexedColors(argb).tables(1 << raster.getSampleModel().getSampleSize(0));
            return Texture.of(
                    size,
                    Arrays.stream(tables).map(table -> lookUp(raster, 0, table)).toArray(short[][]::new));
        }
        List<short[]> planes = new ArrayList<>();
        for (int band = 0; band < model.getNumComponents(); band++) {
            planes.add(plane(raster, band, model.getComponentSize(band)));
        }
        if (model.hasAlpha() && model.isAlphaPremultiplied()) {
            short[] alpha = planes.get(planes.size() - 1);
            planes.subList(0, planes.size() - 1).forEach(plane -> divide(plane, alpha));
        }
        switch (model.getColorSpace().getType()) {
            case ColorSpace.TYPE_GRAY, ColorSpace.TYPE_RGB -> {}
            case ColorSpace.TYPE_CMYK -> {
                planes.subList(0, 4).forEach(Rasters::invert);
                cmykToRgb(planes);
            }
            default -> throw new UnsupportedImageException("its colours are not grey, RGB or CMYK");
        }
        return Texture.of(size, planes.toArray(short[][]::new));
    }

    /** The 15-bit sample for each value of so many bits, at most 16. */
    public static short[] levels(int bits) {
        short[] table = new short[1 << bits];
        for (int value = 0; value < table.length; value++) {
            table[value] = Samples.fromRange(value, table.length - 1);
        }
        return table;
    }

    /** Turns four planes of CMYK, in which white is no ink, into three of RGB. */
    static void cmykToRgb(List<short[]> planes) {
        short[] black = planes.remove(3);
        for (short[] plane : planes.subList(0, 3)) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (short) Samples.toRange(plane[i], black[i]);
            }
        }
    }

    static boolean isFlat(short[] plane, int sample) {
        return IntStream.range(0, plane.length).allMatch(i -> plane[i] == sample);
    }

    static void invert(short[] plane) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (short) (Samples.ONE - plane[i]);
        }
    }

    static short[] plane(Raster raster, int band, int bits) {
        int type = raster.getDataBuffer().getDataType();
        boolean real = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
        if (!real && bits <= 16) {
            short[] table = levels(bits);
            if (type == DataBuffer.TYPE_SHORT) {
                // Signed samples: the lowest, which is black, has only its top bit set.
                short[] unsigned = table.clone();
                for (int value = 0; value < table.length; value++) {
                    table[value] = unsigned[value ^ (table.length / 2)];
                }
            }
            return lookUp(raster, band, table);
        }
        double white = (1L << bits) - 1;
        short[] plane = new short[raster.getWidth() * raster.getHeight()];
        for (int i = 0; i < plane.length; i++) {
            int x = i % raster.getWidth();
            int y = i / raster.getWidth();
            double value = real
                    ? raster.getSampleDouble(x, y, band)
                    : Integer.toUnsignedLong(raster.getSample(x, y, band)) / white;
            plane[i] = Samples.fromFloat((float) value);
        }
        return plane;
    }

    /** The table's length is a power of two. */
    private static short[] lookUp(Raster raster, int band, short[] table) {
        int width = raster.getWidth();
        short[] plane = new short[width * raster.getHeight()];
        int[] row = new int[width];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getSamples(0, y, width, 1, band, row);
            for (int x = 0; x < width; x++) {
                plane[y * width + x] = table[row[x] & (table.length - 1)];
            }
        }
        return plane;
    }

    private static void divide(short[] plane, short[] alpha) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = alpha[i] == 0 ? 0 : Samples.fromRange(Math.min(plane[i], alpha[i]), alpha[i]);
        }
    }
}
