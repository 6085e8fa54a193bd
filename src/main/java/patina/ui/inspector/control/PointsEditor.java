package patina.ui.inspector.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.math.Floats;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.Point;
import patina.ui.command.PointKeys;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Edits a list of positions, one to a row. They can also be dragged on the preview. */
final class PointsEditor {
    private static final Range POSITION =
            new Range(-ParamKind.Points.LIMIT, ParamKind.Points.LIMIT, 0, 1, Range.Unit.POSITION);

    private final Form outer;
    private final EditableValue<List<Point>> editable;
    private int selected;

    private PointsEditor(Form outer, EditableValue<List<Point>> editable) {
        this.outer = outer;
        this.editable = editable;
    }

    static Region of(Form form, String id, EditableValue<List<Point>> editable) {
        VBox rows = Layouts.styled(new VBox(), "axes");
        rows.getStyleClass().add("point-editor");
        PointsEditor editor = new PointsEditor(form, editable);
        form.section(
                rows,
                () -> editable.get().size(),
                (count, inner) -> IntStream.range(0, count)
                        .mapToObj(index -> editor.row(inner, id + "-" + index, index))
                        .toList());
        PointKeys.install(rows, () -> editor.remove(editor.selected()), editor::nudge);
        PointKeys.installSelection(
                rows,
                direction -> editor.select(Math.floorMod(
                        editor.selected() + direction, editable.get().size())),
                () -> editor.addAfter(editor.selected()));
        rows.setAccessibleText("Points");
        return rows;
    }

    private void select(int index) {
        if (index != selected) {
            selected = index;
            outer.refresh();
        }
    }

    private int selected() {
        return Math.min(selected, editable.get().size() - 1);
    }

    private EditableValue<Point> point(int index) {
        return editable.part(
                points -> points.get(Math.min(index, points.size() - 1)),
                (points, to) -> index < points.size() ? changed(points, copy -> copy.set(index, to)) : points);
    }

    private void addAfter(int index) {
        if (editable.get().size() < ParamKind.Points.MOST) {
            editable.set(changed(editable.get(), copy -> copy.add(index + 1, after(copy, index))));
        }
    }

    private void remove(int index) {
        if (editable.get().size() > 1) {
            editable.set(changed(editable.get(), copy -> copy.remove(index)));
        }
    }

    private void nudge(Point2D steps) {
        EditableValue<Point> point = point(selected());
        point.set(new Point(
                nudged(point.get().x(), steps.getX()), nudged(point.get().y(), steps.getY())));
    }

    private static float nudged(float place, double steps) {
        float moved = (float) NumberText.rounded(place + steps * NumberText.ARROW_STEP, 1e-6);
        return Floats.clamp(moved, -ParamKind.Points.LIMIT, ParamKind.Points.LIMIT);
    }

    private Region row(Form form, String id, int index) {
        EditableValue<Point> point = point(index);
        NumberField x =
                NumberField.real(form, point.part(Point::x, (old, to) -> new Point(to, old.y())), POSITION, false);
        NumberField y =
                NumberField.real(form, point.part(Point::y, (old, to) -> new Point(old.x(), to)), POSITION, true);
        Button add = Buttons.icon(id + "-add", Feather.PLUS, "Add a point after this one", () -> addAfter(index));
        Button remove = Buttons.icon(id + "-remove", Feather.MINUS, "Remove this point", () -> remove(index));
        add.setDisable(editable.get().size() >= ParamKind.Points.MOST);
        remove.setDisable(editable.get().size() == 1);
        x.describedAs("point " + (index + 1));
        y.describedAs("point " + (index + 1));
        Region row = Layouts.line(
                Layouts.label(String.valueOf(index + 1), "ordinal"),
                Layouts.field(x.titled("X"), id + "-x"),
                Layouts.field(y.titled("Y"), id + "-y"),
                add,
                remove);
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> select(index));
        row.focusWithinProperty().addListener((property, was, within) -> select(within ? index : selected));
        form.observe(
                () -> selected() == index,
                chosen -> row.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), chosen));
        return row;
    }

    /** Half way to the next point, where the first follows the last. */
    private static Point after(List<Point> points, int index) {
        Point from = points.get(index);
        Point to = points.size() == 1 ? from.plus(0.2f, 0.2f) : points.get((index + 1) % points.size());
        return new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    }

    private static List<Point> changed(List<Point> points, Consumer<List<Point>> change) {
        List<Point> copy = new ArrayList<>(points);
        change.accept(copy);
        return List.copyOf(copy);
    }
}
