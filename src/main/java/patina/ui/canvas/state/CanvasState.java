package patina.ui.canvas.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.MaterialWiring;
import patina.document.Selection;
import patina.document.SelectionEdits;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.live.NodeStatus;
import patina.texture.Channels;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasViewport;
import patina.ui.session.Session;

/**
 * The state that the canvas's painters, gestures and commands share: the graph as it is shown, the viewport, the
 * gesture in progress and what the pointer is over.
 */
public final class CanvasState {
    public final Session session;
    public final Document document;
    public final Selection selection;
    public final SelectionEdits editing;
    public final CanvasViewport view = new CanvasViewport(this::repaint);
    public final Minimap minimap = new Minimap(this);

    private final Runnable requestPaint;
    private final Map<List<String>, CanvasViewport.Transform> viewOfScope = new HashMap<>();

    /** Whether each output that has been drawn carries a material. Finding out follows its wire upstream. */
    private final Map<OutputPort, Boolean> materialOutputs = new HashMap<>();

    private @Nullable MaterialWiring wiring;
    private @Nullable Emphasis emphasis;
    private @Nullable Set<String> unused;
    private boolean dimming = true;
    private List<String> scope;
    private Graph graph;
    private List<Object> highlighted;
    private @Nullable Diagram diagram;
    private @Nullable Diagram preview;
    private @Nullable Gesture gesture;
    private @Nullable Point2D pointer;
    private Hit hover = new Hit.Nothing();

    /** {@code requestPaint} schedules a repaint, and may be called many times before it happens. */
    public CanvasState(Session session, Runnable requestPaint) {
        this.session = session;
        this.requestPaint = requestPaint;
        this.document = session.document();
        this.selection = new Selection(document);
        this.editing = new SelectionEdits(document, selection);
        this.scope = document.scope();
        this.graph = document.graph();
        this.highlighted = marks();
        document.onChange(this::follow);
    }

    public void repaint() {
        requestPaint.run();
    }

    /**
     * The layout of the document's graph, or a gesture's preview. It is not rebuilt when only parameters change, so
     * read those from the document.
     */
    public Diagram diagram() {
        if (preview != null) {
            return preview;
        }
        if (diagram == null) {
            diagram = new Diagram(graph);
        }
        return diagram;
    }

    /** Shows this in place of the document's graph until the gesture ends, so that a drag causes no renders. */
    public void preview(Diagram shown) {
        preview = shown;
        repaint();
    }

    public Optional<Gesture> gesture() {
        return Optional.ofNullable(gesture);
    }

    public void begin(Gesture next) {
        gesture = next;
        hover(new Hit.Nothing());
        repaint();
    }

    public void endGesture() {
        gesture = null;
        preview = null;
        repaint();
    }

    public Hit hover() {
        return hover;
    }

    public void hover(Hit hit) {
        if (!hit.equals(hover)) {
            hover = hit;
            repaint();
        }
    }

    public void pointAt(@Nullable Point2D place) {
        pointer = place;
    }

    /** Where new nodes go: at the pointer, or in the middle of the view if the pointer is outside the canvas. */
    public Point pointer() {
        return pointer == null ? view.visible().centre() : view.toCanvas(pointer);
    }

    public Hit hitAt(Point point) {
        return HitTester.at(point, diagram(), view);
    }

    /** Edits the document as one undo step, and tells the user if the edit is refused. */
    public void edit(String label, UnaryOperator<Graph> change) {
        session.attempt(() -> document.edit(label, change));
    }

    public NodeStatus status(String id) {
        return session.renders().status(id);
    }

    public CanvasColor wireColor(String id, int output) {
        // Only a render knows what a group is fed from outside, and only the wiring what a failed node would give.
        if (status(id).materials().contains(output) || carriesMaterial(id, output)) {
            return CanvasColor.WIRE_MATERIAL;
        }
        List<Channels> channels = status(id).channels();
        if (output >= channels.size()) {
            return CanvasColor.WIRE_UNKNOWN;
        }
        return channels.get(output).isColor() ? CanvasColor.WIRE_COLOR : CanvasColor.WIRE_GREY;
    }

