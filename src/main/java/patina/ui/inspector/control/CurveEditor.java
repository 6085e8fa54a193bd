package patina.ui.inspector.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.math.Floats;
import patina.texture.Curve;
import patina.texture.Point;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** A curve on a grid. Click to add a point; drag one to move it; right-click or Delete removes it. */
final class CurveEditor {
    private static final int MAX_POINTS = 256;
    private static final int SEGMENTS = 160;
    private static final int GRID = 4;
    private static final double HIT_RADIUS = 9;

    private final Form form;
    private final EditableValue<Curve> editable;
    private final EditableValue<Point> point;
    private final Pane plot = Layouts.styled(new Pane(), "plot");
    private final Polyline line = Layouts.styled(new Polyline(), "trace");
    private final Group dots = new Group();
    private final VBox view;
    private int selected;
    private Point2D grabOffset = Point2D.ZERO;

    CurveEditor(Form form, String id, EditableValue<Curve> editable) {
        this.form = form;
        this.editable = editable;
        point = editable.part(curve -> curve.points().get(selectedIn(curve)), this::moved);
        for (int i = 1; i < GRID; i++) {
            addGridLine((double) i / GRID, 0, (double) i / GRID, 1);
            addGridLine(0, (double) i / GRID, 1, (double) i / GRID);
        }
        plot.getChildren().addAll(line, dots);
        plot.getChildren().forEach(child -> child.setManaged(false));
        plot.setId(id + "-plot");
        plot.setOnMousePressed(this::press);
        plot.setOnMouseDragged(this::drag);
        plot.setOnMouseReleased(event -> editable.finish());
        DragCancellation.cancellable(plot, form.document(), () -> {
            int before = selected;
            return () -> selected = before;
        });
        plot.setOnContextMenuRequested(ContextMenuEvent::consume);
        plot.layoutBoundsProperty().addListener((property, old, bounds) -> draw());
        form.observe(() -> List.of(editable.get(), selected), changed -> draw());

        NumberField x =
                NumberField.real(form, point.part(Point::x, (old, to) -> new Point(to, old.y())), NumberField.SHARE);
        NumberField y =
                NumberField.real(form, point.part(Point::y, (old, to) -> new Point(old.x(), to)), NumberField.SHARE);
        Button remove = Buttons.icon(
                id + "-remove", Feather.TRASH_2, "Remove this point. Click the grid to add one.", this::remove);
        form.observe(() -> editable.get().points().size() == 1, remove::setDisable);
        Region smooth = ChoiceEditors.of(
                form,
                editable.part(Curve::smooth, (old, on) -> new Curve(old.points(), on)),
                List.of(false, true),
                on -> on ? "Smooth" : "Straight");
        smooth.setMinWidth(Region.USE_PREF_SIZE);
        view = Layouts.stack(
                Layouts.styled(new VBox(plot), "plot-frame"),
                Layouts.line(
                        Layouts.field(x.titled("X"), id + "-x"),
                        Layouts.field(y.titled("Y"), id + "-y"),
                        remove,
                        smooth));
        view.getStyleClass().add("point-editor");
        view.setAccessibleText("Curve");
        PointKeys.installSelection(view, this::selectNeighbour, this::addAfterSelected);
        PointKeys.install(view, this::remove, steps -> {
            Point old = point.get();
            point.set(new Point(NumberText.nudged(old.x(), steps.getX()), NumberText.nudged(old.y(), -steps.getY())));
        });
    }

    Region view() {
        return view;
    }

    private void addGridLine(double fromX, double fromY, double toX, double toY) {
        Line rule = Layouts.styled(new Line(), "rule");
        rule.startXProperty().bind(plot.widthProperty().multiply(fromX));
        rule.startYProperty().bind(plot.heightProperty().multiply(fromY));
        rule.endXProperty().bind(plot.widthProperty().multiply(toX));
        rule.endYProperty().bind(plot.heightProperty().multiply(toY));
        plot.getChildren().add(rule);
    }

