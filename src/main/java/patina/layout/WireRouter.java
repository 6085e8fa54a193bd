package patina.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * Routes wires round nodes. A wire that cannot go directly runs up or down beside its source, level along a gap between
 * rows of nodes (a lane), and up or down again beside its reader. It avoids the wires that were routed before it.
 */
final class WireRouter {
    /** Routing compares every wire with every node, so with more nodes than this all wires go directly. */
    private static final int MOST_OBSTACLES = 1000;

    /** A wire is compared with at most this many stretches of others, and tries at most this many lanes. */
    private static final int MOST_NEIGHBOURS = 200;

    private static final int MOST_LANES = 8;

    private static final float CLEARANCE = 6;
    private static final float LONGEST_DETOUR = 2 * NodeShape.HEIGHT + 2 * NodeShape.GAP_Y;

    /** Parallel wires lie on tracks this far apart. The first upright track is {@code STUB} from the port. */
    private static final float TRACK = 4;

    private static final float STUB = 12;
    private static final int UPRIGHT_TRACKS = 9;
    private static final int LEVEL_TRACKS = 4;

    /** What a fault costs, as the extra length of wire that is worth avoiding it. */
    private static final float CROSSING_COST = 120;

    private static final float OVERLAP_COST = 200;
    private static final float HIDDEN_COST = 2000;
    private static final float BEND_COST = 30;

    private final List<Rect> nodes;
    private final List<Rect> fromTheTop;
    private final List<Stretch> taken = new ArrayList<>();

    /** A straight piece of a wire from {@code source}. A direct wire counts as a level piece and an upright one. */
    private record Stretch(Rect line, OutputPort source) {}

    /** Lanes keep off the frames' {@code headings} as well as the nodes. */
    WireRouter(List<Rect> nodes, List<Rect> headings) {
        this.nodes = nodes;
        this.fromTheTop = Stream.concat(nodes.stream(), headings.stream())
                .sorted(Comparator.comparingDouble(Rect::y))
                .toList();
    }

    /** Wires from the same {@code source} may share a track. */
    WirePath route(Point from, Point to, OutputPort source) {
        WirePath direct = WirePath.direct(from, to);
        float dx = to.x() - from.x();
        boolean tooClose = dx > -NodeShape.GAP_X && dx < 2 * STUB;
        if (nodes.size() > MOST_OBSTACLES || tooClose) {
            return direct;
        }
        Rect span = Rect.between(from, to);
        Rect reach = new Rect(
                span.x() - NodeShape.GAP_X,
                span.y() - LONGEST_DETOUR,
                span.width() + 2 * NodeShape.GAP_X,
                span.height() + 2 * LONGEST_DETOUR);
        List<Rect> near = nodes.stream().filter(reach::overlaps).toList();
        if (dx > 0
                && span.height() <= LONGEST_DETOUR
                && near.stream().noneMatch(node -> direct.passesThrough(node.grown(-1)))) {
            float middle = span.centre().x();
            take(List.of(from, new Point(middle, from.y()), new Point(middle, to.y()), to), source);
            return direct;
        }
        List<Rect> others = taken.stream()
                .filter(stretch ->
                        reach.overlaps(stretch.line()) && !stretch.source().equals(source))
                .limit(MOST_NEIGHBOURS)
                .map(Stretch::line)
                .toList();
        List<Point> corners = new Detour(from, to, near, others).corners(lanes(from, to, reach));
        take(corners, source);
        return WirePath.rounded(corners);
    }

    private void take(List<Point> corners, OutputPort source) {
        for (int i = 1; i < corners.size(); i++) {
            taken.add(new Stretch(Rect.between(corners.get(i - 1), corners.get(i)), source));
        }
    }

    /** A height at which a wire can run level. Its further tracks are each {@code step} lower. */
    private record Lane(float y, float step) {}

