package patina.nodes.color;

import java.util.Optional;
import java.util.function.BiConsumer;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.TextureCompositor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Sets, uses or removes alpha. */
final class AlphaNode extends WholeImageNode {
    enum Mode {
        SET,
        MULTIPLY,
        FLATTEN,
        REMOVE,
        PREMULTIPLY,
        UNPREMULTIPLY
    }

    private final Input image = input("image", "The picture whose alpha changes.");
    private final Input mask = optionalInput(
            "mask", "Its brightness is the alpha to set or multiply by. Without it, the picture's own is.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.SET,
            "Set and multiply take alpha from the mask; flatten lays the picture on a background; remove shows the"
                    + " colour under clear pixels; premultiply darkens colour by alpha; unpremultiply undoes it.");
    private final Param<Rgba> background =
            color("background", Rgba.BLACK, "What shows through the picture.").when(mode, Mode.FLATTEN);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    AlphaNode() {
        super("alpha", Category.COLOR, "Sets, removes or premultiplies transparency.");
        alsoCalled("PreMulAlpha", "Merge alpha", "Alpha Merge", "Set alpha", "Transparency");
    }

    static Texture multiplyAlpha(Texture image, Texture grey, RenderContext context) {
        Texture product = image.channels().hasAlpha() ? premultiply(grey.withAlphaOf(image), context) : grey;
        return image.withAlpha(product.plane(0));
    }

    static Texture premultiply(Texture image, RenderContext context) {
        return withAlphaRow(image, RowMath::multiply, context);
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        Texture matte = masks.find(mask, args, context).orElse(source);
        return switch (args.get(mode)) {
            case SET -> source.withAlpha(context.greyOf(matte).plane(0));
            case MULTIPLY -> multiplyAlpha(source, context.greyOf(matte), context);
            case FLATTEN ->
                TextureCompositor.blend(
                        context.fill(args.get(background)), source, BlendMode.NORMAL, 1, Optional.empty(), context);
            case REMOVE -> source.withoutAlpha();
            case PREMULTIPLY -> premultiply(source, context);
            case UNPREMULTIPLY -> withAlphaRow(source, RowMath::divide, context);
        };
    }

    /** Changes each row of colour with the row of alpha beside it. */
    private static Texture withAlphaRow(Texture image, BiConsumer<float[], float[]> change, RenderContext context) {
        if (!image.channels().hasAlpha()) {
            return image;
        }
        Channels colors = image.withoutAlpha().channels();
        Texture alpha = image.channel(colors.count());
        Texture changed = context.paint(colors, () -> {
            float[] opacity = new float[context.width()];
            return (y, rows) -> {
                context.read(image, y, colors, rows);
                context.readGrey(alpha, y, opacity);
                for (float[] row : rows) {
                    change.accept(row, opacity);
                }
            };
        });
        return changed.withAlphaOf(image);
    }
}
