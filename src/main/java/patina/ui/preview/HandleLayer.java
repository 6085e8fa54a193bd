package patina.ui.preview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.ParamEdits;
import patina.json.Json;
import patina.node.Environment;
import patina.node.ExpressionJson;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.texture.Point;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.session.Host;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;

/** Draws the handles of the edited node over the picture, and turns a drag of one into an edit. */
final class HandleLayer extends Group {
    /** How far an arrow key moves a dot, as a share of the texture. */
    private static final double ARROW_STEP = 0.01;

    private final Document document;
    private final Host host;
    private final PixelView screen;
    private final Supplier<PreviewViewport> viewport;
    private final Group guides = new Group();
    private final Group dots = new Group();
    private Point2D pointerOffset = Point2D.ZERO;
    private Optional<String> edited = Optional.empty();
    private int selected;

    HandleLayer(Session session, PixelView screen, Supplier<PreviewViewport> viewport) {
        document = session.document();
        host = session.host();
        this.screen = screen;
        this.viewport = viewport;
        guides.setMouseTransparent(true);
        getChildren().addAll(guides, dots);
        setManaged(false);
        setAccessibleText("Handles");
        getStyleClass().add("handles");
        DragCancellation.cancellable(this, document);
        PointKeys.install(this, this::removeSelected, this::nudgeSelected);
    }

