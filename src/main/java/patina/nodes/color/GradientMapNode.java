package patina.nodes.color;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.ShowsGradient;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Colours a picture by looking its values up in a gradient. */
final class GradientMapNode extends WholeImageNode implements ShowsGradient {
    enum Source {
        BRIGHTNESS,
        PER_CHANNEL
    }

    private final Input image = input("image", "The picture whose values pick the colours.");
    private final Param<ColorGradient> gradient = gradient(
                    "gradient",
                    ColorGradient.evenly(0x1f1612, 0x6b4430, 0xc08f5a, 0xf4e8cf),
                    "The colours for black, at the left, to white. Its alpha multiplies the picture's.")
            .start("Black to white", ColorGradient.BLACK_TO_WHITE)
            .start("Stone", ColorGradient.evenly(0x2b2a29, 0x66635e, 0x94908a, 0xcfcbc2))
            .start("Rust", ColorGradient.evenly(0x24130d, 0x5e2a14, 0x9c4a1c, 0xcf8440))
            .start("Moss", ColorGradient.evenly(0x141c0c, 0x34471a, 0x66782c, 0xa9b05c))
            .start("Water", ColorGradient.evenly(0x06182e, 0x0f4c6b, 0x3c9fad, 0xdaf4f0))
            .start("Fire", ColorGradient.evenly(0x000000, 0x8a1405, 0xf06a0c, 0xffd23e, 0xffffff));
    private final Param<Source> source = choice(
            "source",
            Source.BRIGHTNESS,
            "Brightness picks a whole colour; per-channel looks red up in the gradient's red, and so on.");
    private final Version weighted = version(2, "Colours mix by their alpha, so a transparent stop tints nothing.");

    GradientMapNode() {
        super("gradient-map", Category.COLOR, "Colours a picture from a gradient.");
        alsoCalled("Colorize", "Range", "Color Ramp", "Palette");
    }

    @Override
    public ColorGradient asRendered(ColorGradient colors, int version) {
        return version >= weighted.number() ? colors.weightedByAlpha() : colors;
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture picture = args.get(image);
        boolean apart =
                args.get(source) == Source.PER_CHANNEL && picture.channels().isColor();
        Channels channels = args.get(gradient).channels().union(Channels.of(apart, false));
        List<short[]> keys = new ArrayList<>(apart ? picture.withoutAlpha().planes() : List.of());
        if (keys.size() < channels.count()) {
            keys.addAll(Collections.nCopies(
                    channels.count() - keys.size(), context.greyOf(picture).plane(0)));
        }
        ColorGradient colors = asRendered(args.get(gradient), args.values().version());
        Texture mapped = ToneTable.apply(ToneTable.of(colors, channels, context), keys, context);
        return channels.hasAlpha()
                ? AlphaNode.multiplyAlpha(mapped.withAlphaOf(picture), mapped.channel(channels.colors()), context)
                : mapped.withAlphaOf(picture);
    }
}
