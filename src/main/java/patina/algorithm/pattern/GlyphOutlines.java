package patina.algorithm.pattern;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import patina.file.FileException;

/** The outlines of a font's glyphs, at a size so large that no machine's hinting or rounding shows. */
public final class GlyphOutlines {
    /** The height of the em square, in the units of {@link #line}. */
    public static final int EM = 2048;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<String, GlyphOutlines> BUILT_IN = new ConcurrentHashMap<>();
    private static final String FONT_CONFIGURATION = "sun.awt.fontconfig";
    private static final int LARGEST_FILE = 128 << 20;

    /** From one tab stop to the next: about eight spaces, as in CSS, but the same in every font. */
    private static final double TAB_WIDTH = 2 * EM;

    // The JDK copies each font that it loads to a temporary file, so a slider drag must not load one for every step.
    private static @Nullable GlyphOutlines lastRead;
    private static byte[] lastBytes = new byte[0];

    /** A line of text on the baseline y = 0, from x = 0 to its advance. */
    public record Line(Path2D outline, double advance) {}

    /** A font cannot be loaded. The message tells the user why. */
    public static final class FontException extends RuntimeException {
        private FontException(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private final Font font;

    private GlyphOutlines(Font font) {
        this.font = font.deriveFont(Map.of(TextAttribute.SIZE, EM, TextAttribute.KERNING, TextAttribute.KERNING_ON));
    }

    /** A style of Inter, such as {@code BoldItalic}. */
    public static GlyphOutlines inter(String style) {
        return BUILT_IN.computeIfAbsent("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf", resource -> {
            try (InputStream bytes =
                    Objects.requireNonNull(GlyphOutlines.class.getResourceAsStream(resource), resource)) {
                return load(bytes);
            } catch (IOException | FontFormatException e) {
                throw new FontException("cannot load the built-in font: " + e.getMessage(), e);
            }
        });
    }

    public static synchronized GlyphOutlines read(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE) {
                throw new FontException(file + ": too large for a font", null);
            }
            if (lastRead == null || !Arrays.equals(bytes, lastBytes)) {
                lastRead = load(new ByteArrayInputStream(bytes));
                lastBytes = bytes;
            }
            return lastRead;
        } catch (IOException e) {
            throw new FontException(
                    Objects.requireNonNull(FileException.reading(file, e).getMessage()), e);
        } catch (FontFormatException e) {
            throw new FontException(file + ": not a TrueType or OpenType font", e);
        }
    }

    private static GlyphOutlines load(InputStream bytes) throws IOException, FontFormatException {
        try {
            doWithoutSystemFonts();
            return new GlyphOutlines(Font.createFont(Font.TRUETYPE_FONT, bytes));
        } catch (LinkageError | InternalError e) {
            throw new FontException(
                    "this Java cannot read fonts; it needs the FreeType and HarfBuzz libraries: " + e, e);
        }
    }

    /** On Linux the JDK refuses to read any font if fontconfig lists none, unless it is given a configuration. */
    private static synchronized void doWithoutSystemFonts() throws IOException {
        if (System.getProperty("os.name").equals("Linux") && System.getProperty(FONT_CONFIGURATION) == null) {
            Path file = Files.createTempFile("patina-fonts", ".properties");
            file.toFile().deleteOnExit();
            Files.writeString(file, "version=1\nsequence.allfonts=default\n");
            System.setProperty(FONT_CONFIGURATION, file.toString());
        }
    }

    public double capitalHeight() {
        double height = line("H", 0).outline().getBounds2D().getHeight();
        return height > 0 ? height : 0.7 * EM;
    }

    /** The code points of a text that would be drawn as the font's sign for a missing glyph, each once. */
    public List<Integer> missingCharacters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .distinct()
                .filter(character -> !font.canDisplay(character) && !hasSubstitute(character))
                .boxed()
                .toList();
    }

    /** Layout hides invisible characters, and builds some others from parts that the font has. */
    private boolean hasSubstitute(int character) {
        char[] alone = Character.toChars(character);
        GlyphVector glyphs = font.layoutGlyphVector(UNHINTED, alone, 0, alone.length, Font.LAYOUT_LEFT_TO_RIGHT);
        return Arrays.stream(glyphs.getGlyphCodes(0, glyphs.getNumGlyphs(), null))
                .noneMatch(glyph -> glyph == font.getMissingGlyphCode());
    }

    /**
     * A line in which each tab moves on to the first stop that is at least a space away. The stops of a right-to-left
     * line count from its right end.
     */
    public Line tabbedLine(String text, double tracking) {
        if (text.indexOf('\t') < 0) {
            return line(text, tracking);
        }
        boolean leftToRight = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        double space = line(" ", 0).advance();
        Path2D outline = new Path2D.Double();
        double start = 0;
        double end = 0;
        for (String column : text.split("\t", -1)) {
            Line part = line(column, tracking);
            end = start + (column.isEmpty() ? 0 : Math.max(0, part.advance()));
            AffineTransform move = AffineTransform.getTranslateInstance(leftToRight ? start : -end, 0);
            outline.append(part.outline().getPathIterator(move), false);
            start = (Math.floor((end + space) / TAB_WIDTH) + 1) * TAB_WIDTH;
        }
        outline.transform(AffineTransform.getTranslateInstance(leftToRight ? 0 : end, 0));
        return new Line(outline, end);
    }

    /** With {@code tracking} added between the glyphs. Right-to-left runs are put in their visual order. */
    public Line line(String text, double tracking) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] runs = new Integer[text.isEmpty() ? 0 : bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            runs[i] = i;
            levels[i] = (byte) bidi.getRunLevel(i);
        }
        if (runs.length > 1) {
            Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        }
        Path2D outline = new Path2D.Double();
        char[] characters = text.toCharArray();
        double x = 0;
        for (int run : runs) {
            int direction = bidi.getRunLevel(run) % 2 == 0 ? Font.LAYOUT_LEFT_TO_RIGHT : Font.LAYOUT_RIGHT_TO_LEFT;
            GlyphVector glyphs = font.layoutGlyphVector(
                    UNHINTED, characters, bidi.getRunStart(run), bidi.getRunLimit(run), direction);
            for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
                appendRounded(glyphs.getGlyphOutline(i), x, outline);
                x += tracking;
            }
            x += Math.rint(glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX());
        }
        return new Line(outline, x - tracking);
    }

    /** Whole units drop what versions of FreeType disagree about. */
    private static void appendRounded(Shape glyph, double x, Path2D outline) {
        double[] p = new double[6];
        for (PathIterator pieces = glyph.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            int type = pieces.currentSegment(p);
            for (int i = 0; i < p.length; i++) {
                p[i] = Math.rint(p[i]) + (i % 2 == 0 ? x : 0);
            }
            switch (type) {
                case PathIterator.SEG_MOVETO -> outline.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> outline.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> outline.quadTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> outline.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> outline.closePath();
            }
        }
    }
}
