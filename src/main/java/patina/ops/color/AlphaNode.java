package patina.ops.color;

import java.util.Optional;
import java.util.function.BiConsumer;
import patina.filter.BlendMode;
import patina.filter.Layering;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Sets, uses or removes alpha. */
final class AlphaNode extends Operator {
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
        super(
                "alpha",
                Category.COLOR,
                "Sets, removes or premultiplies transparency.",
                "PreMulAlpha",
                "Merge alpha",
                "Alpha Merge",
                "Set alpha",
                "Transparency");
    }

    static Texture multiplyAlpha(Texture image, Texture grey, Frame frame) {
        Texture product = image.channels().hasAlpha() ? premultiply(grey.withAlphaOf(image), frame) : grey;
        return Planes.withAlpha(image, product.plane(0));
    }

    static Texture premultiply(Texture image, Frame frame) {
        return withAlphaRow(image, RowMath::multiply, frame);
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture source = args.get(image);
        Texture matte = masks.find(mask, args, frame).orElse(source);
        return switch (args.get(mode)) {
            case SET -> Planes.withAlpha(source, frame.greyOf(matte).plane(0));
            case MULTIPLY -> multiplyAlpha(source, frame.greyOf(matte), frame);
            case FLATTEN ->
                Layering.blend(frame.fill(args.get(background)), source, BlendMode.NORMAL, 1, Optional.empty(), frame);
            case REMOVE -> source.withoutAlpha();
            case PREMULTIPLY -> premultiply(source, frame);
            case UNPREMULTIPLY -> withAlphaRow(source, RowMath::divide, frame);
        };
    }

    /** Changes each row of colour with the row of alpha beside it. */
    private static Texture withAlphaRow(Texture image, BiConsumer<float[], float[]> change, Frame frame) {
        if (!image.channels().hasAlpha()) {
            return image;
        }
        Channels colors = image.withoutAlpha().channels();
        Texture alpha = image.channel(colors.count());
        Texture changed = frame.paint(colors, () -> {
            float[] opacity = new float[frame.width()];
            return (y, rows) -> {
                frame.read(image, y, colors, rows);
                frame.readGrey(alpha, y, opacity);
                for (float[] row : rows) {
                    change.accept(row, opacity);
                }
            };
        });
        return changed.withAlphaOf(image);
    }
}
