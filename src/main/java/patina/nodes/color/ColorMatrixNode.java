package patina.nodes.color;

import java.util.ArrayList;
import java.util.List;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.RowOperation;
import patina.texture.Channels;
import patina.texture.Matrix;
import patina.texture.RenderContext;

/** Makes each channel a weighted sum of red, green, blue and alpha, plus an offset. */
final class ColorMatrixNode extends PixelNode {
    private static final int ALPHA = 3;
    private static final int OFFSET = 4;
    private static final Matrix IDENTITY = colors(1, 0, 0, 0, 1, 0, 0, 0, 1);

    private final Input image = input("image", "The picture whose channels are mixed.");
    private final Param<Matrix> weights = matrix(
                    "matrix",
                    IDENTITY,
                    ParamKind.MatrixKind.named(
                            List.of("red", "green", "blue", "alpha"),
                            List.of("red", "green", "blue", "alpha", "offset")),
                    "Each row makes one channel: a weight for each old channel, then a number to add.")
            .start("Unchanged", IDENTITY)
            .start("Sepia", colors(0.393f, 0.769f, 0.189f, 0.349f, 0.686f, 0.168f, 0.272f, 0.534f, 0.131f))
            .start("Swap red and blue", colors(0, 0, 1, 0, 1, 0, 1, 0, 0))
            .start("Flip green", Matrix.of(5, 1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0));

    ColorMatrixNode() {
        super("color-matrix", Category.COLOR, "Mixes the channels with a matrix.");
        alsoCalled("ColorMatrixTransform", "Channel Mixer", "Channel Shuffle", "Swap Channels", "Swizzle");
    }

    /** From three rows of three weights, leaving alpha alone. */
    private static Matrix colors(float... weights) {
        float[] cells = new float[20];
        for (int row = 0; row < 3; row++) {
            System.arraycopy(weights, 3 * row, cells, 5 * row, 3);
        }
        cells[5 * ALPHA + ALPHA] = 1;
        return Matrix.of(5, cells);
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Channels from = args.get(image).channels();
        List<List<Float>> sums =
                args.get(weights).rows().stream().map(row -> fold(row, from)).toList();
        boolean color = sums.subList(0, ALPHA).stream().distinct().count() > 1;
        boolean keepsAlpha = sums.get(ALPHA).equals(fold(IDENTITY.rows().get(ALPHA), from));
        Channels to = Channels.of(color, !keepsAlpha);
        return RowOperation.converting(image, from, to, () -> (rows, sources) -> {
            float[][] old = sources[0];
            for (int plane = 0; plane < rows.length; plane++) {
                List<Float> sum = sums.get(plane == to.colors() ? ALPHA : plane);
                RowMath.scale(rows[plane], old[0], sum.get(0), sum.get(old.length));
                for (int term = 1; term < old.length; term++) {
                    RowMath.add(rows[plane], old[term], sum.get(term));
                }
            }
        });
    }

    /** A row of the matrix as one weight for each plane that the picture has, then the offset. */
    private static List<Float> fold(List<Float> row, Channels channels) {
        List<Float> sum = new ArrayList<>(
                channels.isColor() ? row.subList(0, ALPHA) : List.of(row.get(0) + row.get(1) + row.get(2)));
        sum.addAll(channels.hasAlpha() ? row.subList(ALPHA, OFFSET + 1) : List.of(row.get(ALPHA) + row.get(OFFSET)));
        return sum;
    }
}
