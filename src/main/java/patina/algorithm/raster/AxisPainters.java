package patina.algorithm.raster;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.RenderContext;

/** Saves a painter work where its pattern changes along one axis only. Each thread needs its own painter. */
public final class AxisPainters {
    private AxisPainters() {}

    /** For a pattern that changes only from left to right. Has one row painted, and copies it. */
    public static RenderContext.Painter across(RenderContext.Painter painter, int planes, int width) {
        float[][] first = new float[planes][width];
        painter.paint(0, first);
        return (y, rows) -> RowMath.copy(rows, first);
    }

    /** For a pattern that changes only from top to bottom. Has rows of one pixel painted, and stretches them. */
    public static RenderContext.Painter down(RenderContext.Painter painter, int planes) {
        float[][] first = new float[planes][1];
        return (y, rows) -> {
            painter.paint(y, first);
            for (int plane = 0; plane < planes; plane++) {
                Arrays.fill(rows[plane], first[plane][0]);
            }
        };
    }
}
