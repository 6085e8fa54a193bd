package patina.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import patina.codec.image.UnsupportedImageException;
import patina.codec.reader.TgaReader;

/** The kinds of image file, told apart by their first bytes. */
enum ImageFormat {
    PNG("\u0089PNG\r\n\u001a\n"),
    JPEG("\u00ff\u00d8"),
    BMP("BM"),
    TIFF("II*\0", "MM\0*", "II+\0", "MM\0+"),
    WEBP("RIFF"),
    PSD("8BPS"),
    EXR("v/1\u0001"),
    RADIANCE("#?"),
    TGA,
    R16,
    /** GIF, or no image. */
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> signatures;

    ImageFormat(String... signatures) {
        this.signatures = List.of(signatures);
    }

    static ImageFormat of(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UnsupportedImageException("it is not a plain file");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(TgaReader.HEADER_BYTES);
        }
        if (start.length == 0) {
            throw new UnsupportedImageException("the file is empty");
        }
        String text = new String(start, StandardCharsets.ISO_8859_1);
        ImageFormat signed = Arrays.stream(values())
                .filter(format -> format.signatures.stream().anyMatch(text::startsWith))
                .findFirst()
                .orElse(OTHER);
        // Raw heights can start with any bytes, and only PNG's signature is too long to turn up by chance.
        if (signed != PNG && file.toString().toLowerCase(Locale.ROOT).endsWith(".r16")) {
            return R16;
        }
        return TgaReader.isHeader(start) ? TGA : signed;
    }
}
