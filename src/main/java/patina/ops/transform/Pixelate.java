package patina.ops.transform;

import patina.filter.remap.Affine;
import patina.filter.remap.Remap;
import patina.filter.remap.RemapSource;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.AreaAverage;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;

/** A coarse grid of flat cells. */
final class Pixelate extends Operator {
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

    Pixelate() {
        super("pixelate", Category.TRANSFORM, "Redraws a picture in large pixels.", "Downsample", "Mosaic", "Pixelize");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        int across = args.get(columns);
        int down = args.get(square) ? Math.round((float) across * frame.height() / frame.width()) : args.get(rows);
        Size grid = new Size(Math.min(across, frame.width()), Math.max(1, Math.min(down, frame.height())));
        Texture cells = args.get(pick) == Pick.AVERAGE
                ? AreaAverage.resize(args.get(image), frame.resized(grid))
                : stretch(args.get(image), Sampler.Filter.NEAREST, frame.resized(grid));
        return args.get(smooth) ? stretch(cells, Sampler.Filter.BILINEAR, frame) : AreaAverage.resize(cells, frame);
    }

    private static Texture stretch(Texture texture, Sampler.Filter filter, Frame frame) {
        Affine mapping = Affine.IDENTITY.resized(frame.size(), texture.size());
        return Remap.affine(new RemapSource(texture, Outside.WRAP, filter), mapping, frame);
    }
}
