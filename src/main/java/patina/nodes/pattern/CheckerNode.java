package patina.nodes.pattern;

import java.util.function.Supplier;
import patina.algorithm.raster.Waveform;
import patina.node.Args;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** A chessboard. */
final class CheckerNode extends DrawingNode {
    private static final Waveform EVERY_OTHER = Waveform.endless(t -> t < 0.5 ? 0 : 1);

    private final Param<Axes<Integer>> count = integerPerAxis(
            "count",
            Axes.both(8),
            range(1, 4096).slider(1, 64),
            "Squares across the tile. Only even numbers alternate across the seam.");

    CheckerNode() {
        super("checker", "A chessboard of two colours.");
        alsoCalled("Checkerboard", "Chequer", "Chessboard");
    }

    @Override
    Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context) {
        double perX = args.get(count).x() / 2.0 / context.width();
        double perY = args.get(count).y() / 2.0 / context.height();
        float[] odd = new float[context.width()];
        for (int x = 0; x < odd.length; x++) {
            odd[x] = EVERY_OTHER.mean((x + 0.5) * perX, perX);
        }
        return () -> (y, row) -> {
            float oddRow = EVERY_OTHER.mean((y + 0.5) * perY, perY);
            for (int x = 0; x < row.length; x++) {
                row[x] = odd[x] * oddRow + (1 - odd[x]) * (1 - oddRow);
            }
        };
    }
}
