package patina.ui.preview;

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
import patina.node.Names;
import patina.node.NodeType;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.texture.Point;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.widget.Buttons;

/** Draws the handles of the edited node over the picture, and turns a drag of one into an edit. */
final class HandleLayer extends Group {
    /** How far an arrow key moves a dot, as a share of the texture. */
    private static final double ARROW_STEP = 0.01;

    private final Document document;
    private final PixelView screen;
    private final Supplier<PreviewViewport> viewport;
    private final Group guides = new Group();
    private final Group dots = new Group();
    private Point2D pointerOffset = Point2D.ZERO;
    private Optional<String> edited = Optional.empty();
    private int selected;

    HandleLayer(Document document, PixelView screen, Supplier<PreviewViewport> viewport) {
        this.document = document;
        this.screen = screen;
        this.viewport = viewport;
        guides.setMouseTransparent(true);
        getChildren().addAll(guides, dots);
        setManaged(false);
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

    private List<ShowsHandles.Handle> handles() {
        return document.edited()
                .flatMap(node -> document.types()
                        .of(node)
                        .filter(ShowsHandles.class::isInstance)
                        .map(type -> ((ShowsHandles) type)
                                .handles(
                                        node.values(type, document.environment()),
                                        document.root().size())))
                .orElse(List.of());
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
        tip.textProperty().bind(dot.accessibleTextProperty().map(Names::label));
        Tooltip.install(dot, tip);
        dot.setOnMousePressed(event -> {
            pointerOffset = new Point2D(event.getX() - dot.getCenterX(), event.getY() - dot.getCenterY());
            selected = index;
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
        return graph -> graph.with(ParamEdits.setAll(node, type, values, graph.environment()));
    }
}
