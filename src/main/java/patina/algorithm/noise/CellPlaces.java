package patina.algorithm.noise;

import java.util.concurrent.atomic.AtomicIntegerArray;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Paints where in its Voronoi cell each pixel lies. A cell's box is measured from its pixels, which serves every
 * metric, gap and rounding alike.
 *
 * @param roundness as for {@link Voronoi.Walker#distances}
 * @param inset the distance from the border at which a cell begins, in shorter sides of a square
 */
public record CellPlaces(Voronoi voronoi, float roundness, float inset, RenderContext context) {
    /** Boxes are gathered as whole numbers, whose maximum does not depend on the order of the threads. */
    private static final float STEPS_PER_PIXEL = 256;

    /** Keeps those numbers above 0, which an empty box holds. */
    private static final int ORIGIN = 1 << 28;

    /**
     * Red and green are the place in the cell's box, blue its grey, and alpha 0 between cells.
     *
     * @param drawn for each cell, 1 if it is drawn and else 0
     */
    public Texture paint(float[] greys, float[] drawn) {
        AtomicIntegerArray reaches = reaches(greys.length);
        return context.paint(Channels.RGBA, () -> {
            Voronoi.Walker walker = voronoi.new Walker();
            float[] squares = new float[context.width()];
            float[] borders = new float[context.width()];
            return (y, rows) -> {
                walker.startRow(y);
                for (int x = 0; x < borders.length; ) {
                    int end = startRun(walker, x, squares, borders);
                    int cell = walker.cell();
                    float left = reach(reaches, 4 * cell);
                    float top = reach(reaches, 4 * cell + 2);
                    float width = Math.max(1, left + reach(reaches, 4 * cell + 1));
                    float down = (top + walker.pixelsDown()) / Math.max(1, top + reach(reaches, 4 * cell + 3));
                    float first = left + walker.pixelsRight();
                    for (int i = 0; x < end; x++, i++) {
                        rows[0][x] = (first + i) / width;
                        rows[1][x] = down;
                        rows[2][x] = greys[cell];
                        rows[3][x] = isInside(borders[x]) ? drawn[cell] : 0;
                    }
                }
            };
        });
    }

    /** For each cell, how far its pixels reach from its point: to the left, to the right, up and down. */
    private AtomicIntegerArray reaches(int cells) {
        AtomicIntegerArray reaches = new AtomicIntegerArray(4 * cells);
        context.forEachRow(() -> {
            Voronoi.Walker walker = voronoi.new Walker();
            float[] squares = new float[context.width()];
            float[] borders = new float[context.width()];
            return y -> {
                walker.startRow(y);
                for (int x = 0, end; x < borders.length; x = end) {
                    end = startRun(walker, x, squares, borders);
                    int first = x;
                    int last = end - 1;
                    while (first <= last && !isInside(borders[first])) {
                        first++;
                    }
                    while (first < last && !isInside(borders[last])) {
                        last--;
                    }
                    if (first <= last) {
                        widen(reaches, 4 * walker.cell(), x - first - walker.pixelsRight());
                        widen(reaches, 4 * walker.cell() + 1, last - x + walker.pixelsRight());
                        widen(reaches, 4 * walker.cell() + 2, -walker.pixelsDown());
                        widen(reaches, 4 * walker.cell() + 3, walker.pixelsDown());
                    }
                }
            };
        });
        return reaches;
    }

    private int startRun(Voronoi.Walker walker, int x, float[] squares, float[] borders) {
        walker.moveTo(x);
        int end = walker.runEnd();
        walker.distances(end, roundness, squares, borders);
        return end;
    }

    /** Cells with no gap and no rounding leave nothing between them, whatever rounding errors say. */
    private boolean isInside(float border) {
        return border > inset || (inset == 0 && roundness == 0);
    }

    private static void widen(AtomicIntegerArray reaches, int index, float pixels) {
        int steps = ORIGIN + Math.round(pixels * STEPS_PER_PIXEL);
        if (steps > reaches.get(index)) {
            reaches.accumulateAndGet(index, steps, Math::max);
        }
    }

    /** In pixels, to the far side of the outermost pixel. */
    private static float reach(AtomicIntegerArray reaches, int index) {
        return (reaches.get(index) - ORIGIN) / STEPS_PER_PIXEL + 0.5f;
    }
}
