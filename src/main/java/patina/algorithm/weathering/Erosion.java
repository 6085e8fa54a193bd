package patina.algorithm.weathering;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import patina.math.Approx;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Rain on a tiling height map. In each round the water runs from the highest point to the lowest, and cuts by the
 * stream power law: as the slope times the root of the flow. Silt then fills the hollows to a level.
 */
public final class Erosion {
    private static final int NEIGHBOURS = 8;
    private static final int[] ACROSS = {-1, 1, 0, 0, -1, 1, -1, 1};
    private static final int[] DOWN = {0, 0, -1, 1, -1, -1, 1, 1};

    /** Heights are sorted into this many levels, and water runs only to a lower level. */
    private static final int LEVELS = 1 << 16;

    /** At a strength of 1, the share of the drop that is cut in a round for each unit of the flow's root. */
    private static final float CUT = 0.1f;

    private static final float SLUMP = 0.1f;

    private final RenderContext grid;
    private final int width;
    private final int height;
    private final short[] original;
    private final float[] ground;
    private final float[] wear;
    private final float[] water;
    private final float[] meanFlow;
    private final int[] levels;
    private final int[] order;
    private final int[] neighbours = new int[NEIGHBOURS];
    private final float[] shares = new float[NEIGHBOURS];

    /** The heights are grey, and of the context's size. */
    public Erosion(Texture heights, RenderContext grid) {
        this.grid = grid;
        width = grid.width();
        height = grid.height();
        original = heights.plane(0);
        ground = new float[original.length];
        wear = new float[ground.length];
        water = new float[ground.length];

        meanFlow = new float[ground.length];
        levels = new int[ground.length];
        order = new int[ground.length];
        forEachPoint(point -> ground[point] = Samples.toFloat(original[point]));
    }

    public void rain(int rounds, float strength) {
        for (int round = 0; round < rounds; round++) {
            sortFromHighest();
            forEachPoint(point -> water[point] = 1);
            forEachPoint(rank -> drain(order[rank]));
            forEachPoint(rank -> cut(order[order.length - 1 - rank], strength));
            forEachPoint(point -> meanFlow[point] += (float) Math.sqrt(water[point]) / rounds);
            slump();
        }
    }

    /**
     * The ground with each hollow filled to {@code depth} above its floor, or to its brim if that is lower. The whole
     * surface starts that much too high, and sinks wherever a neighbour is lower.
     */
    public Texture filled(float depth) {
        float[] surface = new float[ground.length];
        forEachPoint(point -> surface[point] = ground[point] + depth);
        boolean sank = true;
        for (int sweep = 0; sank; sweep++) {
            sank = false;
            // Sweeps start from each corner in turn.
            for (int j = 0; j < height; j++) {
                grid.workers().checkCancelled();
                int y = sweep % 2 == 0 ? j : height - 1 - j;
                for (int i = 0; i < width; i++) {
                    sank |= sink(surface, sweep % 4 < 2 ? i : width - 1 - i, y);
                }
            }
        }
        return paint(point -> surface[point]);
    }

    private boolean sink(float[] surface, int x, int y) {
        int point = y * width + x;
        float before = surface[point];
        for (int i = 0; i < NEIGHBOURS && surface[point] > ground[point]; i++) {
            float beside = surface[neighbour(x, y, i)];
            if (beside < surface[point]) {
                surface[point] = beside > ground[point] ? beside : ground[point];
            }
        }
        return surface[point] < before;
    }

    /** The ground as the rain left it. */
    public Texture ground() {
        return paint(point -> ground[point]);
    }

    /** How far the ground has been lowered. */
    public Texture wear() {
        return paint(point -> Samples.toFloat(original[point]) - ground[point]);
    }

    /** Black where only a point's own rain passes, and towards white as more does. */
    public Texture flow() {
        return paint(point -> 1 - Approx.exp2((1 - meanFlow[point]) / 5));
    }

    private Texture paint(IntToDoubleFunction value) {
        return grid.grey((y, row) -> {
            for (int x = 0; x < width; x++) {
                row[x] = (float) value.applyAsDouble(y * width + x);
            }
        });
    }

    private void forEachPoint(IntConsumer action) {
        for (int y = 0; y < height; y++) {
            grid.workers().checkCancelled();
            for (int point = y * width; point < (y + 1) * width; point++) {
                action.accept(point);
            }
        }
    }

    /** A counting sort. */
    private void sortFromHighest() {
        int[] places = new int[LEVELS];
        forEachPoint(point -> {
            levels[point] = (int) (Floats.saturate(ground[point]) * (LEVELS - 1));
            places[levels[point]]++;
        });
        for (int level = LEVELS - 2; level >= 0; level--) {
            places[level] += places[level + 1];
        }
        forEachPoint(point -> order[--places[levels[point]]] = point);
    }

    /** Shares each point's wear with those beside it, as banks cave in. Gullies one point wide would show the grid. */
    private void slump() {
        forEachPoint(point -> wear[point] = Samples.toFloat(original[point]) - ground[point]);
        forEachPoint(point -> {
            int y = point / width;
            for (int i = 0; i < NEIGHBOURS / 2; i++) {
                ground[point] -= SLUMP * (wear[neighbour(point - y * width, y, i)] - wear[point]);
            }
        });
    }

    private void drain(int point) {
        float total = findOutlets(point);
        if (total > 0) {
            float rain = water[point] / total;
            for (int i = 0; i < NEIGHBOURS; i++) {
                water[neighbours[i]] += rain * shares[i];
            }
        }
    }

    /** The lower points have been cut already. This implicit step never digs below them, so it is always stable. */
    private void cut(int point, float strength) {
        float total = findOutlets(point);
        if (total > 0) {
            float drop = 0;
            for (int i = 0; i < NEIGHBOURS; i++) {
                drop += shares[i] * (ground[point] - ground[neighbours[i]]);
            }
            float power = CUT * strength * ((float) Math.sqrt(water[point]) - 1);
            ground[point] -= drop / total * power / (1 + power);
        }
    }

    /** Gives each lower neighbour a share of a point's water, and the steepest by far the most. Returns their sum. */
    private float findOutlets(int point) {
        int y = point / width;
        int x = point - y * width;
        float total = 0;
        for (int i = 0; i < NEIGHBOURS; i++) {
            neighbours[i] = neighbour(x, y, i);
            int drop = Math.max(0, levels[point] - levels[neighbours[i]]);
            float square = (float) drop * drop * (i < NEIGHBOURS / 2 ? 1 : 0.5f);
            shares[i] = square * square * square;
            total += shares[i];
        }
        return total;
    }

    /** The first four share a side with the point, and the others a corner. */
    private int neighbour(int x, int y, int which) {
        return wrap(y + DOWN[which], height) * width + wrap(x + ACROSS[which], width);
    }

    private static int wrap(int place, int count) {
        return place < 0 ? count - 1 : place == count ? 0 : place;
    }
}
