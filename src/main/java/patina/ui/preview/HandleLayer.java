package patina.ui.preview;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import patina.document.Document;
import patina.graph.Node;
import patina.graph.ParamEdits;
import patina.op.Declaration;
import patina.op.Names;
import patina.op.ShowsHandles;
import patina.op.Values;
import patina.texture.Point;
import patina.ui.widget.Buttons;

/** The dots of the edited node, over the picture. */
final class HandleLayer extends Group {
    private final Document document;
    private final Screen screen;
    private final Supplier<Viewport> viewport;
    private final Group guides = new Group();
    private final Group dots = new Group();
    private Point2D grip = Point2D.ZERO;

    HandleLayer(Document document, Screen screen, Supplier<Viewport> viewport) {
        this.document = document;
        this.screen = screen;
        this.viewport = viewport;
        guides.setMouseTransparent(true);
        getChildren().addAll(guides, dots);
        setManaged(false);
    }

    void update() {
        List<ShowsHandles.Handle> handles = handles();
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
                                .handles(node.values(type), document.root().size())))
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
            grip = new Point2D(event.getX() - dot.getCenterX(), event.getY() - dot.getCenterY());
            screen.requestFocus();
            event.consume();
        });
        dot.setOnMouseDragged(event -> {
            drag(index, new Point2D(event.getX(), event.getY()).subtract(grip).multiply(screen.scale()));
            event.consume();
        });
        dot.setOnMouseReleased(event -> document.endGesture());
        dot.setOnMouseClicked(MouseEvent::consume);
        return dot;
    }

    private void drag(int index, Point2D to) {
        List<ShowsHandles.Handle> handles = handles();
        if (index < handles.size()) {
            ShowsHandles.Handle handle = handles.get(index);
            Values values = handle.dragTo().apply(viewport.get().placeAt(to.getX(), to.getY()));
            Node node = document.edited().orElseThrow();
            Declaration type = document.types().of(node).orElseThrow();
            document.adjust(
                    this,
                    "Drag " + Names.fold(handle.label()),
                    graph -> graph.with(ParamEdits.setAll(node, type, values)));
        }
    }
}
