package patina.ops.combine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patina.filter.BlendMode;
import patina.filter.Layering;
import patina.filter.Staircase;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Masks;
import patina.op.MultiOperator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Two surfaces, each showing where it is the higher. */
final class HeightBlend extends MultiOperator {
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

    HeightBlend() {
        super(
                "height-blend",
                Category.COMBINE,
                "Shows whichever of two surfaces is higher, as sand fills the gaps between stones.",
                "Height Blend",
                "Material Height Blend",
                "Mix by height");
        output("image", "The two pictures, mixed.");
        output("height", "The higher of the two heights.");
        output("mask", "White where the layer shows, for blending other maps in the same way.");
    }

    @Override
    public List<Texture> renderAll(Args args, Frame frame) {
        Texture below = frame.greyOf(masks.find(baseHeight, args, frame).orElse(args.get(base)));
        Texture above = frame.greyOf(masks.find(layerHeight, args, frame).orElse(args.get(layer)));
        Optional<Texture> where = masks.find(mask, args, frame);
        float lift = args.get(offset);
        Supplier<Frame.GreyPainter> leads = () -> {
            float[] other = new float[frame.width()];
            return (y, row) -> {
                frame.readGrey(above, y, row);
                frame.readGrey(below, y, other);
                RowMath.add(row, other, -1);
                if (where.isPresent()) {
                    frame.readGrey(where.get(), y, other);
                    RowMath.add(row, other, 1);
                }
                RowMath.scale(row, row, 1, where.isPresent() ? lift - 1 : lift);
            };
        };
        Texture shown = Staircase.mask(leads, args.get(softness), true, frame);
        Texture height = frame.paint(Channels.GREY, () -> {
            Frame.GreyPainter lead = leads.get();
            float[] floor = new float[frame.width()];
            return (y, rows) -> {
                lead.paint(y, rows[0]);
                RowMath.clamp(rows[0], 0, 1);
                frame.readGrey(below, y, floor);
                RowMath.add(rows[0], floor, 1);
            };
        });
        Texture mixed = Layering.blend(args.get(base), args.get(layer), BlendMode.NORMAL, 1, Optional.of(shown), frame);
        return List.of(mixed, height, shown);
    }
}
