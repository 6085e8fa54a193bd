package patina.layout;

import java.util.List;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * Counts what makes the wires of a diagram hard to follow.
 *
 * @param crossings the pairs of wires that cross; wires from one output are one branching line, and do not count
 * @param hidden the wires that pass behind a node
 */
record WireFaults(int crossings, int hidden) {
    static WireFaults of(Diagram diagram) {
        List<Diagram.Wire> wires = diagram.wires();
        List<List<Point>> lines =
                wires.stream().map(wire -> wire.path().samples()).toList();
        List<Rect> nodes = diagram.shapes().values().stream()
                .map(shape -> shape.bounds().grown(-1))
                .toList();
        int crossings = 0;
        int hidden = 0;
        for (int i = 0; i < wires.size(); i++) {
            List<Point> line = lines.get(i);
            WirePath path = wires.get(i).path();
            hidden += nodes.stream().anyMatch(path::passesThrough) ? 1 : 0;
            for (int j = 0; j < i; j++) {
                Rect bounds = wires.get(j).path().bounds().grown(1);
                boolean related = wires.get(i).source().equals(wires.get(j).source());
                if (!related && bounds.overlaps(path.bounds()) && cross(line, lines.get(j), bounds)) {
                    crossings++;
                }
            }
        }
        return new WireFaults(crossings, hidden);
    }

    private static boolean cross(List<Point> line, List<Point> other, Rect aroundOther) {
        for (int i = 1; i < line.size(); i++) {
            if (aroundOther.overlaps(Rect.between(line.get(i - 1), line.get(i)))
                    && WirePath.crosses(other, line.get(i - 1), line.get(i))) {
                return true;
            }
        }
        return false;
    }
}
