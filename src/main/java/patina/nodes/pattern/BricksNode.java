package patina.nodes.pattern;

import java.util.Set;
import java.util.function.Supplier;
import patina.algorithm.pattern.AshlarBond;
import patina.algorithm.pattern.Bond;
import patina.algorithm.pattern.Brick;
import patina.algorithm.pattern.BrickShaper;
import patina.algorithm.pattern.CurvedBond;
import patina.algorithm.pattern.CurvedShaper;
import patina.algorithm.pattern.ElementProbe;
import patina.algorithm.pattern.FanBond;
import patina.algorithm.pattern.ParquetBond;
import patina.algorithm.pattern.RingBond;
import patina.algorithm.pattern.RowBond;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Category;
import patina.node.Output;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Walls, planks, tiles and parquet. */
final class BricksNode extends GeneratorNode {
    enum Layout {
        RUNNING,
        STACK,
        HERRINGBONE,
        BASKET,
        ASHLAR,
        FAN,
        RING
    }

    private static final Set<Layout> IN_ROWS = Set.of(Layout.RUNNING, Layout.STACK);
    private static final Set<Layout> BOTH_WAYS = Set.of(Layout.HERRINGBONE, Layout.BASKET);
    private static final Set<Layout> COUNTED = Set.of(Layout.RUNNING, Layout.STACK, Layout.ASHLAR);
    private static final Set<Layout> CURVED = Set.of(Layout.FAN, Layout.RING);

    private final Param<Layout> bond = choice("bond", Layout.RUNNING, "How the bricks are laid.");
    private final Param<Axes<Integer>> count = integerPerAxis(
                    "count", new Axes<>(4, 10), range(1, 256).slider(1, 32), "Bricks in a row, and rows.")
            .when(bond, COUNTED)
            .start("Wall", new Axes<>(4, 12))
            .start("Planks", new Axes<>(1, 8))
            .start("Tiles", Axes.both(6));
    private final Param<Float> offset = real(
                    "offset", 0.5f, range(0, 1), "Shift of each row beyond the one above, in bricks.")
            .when(bond, Layout.RUNNING);
    private final Param<Float> offsetRandom = real(
                    "offset-random", 0, range(0, 1), "Shifts each row further, at random.")
            .when(bond, IN_ROWS);
    private final Param<Float> lengthRandom = real(
                    "length-random", 0, range(0, 1), "Makes bricks longer and shorter at random.")
            .when(values -> !BOTH_WAYS.contains(values.get(bond)));
    private final Param<Float> rowRandom = real("row-random", 0, range(0, 1), "Makes rows taller and lower at random.")
            .when(bond, COUNTED);
    private final Param<Float> shortStones = real(
                    "short-stones", 0, range(0, 1), "Chance that a brick is of half the length.")
            .when(bond, IN_ROWS);
    private final Param<Boolean> shortPairs = toggle("short-pairs", false, "Lets short stones lie side by side.")
            .when(bond, IN_ROWS)
            .when(values -> values.get(shortStones) > 0);
    private final Param<Integer> ratio = integer("ratio", 3, range(1, 32).slider(1, 12), "A brick's length, in widths.")
            .when(bond, BOTH_WAYS);
    private final Param<Axes<Integer>> repeat = integerPerAxis(
                    "repeat", Axes.both(2), range(1, 64).slider(1, 12), "Repeats of the pattern across the tile.")
            .when(values -> !COUNTED.contains(values.get(bond)));
    private final Param<Integer> courses = integer(
                    "courses",
                    8,
                    range(1, 64).slider(2, 24),
                    "Curved rows of stones in a circle, or in a fan as tall as it is wide.")
            .when(bond, CURVED);
    private final Param<Float> aspect = real(
                    "aspect", 1.2f, range(0.25f, 8).slider(0.5f, 3), "A stone's length, in widths of its row.")
            .when(bond, CURVED);
    private final Param<Boolean> diagonal =
            toggle("diagonal", false, "Lays the bricks at 45 degrees.").when(bond, BOTH_WAYS);
    private final Param<Axes<Float>> mortar = realPerAxis(
            "mortar", Axes.both(0.01f), length(0, 0.5f).slider(0, 0.05f), "Width of the upright and the level joints.");
    private final Param<Float> bevel =
            real("bevel", 0.008f, length(0, 0.5f).slider(0, 0.05f), "Width of the slope around a brick's face.");
    private final Param<EdgeProfile> profile =
            choice("profile", EdgeProfile.ROUND, "Cross-section of the bevel.").when(values -> values.get(bevel) > 0);
    private final Param<Float> corner =
            real("corner", 0.004f, length(0, 0.5f).slider(0, 0.05f), "Radius of a brick's corners.");
    private final Param<Float> jitter = real(
            "jitter",
            0,
            length(0, 0.1f).slider(0, 0.01f),
            "Lays each brick a little askew, and widens the joints to make room.");
    private final Param<Float> heightRandom =
            real("height-random", 0.2f, range(0, 1), "Sinks each brick by a random amount.");
    private final Param<Float> tilt = real("tilt", 0, range(0, 1), "Tips each brick's face in a random direction.");
    private final Param<Integer> seed = seed();

