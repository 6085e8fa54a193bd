package patina.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Setting;
import patina.graph.ParamEdits;
import patina.op.Range;
import patina.texture.Point;
import patina.ui.widget.Buttons;

/** A list of positions. They can also be dragged on the preview. */
final class PointsEditor {
    private static final int MOST_POINTS = 1024;
    private static final Range PLACE =
            new Range(-ParamEdits.FARTHEST_POINT, ParamEdits.FARTHEST_POINT, 0, 1, Range.Unit.POSITION);

    private PointsEditor() {}

    static Region of(Form form, String id, Setting<List<Point>> setting) {
        VBox rows = Layouts.styled(new VBox(), "axes");
        form.section(
                rows,
                () -> setting.get().size(),
                (count, inner) -> IntStream.range(0, count)
                        .mapToObj(index -> row(inner, id + "-" + index, setting, index))
                        .toList());
        return rows;
    }

    private static Region row(Form form, String id, Setting<List<Point>> setting, int index) {
        Setting<Point> point = setting.part(
                points -> points.get(Math.min(index, points.size() - 1)),
                (points, to) -> index < points.size() ? changed(points, copy -> copy.set(index, to)) : points);
        NumberField x = NumberField.real(form, point.part(Point::x, (old, to) -> new Point(to, old.y())), PLACE, false);
        NumberField y = NumberField.real(form, point.part(Point::y, (old, to) -> new Point(old.x(), to)), PLACE, true);
        Button add = Buttons.icon(
                id + "-add",
                Feather.PLUS,
                "Add a point after this one",
                () -> setting.set(changed(setting.get(), copy -> copy.add(index + 1, after(copy, index)))));
        Button remove = Buttons.icon(
                id + "-remove",
                Feather.MINUS,
                "Remove this point",
                () -> setting.set(changed(setting.get(), copy -> copy.remove(index))));
        add.setDisable(setting.get().size() >= MOST_POINTS);
        remove.setDisable(setting.get().size() == 1);
        return Layouts.line(
                Layouts.styled(new Label(String.valueOf(index + 1)), "ordinal"),
                Layouts.named(Layouts.growing(x.titled("X")), id + "-x"),
                Layouts.named(Layouts.growing(y.titled("Y")), id + "-y"),
                add,
                remove);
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
