package patina.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import patina.graph.Dependencies;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * Lays out a graph that has frames: first the nodes inside each, then the frames, in the arrangement that best fits a
 * screen and keeps wires short.
 */
final class FramedLayout {
    /** The heights of a column, in nodes, that are tried. */
    private static final List<Integer> ROWS = List.of(6, 4, 3, 2);

    /** How much larger a layout may be for wires that are shorter by one unit on average. */
    private static final double WIRE_WEIGHT = 1.2;

    /** The most arrangements whose crossings are reduced and counted, and the most nodes in all of them together. */
    private static final int MOST_FINALISTS = 8;

    private static final int MOST_FINALIST_NODES = 480;

    /** How much larger a layout may be for one crossing less for each node. */
    private static final double CROSSING_WEIGHT = 400;

    private final Graph graph;
    private final Map<String, NodeShape> shapes;
    private final Dependencies dependencies;
    private final List<Part> parts;

    /** {@code frame} is an index among the graph's frames, or -1 for the nodes that are in none. */
    private record Part(int frame, List<String> ids) {}

    /** One layout of a part: {@code content} is around its nodes, and {@code size} that of the frame it needs. */
    private record PartLayout(Map<String, Rect> nodes, Rect content, Rect size) {}

    /** {@code side} is the width of a screen that shows it whole. */
    private record Result(
            Map<String, Rect> nodes,
            List<Frame> frames,
            List<CrossingReduction.Area> areas,
            double side,
            double cost) {}

    private record Finalist(Graph graph, double cost) {}

    /** {@code members} has the nodes of each of the graph's frames. No node is in two. */
    FramedLayout(Graph graph, List<List<String>> members) {
        this.graph = graph;
        this.shapes = NodeShape.allOf(graph);
        this.dependencies = new Dependencies(graph.body());
        List<Part> all = new ArrayList<>();
        Set<String> loose = new LinkedHashSet<>(shapes.keySet());
        for (List<String> ids : members) {
            all.add(new Part(all.size(), ids));
            ids.forEach(loose::remove);
        }
        if (!loose.isEmpty()) {
            all.add(new Part(-1, List.copyOf(loose)));
        }
        Map<String, Integer> partOf = new HashMap<>();
        IntStream.range(0, all.size()).forEach(i -> all.get(i).ids().forEach(id -> partOf.put(id, i)));
        this.parts = Dependencies.sourcesFirst(
                        IntStream.range(0, all.size()).boxed().toList(),
                        i -> all.get(i).ids().stream()
                                .flatMap(id -> dependencies.sources(id).stream())
                                .map(partOf::get)
                                .sorted()
                                .toList())
                .stream()
                .map(all::get)
                .toList();
    }

    Graph arranged() {
        List<List<PartLayout>> variants = parts.stream()
                .map(part -> ROWS.stream().map(rows -> partLayout(part, rows)).toList())
                .toList();
        return IntStream.range(0, ROWS.size())
                .mapToObj(i -> variants.stream().map(each -> each.get(i).size()).toList())
                .flatMap(sizes -> RectanglePacking.arrangements(sizes).stream())
                .distinct()
                .map(cells -> result(variants, cells))
                .sorted(Comparator.comparingDouble(Result::cost))
                .limit(Math.max(1, Math.min(MOST_FINALISTS, MOST_FINALIST_NODES / (1 + shapes.size()))))
                .map(this::untangled)
                .min(Comparator.comparingDouble(Finalist::cost))
                .orElseThrow()
                .graph();
    }

    private Finalist untangled(Result result) {
        Graph placed = AutoLayout.placed(
                graph.withBody(graph.body().withFrames(result.frames())), result.nodes(), Point.ORIGIN);
        Graph improved = CrossingReduction.improved(placed, result.areas());
        if (2 * shapes.size() > MOST_FINALIST_NODES) {
            return new Finalist(improved, result.cost());
        }
        WireFaults faults = WireFaults.of(new Diagram(improved));
        double perNode = (faults.crossings() + 4.0 * faults.hidden()) / (1 + shapes.size());
        return new Finalist(improved, result.side() + CROSSING_WEIGHT * perNode);
    }

