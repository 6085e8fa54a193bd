package patina.nodes.pattern;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import patina.algorithm.pattern.GlyphOutlines;
import patina.algorithm.raster.Rasteriser;
import patina.node.Args;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.Version;
import patina.node.form.Handles;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;

/** Lettering. */
final class TextNode extends DrawingNode implements ShowsHandles {
    enum Weight {
        LIGHT,
        REGULAR,
        SEMI_BOLD,
        BOLD
    }

    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    private static final int LONGEST = 10_000;
    private static final int MOST_NAMED = 10;

    private final Param<String> text = text("text", "Patina", "What to write. It may have several lines.");
    private final Param<String> font =
            path("font", "A TrueType or OpenType file. Without one, the built-in font Inter.");
    private final Param<Weight> weight = choice("weight", Weight.BOLD, "Heaviness of the built-in font.")
            .when(values -> values.get(font).isBlank());
    private final Param<Boolean> italic = toggle("italic", false, "Slants the built-in font.")
            .when(values -> values.get(font).isBlank());
    private final Param<Float> size = real("size", 0.25f, length(0, 4).slider(0.01f, 1), "Height of the font's em.");
    private final Param<Axes<Float>> position = realPerAxis(
            "position", Axes.both(0.5f), position(), "Where the lines are aligned, halfway down the block of text.");
    private final Param<Align> align = choice("align", Align.CENTER, "Which part of each line lies at the position.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Turns the text about the position.");
    private final Param<Float> stretch =
            real("stretch", 1, range(0.05f, 16).slider(0.5f, 2), "Makes the letters wider or narrower.");
    private final Param<Float> tracking =
            real("tracking", 0, range(-1, 4).slider(-0.1f, 0.5f), "Extra space between letters, in ems.");
    private final Param<Float> leading =
            real("leading", 1.2f, range(0, 16).slider(0.5f, 3), "From one line to the next, in ems.");
    private final Param<Boolean> wrap = toggle("wrap", true, "What leaves one side comes in at the other.");
    private final Version tabStops = version(2, "A tab moves the text on to the next tab stop.");

    TextNode() {
        super("text", "Lettering, in the built-in font or one from a file.");
        alsoCalled("Font", "Label", "Letters");
    }

    @Override
    Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context) {
        if (args.get(text).length() > LONGEST) {
            throw new NodeException("the text has " + args.get(text).length() + " characters; the most is " + LONGEST);
        }
        GlyphOutlines face = face(args);
        List<String> lines = args.get(text).lines().toList();
        double lineStep = args.get(leading) * (double) GlyphOutlines.EM;
        double baseline = (face.capitalHeight() - (lines.size() - 1) * lineStep) / 2;
        Path2D block = new Path2D.Double();
        for (String words : lines) {
            context.workers().checkCancelled();
            double spacing = args.get(tracking) * (double) GlyphOutlines.EM;
            GlyphOutlines.Line line = args.has(tabStops) ? face.tabbedLine(words, spacing) : face.line(words, spacing);
            double left =
                    switch (args.get(align)) {
                        case LEFT -> 0;
                        case CENTER -> -line.advance() / 2;
                        case RIGHT -> -line.advance();
                    };
            block.append(line.outline().getPathIterator(AffineTransform.getTranslateInstance(left, baseline)), false);
            baseline += lineStep;
        }
        Placement at = Placement.of(args.get(position), args.get(angle), context.size());
        float tall = context.pixels(args.get(size)) / GlyphOutlines.EM;
        float wide = tall * args.get(stretch);
        block.transform(new AffineTransform(
                wide * at.cos(), wide * at.sin(), -tall * at.sin(), tall * at.cos(), at.x(), at.y()));
        return new Rasteriser(block, args.get(wrap), context)::painter;
    }

    @Override
    public List<String> warnings(Args args) {
        // The built-in font has all of ASCII, which spares most graphs from loading it before they render.
        boolean plain = args.get(font).isBlank() && args.get(text).matches("[ -~\\t\\r\\n]*");
        if (plain || args.get(text).length() > LONGEST) {
            return List.of();
        }
        List<Integer> missing = face(args).missingCharacters(args.get(text));
        if (missing.isEmpty()) {
            return List.of();
        }
        String names =
                missing.stream().limit(MOST_NAMED).map(TextNode::describe).collect(Collectors.joining(", "));
        String rest = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
        return List.of("the font lacks " + names + rest + "; choose a font file that has them");
    }

    /** With its code, since the terminal or the editor may lack the character too. */
    private static String describe(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        int type = Character.getType(character);
        boolean printable = type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
        return printable ? Character.toString(character) + " (" + code + ")" : code;
    }

    @Override
    public List<Handle> handles(Values values, Size picture) {
        Placement at = Placement.of(values.get(position), values.get(angle), picture);
        return List.of(
                Handles.place("Centre", position, values),
                at.arm(
                        "Size and angle",
                        values.get(size) * picture.width(),
                        0,
                        to -> values.with(angle, at.degreesTo(to)).with(size, at.distanceTo(to) / picture.width())));
    }

    private GlyphOutlines face(Args args) {
        try {
            return args.file(font).map(GlyphOutlines::read).orElseGet(() -> GlyphOutlines.inter(style(args)));
        } catch (GlyphOutlines.FontException e) {
            throw new NodeException(Objects.requireNonNull(e.getMessage()), e);
        }
    }

    private String style(Args args) {
        String slant = args.get(italic) ? "Italic" : "";
        return switch (args.get(weight)) {
            case LIGHT -> "Light" + slant;
            case REGULAR -> slant.isEmpty() ? "Regular" : slant;
            case SEMI_BOLD -> "SemiBold" + slant;
            case BOLD -> "Bold" + slant;
        };
    }
}