    /** What stands out for the selection. Nothing does while a wire is dragged, which may be aimed at any node. */
    public Emphasis emphasis() {
        if (!dimming || (gesture != null && gesture.aimsAtNodes())) {
            return Emphasis.NONE;
        }
        if (emphasis == null) {
            emphasis = new Emphasis(graph.body(), selection.nodes());
        }
        return emphasis;
    }

    public boolean isDimming() {
        return dimming;
    }

    public void toggleDimming() {
        dimming = !dimming;
        repaint();
    }

    /** The nodes that feed no output. */
    public Set<String> unused() {
        if (unused == null) {
            unused = NodeMarks.unused(graph.body());
        }
        return unused;
    }

    public Set<String> slow() {
        Map<String, Double> millis = new HashMap<>();
        for (Node node : graph.nodes()) {
            if (!node.bypass()) {
                status(node.id()).millis().ifPresent(time -> millis.put(node.id(), time));
            }
        }
        return NodeMarks.slow(millis);
    }

    /** Selects one node, and pans as little as it takes to show it. */
    public void goTo(String id) {
        selection.setNodes(List.of(id));
        revealSelection();
    }

    /** Of the document's graph. */
    public MaterialWiring wiring() {
        if (wiring == null) {
            wiring = new MaterialWiring(graph, document.types());
        }
        return wiring;
    }

    private boolean carriesMaterial(String id, int output) {
        NodeShape shape = diagram().shapes().get(id);
        return shape != null
                && output < shape.outputs().size()
                && materialOutputs.computeIfAbsent(shape.outputPort(id, output), wiring()::carriesMaterial);
    }

    /** Pins an output in the preview, or unpins it if it is pinned already. */
    public void togglePin(OutputPort output) {
        OutputPort wanted = output.withNode(document.path(output.node()));
        document.pin(document.pinned().equals(Optional.of(wanted)) ? Optional.empty() : Optional.of(wanted));
    }

    public void enter(String groupNode) {
        document.goTo(
                Stream.concat(document.scope().stream(), Stream.of(groupNode)).toList());
    }

    /** Goes back out until {@code depth} groups are open, and selects the one that was left. */
    public void leaveTo(int depth) {
        List<String> from = document.scope();
        document.goTo(from.subList(0, depth));
        selection.setNodes(List.of(from.get(depth)));
    }

    public void fitAll() {
        view.fit(diagram().extent().orElse(new Rect(0, 0, 1, 1)));
    }

    public Optional<Rect> selectedArea() {
        return diagram().boundsOf(selection.nodes(), selection.frames());
    }

    public void revealSelection() {
        selectedArea().ifPresent(view::reveal);
    }

    /** Repaints only if the document's change can be seen, because this runs for every step of a slider's drag. */
    private void follow() {
        Graph now = document.graph();
        if (!now.references().equals(graph.references())) {
            // The ports of a reference may have changed.
            diagram = null;
            hover = new Hit.Nothing();
            repaint();
        }
        if (!now.equals(graph)) {
            wiring = null;
            emphasis = null;
            unused = null;
            materialOutputs.clear();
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
        List<Object> newMarks = marks();
        if (!newMarks.equals(highlighted)) {
            highlighted = newMarks;
            emphasis = null;
            repaint();
        }
        if (!scope.equals(document.scope())) {
            viewOfScope.put(scope, view.transform());
            scope = document.scope();
            Optional.ofNullable(viewOfScope.get(scope)).ifPresentOrElse(view::moveTo, this::fitAll);
        }
    }

    private List<Object> marks() {
        return List.of(selection.nodes(), selection.frames(), selection.wire(), document.pinned());
    }

    private static boolean looksTheSame(Graph a, Graph b) {
        return a.nodes().size() == b.nodes().size()
                && a.body().frames().equals(b.body().frames())
                && a.groups().keySet().equals(b.groups().keySet())
                && a.nodes().stream()
                        .allMatch(node -> b.find(node.id())
                                .filter(other -> other.equals(node)
                                        || (!node.isStoreOrLoad()
                                                && other.withParams(node.params())
                                                        .equals(node)))
                                .isPresent())
                && (a.groups().equals(b.groups()) || NodeShape.allOf(a).equals(NodeShape.allOf(b)));
    }
}