    /** The lanes that miss every obstacle between two ports, the nearest first. */
    private List<Lane> lanes(Point from, Point to, Rect reach) {
        Rect span = Rect.between(from.plus(STUB, 0), to.plus(-STUB, 0));
        List<Lane> lanes = new ArrayList<>();
        float floor = reach.y() - NodeShape.HEIGHT;
        for (Rect obstacle : fromTheTop) {
            if (obstacle.right() > span.x() && obstacle.x() < span.right()) {
                addLanes(lanes, floor, obstacle.y(), from, to);
                floor = Math.max(floor, obstacle.bottom());
            }
        }
        addLanes(lanes, floor, Float.POSITIVE_INFINITY, from, to);
        return lanes.stream()
                .filter(lane -> lane.y() > reach.y() && lane.y() < reach.bottom())
                .sorted(Comparator.comparingDouble(
                        lane -> Math.min(Math.abs(lane.y() - from.y()), Math.abs(lane.y() - to.y()))))
                .limit(MOST_LANES)
                .toList();
    }

    /** Adds the lanes of one gap: along its top, along its bottom, and level with either port. */
    private static void addLanes(List<Lane> lanes, float top, float bottom, Point from, Point to) {
        float free = bottom - top - 2 * CLEARANCE;
        if (free < 0) {
            return;
        }
        float step = Math.min(TRACK, free / (LEVEL_TRACKS - 1));
        lanes.add(new Lane(top + CLEARANCE, step));
        if (free > LEVEL_TRACKS * TRACK) {
            lanes.add(new Lane(bottom - CLEARANCE, -step));
        }
        for (Point port : List.of(from, to)) {
            if (to.x() > from.x() && port.y() > top + CLEARANCE && port.y() < bottom - CLEARANCE) {
                lanes.add(new Lane(port.y(), 0));
            }
        }
    }

    /** Chooses the lane and the tracks of one wire, among the {@code nodes} and the {@code others} wires near it. */
    private record Detour(Point from, Point to, List<Rect> nodes, List<Rect> others) {
        List<Point> corners(List<Lane> lanes) {
            float out = from.x() + STUB;
            float in = to.x() - STUB;
            List<Lane> choices = lanes.isEmpty() ? List.of(new Lane(to.y(), 0)) : lanes;
            // The tracks are still open, so running along another wire is no reason against a lane.
            Lane lane = choices.get(cheapest(
                    choices.size(), i -> cost(through(out, choices.get(i).y(), in), 0)));
            float y = lane.y()
                    + lane.step()
                            * cheapest(
                                    LEVEL_TRACKS,
                                    i -> cost(through(out, lane.y() + i * lane.step(), in), OVERLAP_COST));
            float left =
                    out + TRACK * cheapest(UPRIGHT_TRACKS, i -> cost(through(out + i * TRACK, y, in), OVERLAP_COST));
            float right =
                    in - TRACK * cheapest(UPRIGHT_TRACKS, i -> cost(through(left, y, in - i * TRACK), OVERLAP_COST));
            return through(left, y, right);
        }

        private List<Point> through(float out, float lane, float in) {
            List<Point> corners = new ArrayList<>(List.of(from));
            if (lane != from.y()) {
                corners.addAll(List.of(new Point(out, from.y()), new Point(out, lane)));
            }
            if (lane != to.y()) {
                corners.addAll(List.of(new Point(in, lane), new Point(in, to.y())));
            }
            corners.add(to);
            return corners;
        }

        private double cost(List<Point> corners, float overlapCost) {
            double cost = BEND_COST * corners.size();
            for (int i = 1; i < corners.size(); i++) {
                Rect line = Rect.between(corners.get(i - 1), corners.get(i));
                Rect wide = line.grown(TRACK / 2);
                cost += line.width() + line.height();
                for (Rect node : nodes) {
                    cost += node.overlaps(line) ? HIDDEN_COST : 0;
                }
                for (Rect other : others) {
                    if (wide.overlaps(other)) {
                        cost += (other.width() == 0) == (line.width() == 0) ? overlapCost : CROSSING_COST;
                    }
                }
            }
            return cost;
        }

        private static int cheapest(int count, IntToDoubleFunction costOf) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                double cost = costOf.applyAsDouble(i);
                if (cost < least) {
                    best = i;
                    least = cost;
                }
            }
            return best;
        }
    }
}
