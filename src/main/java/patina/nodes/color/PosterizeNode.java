package patina.nodes.color;

import java.util.List;
import patina.algorithm.raster.AntialiasedFloor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Rounds each colour channel to a few evenly spaced levels. */
final class PosterizeNode extends WholeImageNode {
    private final Input image = input("image", "The picture to reduce.");
    private final Param<Integer> steps =
            integer("steps", 5, range(2, 256).slider(2, 32), "Levels in each channel, black and white included.");
    private final Param<Float> phase =
            real("phase", 0, range(-1, 1), "Moves the borders between levels, in steps: above 0 brightens.");
    private final Param<Float> softness =
            real("softness", 0, range(0, 1), "The share of each step that is a slope, for terraces.");
    private final Param<Boolean> antialias =
            toggle("antialias", true, "Smooths the borders over one pixel, however low the softness.");

    PosterizeNode() {
        super("posterize", Category.COLOR, "Reduces each channel to a few levels.");
        alsoCalled("Bitcrusher", "Quantize", "Terrace", "Steps");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        int count = args.get(steps);
        float shift = args.get(phase);
        Texture stepped = context.paint(source.withoutAlpha().channels(), () -> {
            List<AntialiasedFloor> planes = source.withoutAlpha().planes().stream()
                    .<RenderContext.GreyPainter>map(plane -> (y, row) -> {
                        context.workers().rows().unpack(plane, y * row.length, row, 0, row.length);
                        RowMath.scale(row, row, count, shift);
                    })
                    .map(field -> new AntialiasedFloor(field, context, args.get(softness), args.get(antialias)))
                    .toList();
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    planes.get(plane).paint(y, rows[plane]);
                    RowMath.scale(rows[plane], rows[plane], 1f / (count - 1), 0);
                }
            };
        });
        return stepped.withAlphaOf(source);
    }
}
