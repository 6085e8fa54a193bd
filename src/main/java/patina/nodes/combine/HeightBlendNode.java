package patina.nodes.combine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.TextureCompositor;
import patina.algorithm.raster.AntialiasedFloor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.MultiOutputNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Mixes two pictures so that each shows where its height is the greater. */
final class HeightBlendNode extends MultiOutputNode {
    private final Input base = input("base", "The first picture.");
    private final Input layer = input("layer", "The second picture, which shows where it is higher.");
    private final Input baseHeight = optionalInput("base-height", "The base's height. Without it, its brightness is.");
    private final Input layerHeight =
            optionalInput("layer-height", "The layer's height. Without it, its brightness is.");
    private final Input mask = optionalInput("mask", "Sinks the layer where this is dark, so that it thins out.");
    private final Param<Float> offset = real("offset", 0, range(-1, 1), "Raises the layer, so that it covers more.");
    private final Param<Float> softness =
            real("softness", 0.05f, range(0, 1), "The difference in height over which the two mix.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    HeightBlendNode() {
        super(
                "height-blend",
                Category.COMBINE,
                "Shows whichever of two surfaces is higher, as sand fills the gaps between stones.");
        alsoCalled("Height Blend", "Material Height Blend", "Mix by height");
        output("image", "The two pictures, mixed.");
        output("height", "The higher of the two heights.");
        output("mask", "White where the layer shows, for blending other maps in the same way.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        Texture below = context.greyOf(masks.find(baseHeight, args, context).orElse(args.get(base)));
        Texture above = context.greyOf(masks.find(layerHeight, args, context).orElse(args.get(layer)));
        Optional<Texture> where = masks.find(mask, args, context);
        float lift = args.get(offset);
        Supplier<RenderContext.GreyPainter> leads = () -> {
            float[] other = new float[context.width()];
            return (y, row) -> {
                context.readGrey(above, y, row);
                context.readGrey(below, y, other);
                RowMath.add(row, other, -1);
                if (where.isPresent()) {
                    context.readGrey(where.get(), y, other);
                    RowMath.add(row, other, 1);
                }
                RowMath.scale(row, row, 1, where.isPresent() ? lift - 1 : lift);
            };
        };
        Texture shown = AntialiasedFloor.mask(leads, args.get(softness), true, context);
        Texture height = context.paint(Channels.GREY, () -> {
            RenderContext.GreyPainter lead = leads.get();
            float[] floor = new float[context.width()];
            return (y, rows) -> {
                lead.paint(y, rows[0]);
                RowMath.clamp(rows[0], 0, 1);
                context.readGrey(below, y, floor);
                RowMath.add(rows[0], floor, 1);
            };
        });
        Texture mixed = TextureCompositor.blend(
                args.get(base), args.get(layer), BlendMode.NORMAL, 1, Optional.of(shown), context);
        return List.of(mixed, height, shown);
    }
}
