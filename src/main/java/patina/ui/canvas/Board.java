package patina.ui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.Editing;
import patina.document.NodeStatus;
import patina.document.Selection;
import patina.graph.Diagram;
import patina.graph.Graph;
import patina.graph.Link;
import patina.graph.NodeShape;
import patina.graph.Portals;
import patina.graph.Rect;
import patina.texture.Channels;
import patina.texture.Point;
import patina.ui.session.Session;

/** What the parts of the canvas share: the graph as it is shown, the view of it, and what the pointer is doing. */
final class Board {
    final Session session;
    final Document document;
    final Selection selection;
    final Editing editing;
    final Viewport view = new Viewport(this::repaint);
    final Minimap minimap = new Minimap(this);

    private final Runnable painter;
    private final Map<List<String>, Viewport.Pose> poses = new HashMap<>();
    private List<String> scope;
    private Graph graph;
    private List<Object> marks = List.of();
    private @Nullable Diagram diagram;
    private @Nullable Diagram preview;
    private @Nullable Gesture gesture;
    private @Nullable Point2D pointer;
    private Hit hover = new Hit.Nothing();

    /** {@code painter} asks for a new picture, and may be run many times for one. */
    Board(Session session, Runnable painter) {
        this.session = session;
        this.painter = painter;
        this.document = session.document();
        this.selection = new Selection(document);
        this.editing = new Editing(document, selection);
        this.scope = document.scope();
        this.graph = document.graph();
        document.onChange(this::follow);
    }

    void repaint() {
        painter.run();
    }

    /** The document's graph, or what a gesture shows in its place. Its parameters may be out of date. */
    Diagram diagram() {
        if (preview != null) {
            return preview;
        }
        if (diagram == null) {
            diagram = new Diagram(graph);
        }
        return diagram;
    }

    /** Shown until the gesture ends. The document changes only then, so a drag renders nothing anew. */
    void preview(Diagram shown) {
        preview = shown;
        repaint();
    }

    Optional<Gesture> gesture() {
        return Optional.ofNullable(gesture);
    }

    void begin(Gesture next) {
        gesture = next;
        hover(new Hit.Nothing());
        repaint();
    }

    void endGesture() {
        gesture = null;
        preview = null;
        repaint();
    }

    Hit hover() {
        return hover;
    }

    void hover(Hit hit) {
        if (!hit.equals(hover)) {
            hover = hit;
            repaint();
        }
    }

    void pointAt(@Nullable Point2D place) {
        pointer = place;
    }

    /** Where new things go: at the pointer, or in the middle if that is elsewhere. */
    Point pointer() {
        return pointer == null ? view.visible().centre() : view.toCanvas(pointer);
    }

    Hit hitAt(Point point) {
        return Hits.at(point, diagram(), view);
    }

    /** Tells the user if the edit is refused. */
    void edit(String label, UnaryOperator<Graph> change) {
        session.attempt(() -> document.edit(label, change));
    }

    NodeStatus status(String id) {
        return session.renders().status(id);
    }

    Ink inkOf(String id, int output) {
        List<Channels> channels = status(id).channels();
        if (output >= channels.size()) {
            return Ink.WIRE_UNKNOWN;
        }
        return channels.get(output).isColor() ? Ink.WIRE_COLOR : Ink.WIRE_GREY;
    }

    /** Pins an output, or lets go if it is pinned already. */
    void togglePin(Link output) {
        Link wanted = output.withNode(document.path(output.node()));
        document.pin(document.pinned().equals(Optional.of(wanted)) ? Optional.empty() : Optional.of(wanted));
    }

    void enter(String groupNode) {
        document.goTo(
                Stream.concat(document.scope().stream(), Stream.of(groupNode)).toList());
    }

    /** Goes back out until {@code depth} groups are open, and selects the one that was left. */
    void leaveTo(int depth) {
        List<String> from = document.scope();
        document.goTo(from.subList(0, depth));
        selection.setNodes(List.of(from.get(depth)));
    }

    void fitAll() {
        view.fit(diagram().extent().orElse(new Rect(0, 0, 1, 1)));
    }

    Optional<Rect> selectedArea() {
        return diagram().boundsOf(selection.nodes(), selection.frames());
    }

    void revealSelection() {
        selectedArea().ifPresent(view::reveal);
    }

    /** Runs for every step of a slider's drag, which changes nothing here until the thumbnails arrive. */
    private void follow() {
        Graph now = document.graph();
        if (!now.equals(graph)) {
            if (gesture != null) {
                endGesture();
            }
            if (!looksTheSame(graph, now)) {
                diagram = null;
                hover = new Hit.Nothing();
                repaint();
            }
        }
        graph = now;
        List<Object> newMarks = List.of(selection.nodes(), selection.frames(), selection.wire(), document.pinned());
        if (!newMarks.equals(marks)) {
            marks = newMarks;
            repaint();
        }
        if (!scope.equals(document.scope())) {
            poses.put(scope, view.pose());
            scope = document.scope();
            Optional.ofNullable(poses.get(scope)).ifPresentOrElse(view::moveTo, this::fitAll);
        }
    }

    private static boolean looksTheSame(Graph a, Graph b) {
        return a.nodes().size() == b.nodes().size()
                && a.body().comments().equals(b.body().comments())
                && a.groups().keySet().equals(b.groups().keySet())
                && a.nodes().stream()
                        .allMatch(node -> b.find(node.id())
                                .filter(other -> other.equals(node)
                                        || (!Portals.isPortal(node)
                                                && other.withParams(node.params())
                                                        .equals(node)))
                                .isPresent())
                && (a.groups().equals(b.groups()) || NodeShape.allOf(a).equals(NodeShape.allOf(b)));
    }
}
