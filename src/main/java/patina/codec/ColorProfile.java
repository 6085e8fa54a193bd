package patina.codec;

import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifInteropDirectory;
import com.drew.metadata.icc.IccDirectory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.algorithm.color.LinearLight;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * What an image file says its colours mean: a tone curve for each channel, and three primaries. The conversion is done
 * here because Java's colour engine is native code, whose results differ between machines.
 */
public final class ColorProfile {
    /** The XYZ of red, green and blue, under the D50 white that ICC profiles use. */
    private static final double[][] SRGB_PRIMARIES = {
        {0.43607, 0.22249, 0.01392}, {0.38515, 0.71687, 0.09708}, {0.14307, 0.06061, 0.71410}
    };

    private static final double[][] ADOBE_PRIMARIES = {
        {0.60974, 0.31111, 0.01947}, {0.20528, 0.62567, 0.06087}, {0.14919, 0.06322, 0.74457}
    };

    private static final double ADOBE_GAMMA = 563 / 256.0;

    /** Makers' sRGB profiles differ from one another by less than this, in the matrix and in the curves. */
    private static final double SRGB_TOLERANCE = 0.004;

    private static final ToneCurve SRGB_CURVE = stored -> LinearLight.of((float) stored);
    private static final ColorProfile SRGB = new ColorProfile(SRGB_PRIMARIES, SRGB_CURVE);

    /** From the file's linear red, green and blue to those of sRGB, row by row. */
    private final float[][] matrix = new float[3][3];

    private final List<ToneCurve> curves;

    private ColorProfile(double[][] primaries, ToneCurve curve) {
        this(primaries, Collections.nCopies(3, curve));
    }

    private ColorProfile(double[][] primaries, List<ToneCurve> curves) {
        this.curves = curves;
        for (int row = 0; row < 3; row++) {
            // By Cramer's rule. The row is then scaled to sum to 1, so that greys stay grey whatever was rounded.
            double[] shares = new double[3];
            for (int column = 0; column < 3; column++) {
                double[][] replaced = SRGB_PRIMARIES.clone();
                replaced[row] = primaries[column];
                shares[column] = determinant(replaced);
            }
            for (int column = 0; column < 3; column++) {
                matrix[row][column] = (float) (shares[column] / (shares[0] + shares[1] + shares[2]));
            }
        }
    }

    /**
     * Reads no pixels. OpenEXR and Radiance files are linear, and a file that says nothing or cannot be read is sRGB.
     *
     * @return nothing for a profile that is damaged or has no curves and primaries, such as a printer's
     */
    public static Optional<ColorProfile> of(Path file) {
        ImageFormat format;
        try {
            format = ImageFormat.of(file);
        } catch (IOException e) {
            return Optional.of(SRGB);
        }
        if (format == ImageFormat.EXR || format == ImageFormat.RADIANCE) {
            return Optional.of(new ColorProfile(SRGB_PRIMARIES, ToneCurve.gamma(1)));
        }
        Metadata metadata = ImageMetadata.read(file, format);
        IccDirectory icc = metadata.getFirstDirectoryOfType(IccDirectory.class);
        if (icc != null) {
            return parse(icc);
        }
        // Cameras embed no profile for Adobe RGB, and give this index instead.
        boolean adobe = metadata.getDirectoriesOfType(ExifInteropDirectory.class).stream()
                .anyMatch(exif -> "R03".equals(exif.getString(ExifInteropDirectory.TAG_INTEROP_INDEX)));
        return Optional.of(adobe ? new ColorProfile(ADOBE_PRIMARIES, ToneCurve.gamma(ADOBE_GAMMA)) : SRGB);
    }

    private static Optional<ColorProfile> parse(IccDirectory icc) {
        try {
            if (icc.containsTag(IccDirectory.TAG_TAG_kTRC)) {
                return curve(icc, IccDirectory.TAG_TAG_kTRC).map(grey -> new ColorProfile(SRGB_PRIMARIES, grey));
            }
            double[][] primaries = Stream.of(
                            IccDirectory.TAG_TAG_rXYZ, IccDirectory.TAG_TAG_gXYZ, IccDirectory.TAG_TAG_bXYZ)
                    .flatMap(tag -> Stream.ofNullable(icc.getByteArray(tag)))
                    .map(ColorProfile::xyz)
                    .toArray(double[][]::new);
            List<ToneCurve> curves = Stream.of(
                            IccDirectory.TAG_TAG_rTRC, IccDirectory.TAG_TAG_gTRC, IccDirectory.TAG_TAG_bTRC)
                    .flatMap(tag -> curve(icc, tag).stream())
                    .toList();
            return primaries.length == 3 && curves.size() == 3 && determinant(primaries) != 0
                    ? Optional.of(new ColorProfile(primaries, curves))
                    : Optional.empty();
        } catch (RuntimeException cutShort) {
            return Optional.empty();
        }
    }

    private static Optional<ToneCurve> curve(IccDirectory icc, int tag) {
        return Optional.ofNullable(icc.getByteArray(tag)).flatMap(ToneCurve::parse);
    }

    private static double[] xyz(byte[] tag) {
        return IntStream.of(8, 12, 16)
                .mapToDouble(at -> ByteBuffer.wrap(tag).getInt(at) / 65536.0)
                .toArray();
    }

    private static double determinant(double[][] m) {
        return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
                - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
                + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
    }

    /** Whether its red, green and blue are not those of sRGB, as in Display P3 and Adobe RGB. */
    public boolean hasOtherPrimaries() {
        return IntStream.range(0, 9)
                .anyMatch(i -> Math.abs(matrix[i / 3][i % 3] - (i / 3 == i % 3 ? 1 : 0)) > SRGB_TOLERANCE);
    }

    private boolean hasOtherCurves() {
        return curves.stream()
                .anyMatch(curve -> IntStream.range(0, 256)
                        .mapToDouble(level -> level / 255.0)
                        .anyMatch(x -> Math.abs(curve.light(x) - SRGB_CURVE.light(x)) > SRGB_TOLERANCE));
    }

    /** The same colours in sRGB, clipped where they lie outside it. Grey stays grey, and alpha as it is. */
    public Texture toSrgb(Texture stored, Workers workers) {
        if (!hasOtherPrimaries() && !hasOtherCurves()) {
            return stored;
        }
        float[][] light = new float[3][Samples.ONE + 1];
        workers.forEach(3, plane -> {
            for (int sample = 0; sample <= Samples.ONE; sample++) {
                light[plane][sample] = (float) curves.get(plane).light((double) sample / Samples.ONE);
            }
        });
        int width = stored.width();
        short[] reds = stored.colorPlane(0);
        short[] greens = stored.colorPlane(1);
        short[] blues = stored.colorPlane(2);
        return new RenderContext(stored.size(), workers)
                .paint(stored.withoutAlpha().channels(), (y, rows) -> {
                    for (int plane = 0; plane < rows.length; plane++) {
                        float[] shares = matrix[plane];
                        for (int x = 0, at = y * width; x < width; x++, at++) {
                            rows[plane][x] = Floats.saturate(shares[0] * light[0][reds[at]]
                                    + shares[1] * light[1][greens[at]]
                                    + shares[2] * light[2][blues[at]]);
                        }
                        workers.rows().tones().encode(rows[plane], 0, width);
                    }
                })
                .withAlphaOf(stored);
    }
}
