package patina.nodes.transform;

import patina.algorithm.resample.Affine;
import patina.algorithm.resample.NormalTurn;
import patina.algorithm.resample.Remap;
import patina.algorithm.resample.RemapSource;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.MovesPixels;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.AreaAverage;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.Vectors;

/** Reduces a picture to a coarse grid of flat cells. */
final class PixelateNode extends WholeImageNode implements MovesPixels {
    enum Pick {
        AVERAGE,
        CENTER
    }

    private final Input image = input("image", "The picture to coarsen.");
    private final Param<Integer> columns =
            integer("columns", 32, range(1, Size.MAX_SIDE).slider(2, 256), "Cells across the tile.");
    private final Param<Boolean> square =
            toggle("square", true, "Takes the number of rows that makes the cells most nearly square.");
    private final Param<Integer> rows = integer(
                    "rows", 32, range(1, Size.MAX_SIDE).slider(2, 256), "Cells down the tile.")
            .when(square, false);
    private final Param<Pick> pick =
            choice("sample", Pick.AVERAGE, "A cell takes the average of its pixels, or the one at its centre.");
    private final Param<Boolean> smooth = toggle("smooth", false, "Fades from cell to cell, as a small texture would.");
    private final Param<Vectors> vectors = declare(VECTORS);

    PixelateNode() {
        super("pixelate", Category.TRANSFORM, "Redraws a picture in large pixels.");
        alsoCalled("Downsample", "Mosaic", "Pixelize");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        int across = args.get(columns);
        int down = args.get(square) ? Math.round((float) across * context.height() / context.width()) : args.get(rows);
        Size grid = new Size(Math.min(across, context.width()), Math.max(1, Math.min(down, context.height())));
        Texture cells = args.get(pick) == Pick.AVERAGE
                ? AreaAverage.resize(args.get(image), context.resized(grid))
                : stretch(args.get(image), Sampler.Filter.NEAREST, context.resized(grid));
        Texture large = args.get(smooth)
                ? stretch(cells, Sampler.Filter.BILINEAR, context)
                : AreaAverage.resize(cells, context);
        return NormalTurn.normalized(large, args.get(vectors), context);
    }

    private static Texture stretch(Texture texture, Sampler.Filter filter, RenderContext context) {
        Affine mapping = Affine.IDENTITY.resized(context.size(), texture.size());
        return Remap.affine(new RemapSource(texture, Edges.WRAP, filter), mapping, context);
    }
}