    void update() {
        List<ShowsHandles.Handle> handles = handles();
        Optional<String> now = document.edited().map(Node::id);
        if (isFocused() && (handles.isEmpty() || !now.equals(edited))) {
            screen.requestFocus();
        }
        edited = now;
        selected = Math.max(0, Math.min(selected, handles.size() - 1));
        if (handles.size() != dots.getChildren().size()) {
            dots.getChildren()
                    .setAll(IntStream.range(0, handles.size())
                            .mapToObj(this::dot)
                            .toList());
        }
        guides.getChildren().clear();
        for (int i = 0; i < handles.size(); i++) {
            Point2D at = onScreen(handles.get(i).at());
            Point2D from = onScreen(handles.get(i).from());
            Circle dot = (Circle) dots.getChildren().get(i);
            dot.setCenterX(at.getX());
            dot.setCenterY(at.getY());
            dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), i == selected);
            dot.setAccessibleText(handles.get(i).label());
            // A light line on a dark one shows on any picture.
            for (String style : at.equals(from) ? List.<String>of() : List.of("guide-edge", "guide")) {
                Line guide = new Line(from.getX(), from.getY(), at.getX(), at.getY());
                guide.getStyleClass().add(style);
                guides.getChildren().add(guide);
            }
        }
    }

    /** Adds a point to the nearest stretch of the edited node's path. Returns false if it has no path. */
    boolean addPoint(Point2D pointer) {
        List<ShowsHandles.Handle> onPath = new ArrayList<>(handles());
        onPath.removeIf(handle -> handle.next().isEmpty() || !isVisible());
        if (onPath.isEmpty()) {
            return false;
        }
        // Beyond an end of the path two stretches are as near, and the later one extends the path.
        Collections.reverse(onPath);
        ShowsHandles.Handle nearest =
                Collections.min(onPath, Comparator.comparingDouble(handle -> distance(pointer, handle)));
        Point2D pixel = pointer.multiply(screen.scale());
        Point place = viewport.get().placeAt(pixel.getX(), pixel.getY());
        document.edit("Add point", setting(nearest.next().orElseThrow().insert().apply(place)));
        selected = handles().stream().map(ShowsHandles.Handle::at).toList().indexOf(place);
        update();
        requestFocus();
        return true;
    }

    /** From the stretch of path that starts at a handle. */
    private double distance(Point2D pointer, ShowsHandles.Handle handle) {
        Point2D start = onScreen(handle.at());
        Point2D end = onScreen(handle.next().orElseThrow().end());
        Point2D along = end.subtract(start);
        double share = pointer.subtract(start).dotProduct(along) / Math.max(1e-9, along.dotProduct(along));
        return pointer.distance(start.interpolate(end, share));
    }

    private boolean isPathPoint(int index) {
        return handles().stream()
                .skip(index)
                .limit(1)
                .anyMatch(handle -> handle.next().isPresent());
    }

    private List<ShowsHandles.Handle> handles() {
        NodeType type = document.editedType().orElse(null);
        if (type instanceof ShowsHandles shows) {
            Values values = document.edited().orElseThrow().values(type, document.environment());
            return shows.handles(values, document.root().size());
        }
        return List.of();
    }

    private Point2D onScreen(Point place) {
        return new Point2D(
                viewport.get().xOf(place) / screen.scale(), viewport.get().yOf(place) / screen.scale());
    }

    private Circle dot(int index) {
        Circle dot = new Circle(5.5);
        dot.setId("handle-" + index);
        dot.getStyleClass().add("handle");
        Tooltip tip = Buttons.tip("");
        tip.textProperty()
                .bind(dot.accessibleTextProperty()
                        .map(Names::label)
                        .map(name -> isPathPoint(index)
                                ? name + ". A right click removes it, and a double click on the picture adds one."
                                : name));
        Tooltip.install(dot, tip);
        dot.setOnMousePressed(event -> {
            pointerOffset = new Point2D(event.getX() - dot.getCenterX(), event.getY() - dot.getCenterY());
            selected = index;
            if (event.isSecondaryButtonDown()) {
                removeSelected();
            }
            update();
            event.consume();
        });
        dot.setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()) {
                drag(new Point2D(event.getX(), event.getY()).subtract(pointerOffset));
            }
            event.consume();
        });
        dot.setOnMouseReleased(event -> document.endGesture());
        dot.setOnMouseClicked(MouseEvent::consume);
        return dot;
    }

    private Optional<ShowsHandles.Handle> selectedHandle() {
        return handles().stream().skip(selected).findFirst();
    }

    private void drag(Point2D to) {
        selectedHandle().ifPresent(handle -> {
            Point2D pixel = to.multiply(screen.scale());
            Values values = handle.dragTo().apply(viewport.get().placeAt(pixel.getX(), pixel.getY()));
            document.adjust(this, "Drag " + Names.fold(handle.label()), setting(values));
        });
    }

    private void nudgeSelected(Point2D steps) {
        selectedHandle().ifPresent(handle -> {
            Point to = handle.at().plus((float) (steps.getX() * ARROW_STEP), (float) (steps.getY() * ARROW_STEP));
            document.edit(
                    "Move " + Names.fold(handle.label()),
                    setting(handle.dragTo().apply(to)));
        });
    }

    private void removeSelected() {
        selectedHandle()
                .ifPresent(handle -> handle.without()
                        .ifPresent(values ->
                                document.edit("Remove " + Names.fold(handle.label()), setting(values.get()))));
    }

    private UnaryOperator<Graph> setting(Values values) {
        Node node = document.edited().orElseThrow();
        NodeType type = document.types().of(node).orElseThrow();
        Environment environment = document.graph().environment();
        Node changed = ParamEdits.setAll(node, type, values, environment);
        type.params().stream()
                .filter(param -> isHeld(changed, param, values, environment))
                .findFirst()
                .ifPresent(param -> host.refuse(Names.label(param.name())
                        + " is set by an expression, so the dot cannot follow. Change it in the inspector."));
        return graph -> graph.with(changed);
    }

    /** Whether an expression has kept a parameter, or one of its axes, from taking the wanted value. */
    private static <T> boolean isHeld(Node node, Param<T> param, Values wanted, Environment environment) {
        Json stored = node.params().get(param.name());
        return stored != null
                && ExpressionJson.isIn(param.kind(), stored)
                && !node.value(param, environment).equals(param.kind().clamp(wanted.get(param)));
    }
}
