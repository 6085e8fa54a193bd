package patina.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import patina.graph.Graph;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * Improves a layout by simulated annealing: it moves and swaps nodes on a grid, each within its own area, so that wires
 * are short, run forwards and seldom cross. Wires count as straight lines. A layout always gives the same result.
 */
final class CrossingReduction {
    private static final int MOVES_PER_BLOCK = 300;

    /** Limits the moves times the wires that each is compared with, so that a large graph takes no longer. */
    private static final int MOST_COMPARISONS = 2_000_000;

    /** What a fault costs, as the extra length of wire that is worth avoiding it. */
    private static final float CROSSING_COST = 320;

    private static final float BACKWARD_COST = 4000;
    private static final float OFF_ROW_COST = 400;
    private static final float DETOUR_COST = 120;
    private static final float FIRST_TEMPERATURE = 400;

    /** A row holds this many small nodes above each other. The first is level with a card's first port. */
    private static final int SMALL_PER_ROW = 3;

    private static final int SMALL_TOP = 24;
    private static final int SMALL_PITCH = 44;

    /** The least gap between blocks. It lets a card that has grown a little for its ports stay in its row. */
    private static final int LEAST_GAP = 17;

    /** How far a move may go sideways. Short steps are tried most often. */
    private static final List<Integer> COLUMN_STEPS = List.of(-2, -1, -1, 0, 0, 0, 1, 1, 2);

    private final List<Block> blocks = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, NodeShape> shapes;
    private final Random random = new Random(0);

    /** Some nodes, and the space that they may take. Its corner is that of the grid. */
    record Area(List<String> ids, Rect space) {}

    /** A node or a whole stack. */
    private static final class Block {
        final List<String> ids;
        final Rect space;
        final List<Block> neighbours;
        final Rect start;
        final List<Line> lines = new ArrayList<>();
        Rect bounds;

        Block(List<String> ids, Rect space, List<Block> neighbours, Rect start) {
            this.ids = ids;
            this.space = space;
            this.neighbours = neighbours;
            this.start = start;
            this.bounds = start;
        }

        boolean isSmall() {
            return start.height() < NodeShape.HEIGHT;
        }

        boolean collidesWith(Block other) {
            return other != this && bounds.grown(LEAST_GAP).overlaps(other.bounds);
        }

        void moveTo(Rect place) {
            bounds = place;
            lines.forEach(Line::follow);
        }
    }

    /** A wire between two blocks. Its ports are given as they lie at the start. */
    private static final class Line {
        final Block source;
        final Block reader;
        final Point output;
        final Point input;
        float x1;
        float y1;
        float x2;
        float y2;

        Line(Block source, Point output, Block reader, Point input) {
            this.source = source;
            this.output = output;
            this.reader = reader;
            this.input = input;
            follow();
        }

        void follow() {
            x1 = output.x() + source.bounds.x() - source.start.x();
            y1 = output.y() + source.bounds.y() - source.start.y();
            x2 = input.x() + reader.bounds.x() - reader.start.x();
            y2 = input.y() + reader.bounds.y() - reader.start.y();
        }

        boolean crosses(Line other) {
            boolean apart = (y1 < other.y1 && y1 < other.y2 && y2 < other.y1 && y2 < other.y2)
                    || (y1 > other.y1 && y1 > other.y2 && y2 > other.y1 && y2 > other.y2);
            return !apart
                    && (x1 != other.x1 || y1 != other.y1)
                    && Line2D.linesIntersect(x1, y1, x2, y2, other.x1, other.y1, other.x2, other.y2);
        }

        float ownCost() {
            float dx = x2 - x1;
            float length = Math.abs(dx) + Math.abs(y2 - y1);
            if (dx < 0) {
                return length + (source.space.equals(reader.space) ? BACKWARD_COST : 2 * DETOUR_COST);
            }
            return length + (dx > ColumnLayout.COLUMN ? DETOUR_COST : 0);
        }
    }

    private CrossingReduction(Graph graph, List<Area> areas) {
        shapes = NodeShape.allOf(graph);
        Stacks stacks = new Stacks(graph, shapes);
        Map<String, Block> byNode = new LinkedHashMap<>();
        for (Area area : areas) {
            List<Block> own = new ArrayList<>();
            for (String id : area.ids()) {
                if (stacks.before(id).isEmpty()) {
                    List<String> ids = stacks.from(id);
                    Rect bounds = NodeShape.around(ids, shapes).orElseThrow();
                    Block block = new Block(ids, area.space(), own, bounds);
                    ids.forEach(member -> byNode.put(member, block));
                    own.add(block);
                }
            }
            blocks.addAll(own);
        }
        byNode.forEach((id, reader) -> graph.node(id).inputs().forEach((port, output) -> {
            Block source = byNode.get(output.node());
            if (source != null && source != reader) {
                NodeShape from = shape(output.node());
                Point input = shape(id).input(port);
                Line line = new Line(source, from.output(output), reader, input);
                lines.add(line);
                source.lines.add(line);
                reader.lines.add(line);
            }
        }));
    }

