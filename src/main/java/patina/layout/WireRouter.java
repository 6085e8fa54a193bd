package patina.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.graph.Rect;
import patina.texture.Point;

/** Routes a wire through a gap between rows of nodes, a lane, if its direct path would pass behind a node. */
final class WireRouter {
    /** Routing compares every wire with every node, so with more nodes than this all wires go directly. */
    private static final int MOST_OBSTACLES = 1000;

    private static final float CLEARANCE = 6;
    private static final float LONGEST_DETOUR = 2 * NodeShape.HEIGHT + 2 * NodeShape.GAP_Y;

    private final List<Rect> fromTheTop;

    WireRouter(List<Rect> obstacles) {
        fromTheTop = obstacles.size() > MOST_OBSTACLES
                ? List.of()
                : obstacles.stream().sorted(Comparator.comparingDouble(Rect::y)).toList();
    }

    /** Wires with the same {@code bundle} share a lane; others mostly run beside each other. */
    WirePath route(Point from, Point to, int bundle) {
        WirePath direct = WirePath.direct(from, to);
        float dx = to.x() - from.x();
        if (dx > -NodeShape.GAP_X && dx < NodeShape.WIDTH + NodeShape.GAP_X) {
            return direct;
        }
        Rect span = Rect.between(from, to);
        List<Rect> between = new ArrayList<>();
        for (Rect obstacle : fromTheTop) {
            if (obstacle.right() > span.x() && obstacle.x() < span.right()) {
                between.add(obstacle);
            }
        }
        if (dx > 0 && !isHidden(direct, between)) {
            return direct;
        }
        float clearance = CLEARANCE + Math.floorMod(bundle, 4) * 3.5f;
        return lanes(between, clearance, dx > 0 ? List.of(from.y(), to.y()) : List.of()).stream()
                .filter(lane -> detour(lane, span) <= LONGEST_DETOUR)
                .min(Comparator.comparingDouble(lane -> detour(lane, span)))
                .map(lane -> WirePath.along(lane, from, to))
                .orElse(direct);
    }

    private static boolean isHidden(WirePath path, List<Rect> obstacles) {
        List<Point> line = path.samples();
        return obstacles.stream()
                .filter(path.bounds()::overlaps)
                .anyMatch(obstacle -> line.stream().anyMatch(obstacle.grown(-1)::contains));
    }

    /** The heights at which a level line misses every obstacle: those of {@code preferred} that do, then the gaps. */
    private static List<Float> lanes(List<Rect> obstacles, float clearance, List<Float> preferred) {
        List<Float> lanes = new ArrayList<>(preferred);
        lanes.removeIf(lane ->
                obstacles.stream().anyMatch(rect -> lane > rect.y() - CLEARANCE && lane < rect.bottom() + CLEARANCE));
        float floor = Float.NEGATIVE_INFINITY;
        for (Rect obstacle : obstacles) {
            if (obstacle.y() - floor >= clearance + CLEARANCE) {
                lanes.addAll(List.of(floor + clearance, obstacle.y() - clearance));
            }
            floor = Math.max(floor, obstacle.bottom());
        }
        lanes.add(floor + clearance);
        return lanes;
    }

    private static float detour(float lane, Rect span) {
        return 2 * Math.max(0, Math.max(span.y() - lane, lane - span.bottom()));
    }
}