    private void draw() {
        Curve curve = editable.get();
        List<Double> trace = new ArrayList<>();
        for (int i = 0; i <= SEGMENTS; i++) {
            float x = (float) i / SEGMENTS;
            Point2D place = placeOf(new Point(x, curve.at(x)));
            trace.addAll(List.of(place.getX(), place.getY()));
        }
        line.getPoints().setAll(trace);
        if (dots.getChildren().size() != curve.points().size()) {
            dots.getChildren()
                    .setAll(curve.points().stream().map(each -> new Circle(4)).toList());
        }
        for (int i = 0; i < curve.points().size(); i++) {
            Circle dot = (Circle) dots.getChildren().get(i);
            dot.setCenterX(placeOf(curve.points().get(i)).getX());
            dot.setCenterY(placeOf(curve.points().get(i)).getY());
            dot.getStyleClass().setAll(i == selectedIn(curve) ? "chosen-knot" : "knot");
        }
    }

    private Point2D placeOf(Point at) {
        return new Point2D(at.x() * plot.getWidth(), (1 - at.y()) * plot.getHeight());
    }

    private Point pointAt(Point2D place) {
        return new Point(
                NumberText.share(place.getX() / plot.getWidth()),
                NumberText.share(1 - place.getY() / plot.getHeight()));
    }

    private int selectedIn(Curve curve) {
        return Math.min(selected, curve.points().size() - 1);
    }

    /** A point stays between its neighbours. */
    private Curve moved(Curve curve, Point to) {
        List<Point> points = new ArrayList<>(curve.points());
        int index = selectedIn(curve);
        float left = index == 0 ? 0 : points.get(index - 1).x();
        float right = index == points.size() - 1 ? 1 : points.get(index + 1).x();
        points.set(index, new Point(Floats.clamp(to.x(), left, right), to.y()));
        return new Curve(points, curve.smooth());
    }

    private void press(MouseEvent event) {
        Curve curve = editable.get();
        Point2D pointer = new Point2D(event.getX(), event.getY());
        Point nearest = Collections.min(
                curve.points(), Comparator.comparingDouble(each -> placeOf(each).distance(pointer)));
        grabOffset = pointer.subtract(placeOf(nearest));
        if (grabOffset.magnitude() <= HIT_RADIUS) {
            selected = curve.points().indexOf(nearest);
            if (event.isSecondaryButtonDown()) {
                remove();
            }
        } else if (event.isPrimaryButtonDown() && curve.points().size() < MAX_POINTS) {
            grabOffset = Point2D.ZERO;
            editable.adjust(with(curve, pointAt(pointer)));
        }
        form.refresh();
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            editable.adjust(
                    moved(editable.get(), pointAt(new Point2D(event.getX(), event.getY()).subtract(grabOffset))));
        }
    }

    private void selectNeighbour(int direction) {
        selected = Math.floorMod(
                selectedIn(editable.get()) + direction, editable.get().points().size());
        form.refresh();
    }

    private void addAfterSelected() {
        Curve curve = editable.get();
        if (curve.points().size() < MAX_POINTS) {
            float x = NumberText.between(curve.points().stream().map(Point::x).toList(), selectedIn(curve));
            editable.set(with(curve, new Point(x, NumberText.share(curve.at(x)))));
        }
    }

    /** Selects the added point. */
    private Curve with(Curve curve, Point added) {
        Curve more = new Curve(
                Stream.concat(curve.points().stream(), Stream.of(added)).toList(), curve.smooth());
        selected = more.points().indexOf(added);
        return more;
    }

    private void remove() {
        Curve curve = editable.get();
        if (curve.points().size() > 1) {
            List<Point> points = new ArrayList<>(curve.points());
            points.remove(selectedIn(curve));
            editable.set(new Curve(points, curve.smooth()));
        }
    }
}
