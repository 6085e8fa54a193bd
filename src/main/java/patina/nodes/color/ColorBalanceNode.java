package patina.nodes.color;

import java.util.List;
import java.util.stream.Stream;
import patina.algorithm.color.ToneTable;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;

/** Tints the shadows, the midtones and the highlights separately. */
final class ColorBalanceNode extends PixelNode {
    private final Input image = input("image", "The picture to tint.");
    private final List<List<Param<Float>>> bands = Stream.of("shadows", "midtones", "highlights")
            .map(band ->
                    List.of(shift(band, "red", "cyan"), shift(band, "green", "magenta"), shift(band, "blue", "yellow")))
            .toList();
    private final Param<Boolean> keepBrightness =
            toggle("keep-brightness", true, "Changes only the colour of greys, not how bright they are.");

    ColorBalanceNode() {
        super("color-balance", Category.COLOR, "Tints the shadows, midtones and highlights.");
        alsoCalled("ColorBalance", "Grade", "Split toning");
    }

    private Param<Float> shift(String band, String color, String opposite) {
        return real(
                band + "-" + color,
                0,
                range(-1, 1),
                "Moves the " + band + " towards " + color + ", or below 0 towards " + opposite + ".");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        List<float[]> shifts = bands.stream().map(band -> shifts(args, band)).toList();
        boolean tinted = shifts.stream().anyMatch(shift -> shift[0] != shift[1] || shift[1] != shift[2]);
        return AffectedChannels.COLOR.adjust(
                image,
                args.get(image).channels().union(Channels.of(tinted, false)),
                plane -> table(shifts.get(0)[plane], shifts.get(1)[plane], shifts.get(2)[plane], context));
    }

    private float[] shifts(Args args, List<Param<Float>> band) {
        float red = args.get(band.get(0));
        float green = args.get(band.get(1));
        float blue = args.get(band.get(2));
        float luma = args.get(keepBrightness) ? Rgba.luma(red, green, blue) : 0;
        return new float[] {red - luma, green - luma, blue - luma};
    }

    /** A full shift moves the middle of its band by a quarter. */
    private static ToneTable table(float shadows, float midtones, float highlights, RenderContext context) {
        return ToneTable.of(
                value -> {
                    float dark = Floats.smoothstep(1 - 2 * value);
                    float bright = Floats.smoothstep(2 * value - 1);
                    return value + (shadows * dark + midtones * (1 - dark - bright) + highlights * bright) / 4;
                },
                context);
    }
}
