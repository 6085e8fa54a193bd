package patina.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static patina.codec.SampleContainers.big;
import static patina.codec.SampleContainers.exr;
import static patina.codec.SampleContainers.little;
import static patina.codec.SampleContainers.psd;
import static patina.codec.SampleContainers.psdResource;
import static patina.codec.SampleContainers.tiff;
import static patina.codec.SampleFiles.ascii;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.join;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.color.LinearLight;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class ColorProfileTest extends ReadingTest {
    /** The XYZ of red, green and blue, as profiles give them. */
    private static final double[] P3 = {0.51512, 0.2412, -0.00105, 0.29198, 0.69225, 0.04189, 0.1571, 0.06657, 0.78407};

    private static final double[] ADOBE = {
        0.60974, 0.31111, 0.01947, 0.20528, 0.62567, 0.06087, 0.14919, 0.06322, 0.74457
    };
    private static final double[] SRGB = {0.43604, 0.22249, 0.01392, 0.38512, 0.7169, 0.09706, 0.14305, 0.06061, 0.71393
    };

    /** Into linear sRGB, as the spaces' chromaticities give them. */
    private static final double[] FROM_P3 = {1.22494, -0.22494, 0, -0.04206, 1.04206, 0, -0.01964, -0.07864, 1.09827};

    private static final double[] FROM_ADOBE = {1.39836, -0.39836, 0, 0, 1, 0, 0, -0.04293, 1.04293};

    private static final byte[] SRGB_CURVE =
            join(ascii("para"), big(2, 0, 0, 3, 0), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045));

    private static final Texture COLORS = Pictures.random(40, 10, Channels.RGBA, 1);

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tiff", "webp", "psd"})
    void displayP3IsFoundInEveryFormatAndLeavesTheStoredSamplesAlone(String format) throws IOException {
        Path file = save(tagged(format, profile(P3, SRGB_CURVE)));
        assertThat(Pictures.at(ImageReader.read(file), 0, 0, 0)).isCloseTo(200 / 255.0, within(2 / 255.0));
        expectConversion(ColorProfile.of(file).orElseThrow(), stored -> LinearLight.of((float) stored), FROM_P3);
    }

    @Test
    void adobeRgbIsConvertedByItsGammaOrATableOfIt() throws IOException {
        ToneCurve gamma = stored -> Math.pow(stored, 563 / 256.0);
        long[] table = new long[1024];
        Arrays.setAll(table, i -> Math.round(65535 * gamma.light(i / 1023.0)));
        for (long[] entries : List.of(new long[] {563}, table)) {
            byte[] curve = join(ascii("curv"), big(4, 0, entries.length), big(2, entries));
            expectConversion(of(tagged("png", profile(ADOBE, curve))), gamma, FROM_ADOBE);
        }
    }

    @Test
    void aCamerasMarkStandsForAdobeRgb() throws IOException {
        // Three directories of one entry each: the first, EXIF's, and that for interoperability.
        byte[] exif = join(
                ascii("Exif\0\0II*\0"),
                little(4, 8),
                join(little(2, 1, 0x8769, 4), little(4, 1, 26, 0)),
                join(little(2, 1, 0xa005, 4), little(4, 1, 44, 0)),
                join(little(2, 1, 1, 2), little(4, 4), ascii("R03\0"), little(4, 0)));
        expectConversion(
                of(SampleFiles.withSegment(jpeg(), 0xe1, exif)), stored -> Math.pow(stored, 563 / 256.0), FROM_ADOBE);
    }

    @Test
    void srgbAndUntaggedFilesAreLeftAsTheyAre() throws IOException {
        for (byte[] file : List.of(tagged("png", profile(SRGB, SRGB_CURVE)), jpeg())) {
            assertThat(of(file).hasOtherPrimaries()).isFalse();
            assertThat(of(file).toSrgb(COLORS, NodeRig.WORKERS)).isSameAs(COLORS);
        }
    }

    @Test
    void greysStayGreyAndWhiteStaysWhite() throws IOException {
        Texture greys = Pictures.of(256, 1, Channels.RGB, (x, y, plane) -> x / 255.0);
        Texture converted = of(tagged("png", profile(P3, SRGB_CURVE))).toSrgb(greys, NodeRig.WORKERS);
        assertThat(levels(converted)).isEqualTo(levels(greys));
        assertThat(converted.pixel(255, 0)).isEqualTo(greys.pixel(255, 0));
    }

    @Test
    void openExrIsLinearLight() throws IOException {
        byte[] file = exr(0, 1, 0, List.of("Y"), LinearLight.of(0.4f));
        assertThat(levels(of(file).toSrgb(read(file), NodeRig.WORKERS))).containsExactly(102);
    }

    @Test
    void aProfileThatCannotBeAppliedGivesAWarningAndTheStoredColours() throws IOException {
        for (byte[] curve : List.of(ascii("mAB \0\0\0\0"), join(ascii("curv"), big(4, 0, 9000)))) {
            NodeRig rig = NodeRig.node("image")
                    .set("path", save(tagged("png", profile(P3, curve))).toString())
                    .size(1, 1);
            assertThat(rig.warnings()).isEmpty();
            assertThat(rig.set("to-srgb", true).warnings())
                    .singleElement()
                    .asString()
                    .contains("colour profile");
            assertThat(levels(rig.render())).containsExactly(200, 20, 50);
        }
    }

    private ColorProfile of(byte[] file) throws IOException {
        return ColorProfile.of(save(file)).orElseThrow();
    }

    /** Compares in linear light, where the rounding of a profile's numbers counts the same everywhere. */
    private static void expectConversion(ColorProfile profile, ToneCurve curve, double[] matrix) {
        Texture expected = Pictures.of(40, 10, Channels.RGB, (x, y, plane) -> {
            double light = 0;
            for (int from = 0; from < 3; from++) {
                light += matrix[3 * plane + from] * curve.light(Pictures.at(COLORS, x, y, from));
            }
            return light;
        });
        Texture converted = profile.toSrgb(COLORS, NodeRig.WORKERS);
        Texture found = Pictures.of(
                40, 10, Channels.RGB, (x, y, plane) -> LinearLight.of((float) Pictures.at(converted, x, y, plane)));
        assertThat(profile.hasOtherPrimaries()).isTrue();
        assertThat(Pictures.stepsApart(found, expected)).isLessThan(32);
        assertThat(converted.alphaPlane()).isEqualTo(COLORS.alphaPlane());
    }

    /** Its first pixel is 200, 20, 50. */
    private static byte[] tagged(String format, byte[] profile) throws IOException {
        return switch (format) {
            case "png" -> {
                ByteArrayOutputStream deflated = new ByteArrayOutputStream();
                try (OutputStream out = new DeflaterOutputStream(deflated)) {
                    out.write(profile);
                }
                byte[] chunk = SampleFiles.chunk("iCCP", join(ascii("any\0\0"), deflated.toByteArray()));
                yield SampleFiles.png(1, 1, 8, 2, bytes(0, 200, 20, 50), chunk);
            }
            case "jpeg" -> SampleFiles.withSegment(jpeg(), 0xe2, join(ascii("ICC_PROFILE\0"), bytes(1, 1), profile));
            case "tiff" -> tiff(1, 3, 8, bytes(200, 20, 50), Map.of(262, new int[] {2}, 34675, profile));
            case "webp" -> SampleContainers.extendedWebp(SampleFiles.stripedWebp(4, 1), 4, 1, 0x20, "ICCP", profile);
            default -> psd(1, 3, 8, 3, psdResource(1039, profile), bytes(), bytes(0, 0, 200, 20, 50));
        };
    }

    private static byte[] jpeg() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, 0xc81432);
        return SampleFiles.written(image, "jpeg", false);
    }

    private static byte[] profile(double[] primaries, byte[] curve) {
        byte[] white = fixed(0.9642, 1, 0.8249);
        List<String> names = List.of("wtpt", "rXYZ", "gXYZ", "bXYZ", "rTRC", "gTRC", "bTRC");
        int start = 132 + 12 * names.size();
        byte[] table = big(4, names.size());
        byte[] data = {};
        for (int i = 0; i < names.size(); i++) {
            byte[] tag = i > 3
                    ? curve
                    : join(
                            ascii("XYZ \0\0\0\0"),
                            i == 0 ? white : fixed(Arrays.copyOfRange(primaries, 3 * i - 3, 3 * i)));
            table = join(table, ascii(names.get(i)), big(4, start + data.length, tag.length));
            data = join(data, tag);
        }
        byte[] header = join(
                big(4, start + data.length, 0, 0x04000000),
                ascii("mntrRGB XYZ "),
                big(2, 2026, 1, 1, 0, 0, 0),
                ascii("acsp"),
                new byte[28],
                white);
        return join(Arrays.copyOf(header, 128), table, data);
    }

    private static byte[] fixed(double... values) {
        return big(
                4,
                Arrays.stream(values)
                        .mapToLong(value -> Math.round(value * 65536))
                        .toArray());
    }
}