    /** Only the nodes in the areas move, and only the wires among them count. */
    static Graph improved(Graph graph, List<Area> areas) {
        return AutoLayout.placed(graph, new CrossingReduction(graph, areas).anneal(), Point.ORIGIN);
    }

    private Map<String, Rect> anneal() {
        int wanted = MOVES_PER_BLOCK * blocks.size();
        int moves = Math.min(wanted, MOST_COMPARISONS / (1 + Math.max(blocks.size(), lines.size())));
        // With too few moves to settle again, the layout must not be shaken up.
        double heat = moves < wanted / 2 ? 0 : FIRST_TEMPERATURE;
        double change = 0;
        double bestChange = 0;
        List<Rect> best = places();
        for (int move = 0; move < moves; move++) {
            double left = 1 - (double) move / moves;
            double allowed = -heat * left * left * StrictMath.log(1 - random.nextDouble());
            change += tryMove(blocks.get(random.nextInt(blocks.size())), allowed);
            if (change < bestChange - 1) {
                bestChange = change;
                best = places();
            }
        }
        Map<String, Rect> places = new HashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            float dx = best.get(i).x() - block.start.x();
            float dy = best.get(i).y() - block.start.y();
            block.ids.forEach(id -> places.put(id, shape(id).bounds().moved(dx, dy)));
        }
        return places;
    }

    private List<Rect> places() {
        return blocks.stream().map(block -> block.bounds).toList();
    }

    /**
     * Moves a block to a place nearby, and what lies there to where it was. The move is kept if it costs less than
     * {@code allowed}, and its cost is returned.
     */
    private double tryMove(Block block, double allowed) {
        Rect target = placeNear(block);
        if (block.lines.isEmpty() || !block.space.contains(target)) {
            return 0;
        }
        float dx = block.bounds.x() - target.x();
        float dy = block.bounds.y() - target.y();
        Map<Block, Rect> to = new LinkedHashMap<>(Map.of(block, target));
        for (Block other : block.neighbours) {
            if (other != block && other.bounds.overlaps(target)) {
                float rows = (float) Math.rint(dy / ColumnLayout.ROW) * ColumnLayout.ROW;
                to.put(other, other.bounds.moved(dx, other.isSmall() == block.isSmall() ? dy : rows));
            }
        }
        Map<Block, Rect> back = new LinkedHashMap<>();
        to.keySet().forEach(moved -> back.put(moved, moved.bounds));
        double before = cost(to.keySet());
        to.forEach(Block::moveTo);
        boolean fits = to.keySet().stream()
                .allMatch(moved -> moved.space.contains(moved.bounds)
                        && moved.neighbours.stream().noneMatch(moved::collidesWith));
        double change = fits ? cost(to.keySet()) - before : Double.POSITIVE_INFINITY;
        if (change < allowed) {
            return change;
        }
        back.forEach(Block::moveTo);
        return 0;
    }

    private Rect placeNear(Block block) {
        Rect now = block.bounds;
        int rows = (int) Math.ceil(block.space.height() / ColumnLayout.ROW);
        int row = (int) ((now.y() - block.space.y()) / ColumnLayout.ROW);
        int newRow = random.nextInt(Math.max(0, row - 3), Math.max(row + 1, Math.min(rows, row + 4)));
        int within = block.isSmall() ? SMALL_TOP + SMALL_PITCH * random.nextInt(SMALL_PER_ROW) : 0;
        float x = now.x() + ColumnLayout.COLUMN * COLUMN_STEPS.get(random.nextInt(COLUMN_STEPS.size()));
        return new Rect(x, block.space.y() + newRow * ColumnLayout.ROW + within, now.width(), now.height());
    }

    /** The part of the layout's cost that depends on where these blocks are. */
    private double cost(Set<Block> moved) {
        Set<Line> own = new LinkedHashSet<>();
        double cost = 0;
        for (Block block : moved) {
            own.addAll(block.lines);
            // A node between two rows blocks the lane there.
            float inRow = (block.bounds.y() - block.space.y()) % ColumnLayout.ROW;
            cost += inRow + Math.min(block.bounds.height(), NodeShape.HEIGHT) > NodeShape.HEIGHT ? OFF_ROW_COST : 0;
        }
        for (Line line : own) {
            cost += line.ownCost();
            for (Line other : lines) {
                if (line.crosses(other)) {
                    // A crossing of two of these wires is met twice.
                    cost += own.contains(other) ? CROSSING_COST / 2 : CROSSING_COST;
                }
            }
        }
        return cost;
    }

    private NodeShape shape(String id) {
        return Objects.requireNonNull(shapes.get(id));
    }
}