    private PartLayout partLayout(Part part, int rows) {
        Map<String, NodeShape> own = new LinkedHashMap<>();
        part.ids().forEach(id -> own.put(id, shapes.get(id)));
        int enough = Math.max(rows, (int) Math.sqrt(own.size() / RectanglePacking.ASPECT_RATIO));
        Map<String, Rect> nodes = ColumnLayout.arrange(graph, own, dependencies, enough);
        Rect content = nodes.values().stream().reduce(new Rect(0, 0, 0, 0), Rect::union);
        Rect size = part.frame() < 0
                ? content.grown(FrameGeometry.PADDING)
                : FrameGeometry.around(graph.body().frames().get(part.frame()), content)
                        .bounds();
        float columns = (float) Math.ceil((size.width() + RectanglePacking.GAP) / ColumnLayout.COLUMN);
        return new PartLayout(
                nodes, content, new Rect(0, 0, columns * ColumnLayout.COLUMN - RectanglePacking.GAP, size.height()));
    }

    /** Puts each part in its cell, with the tallest columns that fit, since those keep its wires shortest. */
    private Result result(List<List<PartLayout>> variants, List<Rect> cells) {
        List<Frame> frames = new ArrayList<>(graph.body().frames());
        Map<String, Rect> nodes = new HashMap<>();
        List<CrossingReduction.Area> areas = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Rect cell = cells.get(i);
            PartLayout partLayout = variants.get(i).stream()
                    .filter(each -> each.size().width() <= cell.width() + 1
                            && each.size().height() <= cell.height() + 1)
                    .findFirst()
                    .orElseThrow();
            int frame = parts.get(i).frame();
            // Frames side by side start their nodes at one height if they can, which lets wires pass between the rows.
            int shared = IntStream.range(0, parts.size())
                    .filter(other -> cells.get(other).y() == cell.y())
                    .map(other -> headingHeight(parts.get(other), cells.get(other)))
                    .max()
                    .orElseThrow();
            float bottom = cell.bottom() - FrameGeometry.PADDING;
            boolean fits = cell.y() + shared + partLayout.content().height() <= bottom + FrameGeometry.PADDING / 2f;
            float top = cell.y() + (fits ? shared : headingHeight(parts.get(i), cell));
            Rect space = new Rect(
                    cell.x() + FrameGeometry.PADDING,
                    top,
                    cell.width() - 2 * FrameGeometry.PADDING,
                    Math.max(bottom - top, partLayout.content().height()));
            partLayout.nodes().forEach((id, bounds) -> nodes.put(id, bounds.moved(space.x(), space.y())));
            areas.add(new CrossingReduction.Area(parts.get(i).ids(), space));
            if (frame >= 0) {
                frames.set(frame, frames.get(frame).withBounds(cell));
            }
        }
        Rect all = Rect.around(cells.stream()).orElseThrow();
        double side = Math.max(all.width(), all.height() * RectanglePacking.ASPECT_RATIO);
        return new Result(nodes, frames, areas, side, side + WIRE_WEIGHT * meanWireLength(nodes));
    }

    private int headingHeight(Part part, Rect cell) {
        return part.frame() < 0
                ? FrameGeometry.PADDING
                : FrameGeometry.headingHeight(graph.body().frames().get(part.frame()), cell.width());
    }

    /** A wire that runs backwards counts double. */
    private double meanWireLength(Map<String, Rect> nodes) {
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        for (Node node : graph.nodes()) {
            Rect to = nodes.get(node.id());
            for (OutputPort output : node.inputs().values()) {
                Rect from = nodes.get(output.node());
                if (from != null && to != null) {
                    float dx = to.x() - from.right();
                    lengths.accept(Math.max(dx, -2 * dx) + Math.abs(to.y() - from.y()));
                }
            }
        }
        return lengths.getAverage();
    }
}