    BricksNode() {
        super("bricks", Category.PATTERN, "Bricks, planks, tiles, parquet and paving, in seven bonds.");
        alsoCalled(
                "Brick Generator",
                "Tile Generator",
                "Tile Random",
                "Wall",
                "Planks",
                "Herringbone",
                "Parquet",
                "Ashlar",
                "Arc Pavement",
                "Fan Paving");
        output("height", "The bricks' relief, black in the joints.");
        output("mortar", "White in the joints.");
        output("random", "A random grey for each brick, reaching to the middle of the joints.");
        output("along", "Rises from black to white along each brick's length.");
        output("across", "Rises from black to white across each brick's width.");
        output("turned", "White on the bricks that lie the other way, in a herringbone or a basket.");
        outputOnDemand(
                "uv", "For map-elements: the place in each brick as red and green, and its random grey as blue.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Supplier<ElementProbe> probes = probes(args, context);
        return () -> Supersampler.painter(probes.get(), paintedOutputs());
    }

    @Override
    public Texture renderOnDemand(Output output, Args args, RenderContext context) {
        return ElementProbe.uv(probes(args, context), paintedOutputs(), context);
    }

    private Supplier<ElementProbe> probes(Args args, RenderContext context) {
        Layout layout = args.get(bond);
        int layoutSeed = Hash.mix(args.seed(seed));
        Axes<Integer> counted = args.get(count);
        return switch (layout) {
            case RUNNING, STACK ->
                straight(new RowBond(counted.x(), counted.y(), style(args), layoutSeed), counted, false, args, context);
            case HERRINGBONE, BASKET -> {
                Axes<Integer> units = args.get(repeat).map(n -> 2 * args.get(ratio) * n);
                Bond slots = new ParquetBond(
                        layout == Layout.HERRINGBONE, args.get(ratio), units.x(), units.y(), args.get(diagonal));
                yield straight(slots, units, args.get(diagonal), args, context);
            }
            case ASHLAR -> {
                Axes<Integer> units =
                        new Axes<>(AshlarBond.USUAL_LENGTH * counted.x(), AshlarBond.USUAL_HEIGHT * counted.y());
                Bond slots = new AshlarBond(
                        units.x(),
                        units.y(),
                        args.get(lengthRandom),
                        args.get(rowRandom),
                        layoutSeed,
                        context.workers());
                yield straight(slots, units, false, args, context);
            }
            case FAN, RING -> {
                Axes<Integer> repeats = args.get(repeat);
                CurvedBond.Style style = new CurvedBond.Style(
                        repeats.x(),
                        repeats.y(),
                        args.get(courses),
                        args.get(aspect),
                        args.get(lengthRandom),
                        layoutSeed);
                CurvedBond slots = layout == Layout.FAN ? new FanBond(style) : new RingBond(style);
                yield () -> new CurvedShaper(slots, style, finish(args, context), context.size());
            }
        };
    }

    /** The tile is so many of the bond's units wide and high. */
    private Supplier<ElementProbe> straight(
            Bond slots, Axes<Integer> units, boolean slanted, Args args, RenderContext context) {
        float perX = (float) units.x() / context.width();
        float perY = (float) units.y() / context.height();
        BrickShaper.Grid grid =
                slanted ? new BrickShaper.Grid(perX, perY, -perX, perY) : new BrickShaper.Grid(perX, 0, 0, perY);
        return () -> new BrickShaper(slots, grid, finish(args, context));
    }

    private Brick.Finish finish(Args args, RenderContext context) {
        return new Brick.Finish(
                args.get(mortar).map(context::pixels),
                context.pixels(args.get(bevel)),
                args.get(profile),
                context.pixels(args.get(corner)),
                context.pixels(args.get(jitter)),
                args.get(heightRandom),
                args.get(tilt),
                args.seed(seed));
    }

    private RowBond.Style style(Args args) {
        return new RowBond.Style(
                args.get(bond) == Layout.RUNNING ? args.get(offset) : 0,
                args.get(offsetRandom),
                args.get(lengthRandom),
                args.get(rowRandom),
                args.get(shortStones),
                args.get(shortPairs));
    }
}
