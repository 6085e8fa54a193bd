package patina.nodes.stamp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.algorithm.stamp.StampPlace;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Param;
import patina.node.Values;
import patina.node.Version;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Stamps on a grid. */
final class TileSamplerNode extends StampingNode {
    private final Param<Axes<Integer>> count =
            integerPerAxis("count", Axes.both(8), range(1, 256).slider(1, 64), "The columns and rows of the grid.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale", Axes.both(0.9f), range(0, 4).slider(0, 2), "The size of a stamp as a share of its cell.");
    private final Version keepsProportions = version(
            2,
            "Stamps keep their proportions in cells of any shape, unless fill-cell is on, and lift-random no"
                    + " longer bleaches colours.");
    private final Param<Boolean> fillCell = toggle(
                    "fill-cell", false, "Stretches each stamp to the shape of its cell, as bricks and planks need.")
            .when(values -> values.version() >= keepsProportions.number());
    private final Param<Float> offset = real(
            "offset",
            0,
            range(0, 1),
            "Shifts every second row by this share of a cell. It suits an even number of rows.");
    private final Param<Float> offsetRandom =
            real("offset-random", 0, range(0, 1), "Shifts each row by up to this share of a cell.");
    private final Param<Axes<Float>> jitter = realPerAxis(
            "jitter",
            Axes.both(0f),
            range(0, 4).slider(0, 1),
            "How far a stamp may stray: at 1, anywhere in its cell.");
    private final Param<Float> alternate =
            real("rotation-alternate", 0, degrees(), "Turns the stamps on every second cell, as on a chequerboard.");
    private final Style style = new Style(0, keepsProportions);

    TileSamplerNode() {
        super("tile-sampler", "Lays stamps on a grid, each with its own place, size, turn and brightness.");
        alsoCalled("Tile Generator", "Tiler", "Tile Random", "Grid");
    }

    @Override
    Style style() {
        return style;
    }

    @Override
    float largestStamp(Values values, Axes<Integer> sheet) {
        return Math.max(
                values.get(scale).x() * sheet.x() / values.get(count).x(),
                values.get(scale).y() * sheet.y() / values.get(count).y());
    }

    @Override
    List<StampPlace> places(Args args, RenderContext context) {
        int seed = style.randomSeed(args);
        Axes<Integer> cells = args.get(count);
        float cellWidth = (float) context.width() / cells.x();
        float cellHeight = (float) context.height() / cells.y();
        Axes<Float> stamp = fitted(cellWidth, cellHeight, args, context);
        Axes<Float> stray = args.get(jitter);
        List<StampPlace> places = new ArrayList<>();
        for (int row = 0; row < cells.y(); row++) {
            float shift = (row % 2) * args.get(offset) + Hash.unit(Hash.of(seed, -1, row)) * args.get(offsetRandom);
            for (int column = 0; column < cells.x(); column++) {
                int key = Hash.of(seed, column, row);
                float x = column + shift + 0.5f + Hash.signed(Hash.of(key, -1)) * stray.x() / 2;
                float y = row + 0.5f + Hash.signed(Hash.of(key, -2)) * stray.y() / 2;
                places.add(new StampPlace(
                        x * cellWidth,
                        y * cellHeight,
                        args.get(scale).x() * stamp.x(),
                        args.get(scale).y() * stamp.y(),
                        ((row + column) % 2) * args.get(alternate),
                        key));
            }
        }
        // In reading order, stamps would overlap one way within the tile and the other way at its seams.
        places.sort(Comparator.comparingInt(StampPlace::key));
        return places;
    }

    /** The size in pixels of a stamp at scale 1. */
    private Axes<Float> fitted(float cellWidth, float cellHeight, Args args, RenderContext context) {
        if (!args.has(keepsProportions) || args.get(fillCell)) {
            return new Axes<>(cellWidth, cellHeight);
        }
        float aspect = style.aspect(args, context);
        return new Axes<>(Math.min(cellWidth, cellHeight / aspect), Math.min(cellHeight, cellWidth * aspect));
    }
}
