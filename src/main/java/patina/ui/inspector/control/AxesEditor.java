package patina.ui.inspector.control;

import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.json.Json;
import patina.node.Axis;
import patina.node.ParamKind;
import patina.texture.Axes;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Edits a value with an X and a Y: one control while the axes are linked, and one for each while they are not. */
final class AxesEditor<T> {
    private final EditableValue<Axes<T>> editable;
    private final Form form;
    private final HBox view;
    private boolean wantsLink;

    /** Makes the control for one value. The title is "X", "Y", or empty for both. */
    interface Part<T> {
        Region create(Form form, EditableValue<T> editable, String title);
    }

    AxesEditor(
            Form form,
            String id,
            ParamKind.PerAxis<T> kind,
            EditableValue<Axes<T>> editable,
            boolean linkAtFirst,
            Part<T> part) {
        this.form = form;
        this.editable = editable;
        wantsLink = linkAtFirst && isUniform();
        VBox fields = Layouts.growing(Layouts.styled(new VBox(), "axes"));
        ToggleButton link = Buttons.toggle(id + "-link", Feather.LINK_2, "Use one value for both axes", this::toggle);
        form.observe(this::linked, link::setSelected);
        EditableValue<T> both = EditableValue.axis(editable, kind, Axis.BOTH);
        EditableValue<T> x = EditableValue.axis(editable, kind, Axis.X);
        EditableValue<T> y = EditableValue.axis(editable, kind, Axis.Y);
        form.section(
                fields,
                this::linked,
                (linked, inner) -> linked
                        ? List.of(wide(part.create(inner, both, ""), id + "-both"))
                        : List.of(
                                wide(part.create(inner, x, "X"), id + "-x"),
                                wide(part.create(inner, y, "Y"), id + "-y")));
        view = Layouts.line(fields, Layouts.styled(link, "link"));
    }

    Region view() {
        return view;
    }

    /** Once apart, the axes stay apart, even when a drag passes through equal values. */
    private boolean linked() {
        wantsLink &= isUniform();
        return wantsLink;
    }

    /** Two expressions differ even while their results are equal. */
    private boolean isUniform() {
        return editable.json()
                .map(json -> Axis.X.of(json.get()).equals(Axis.Y.of(json.get())))
                .orElseGet(() -> editable.get().isUniform());
    }

    private void toggle() {
        boolean link = !linked();
        List<Json> expressions = editable.expressions();
        if (link && expressions.size() > 1) {
            form.refuse("X and Y have different expressions. Remove one of them first.");
        } else if (link && expressions.size() == 1) {
            editable.json().orElseThrow().set(expressions.get(0));
        } else if (link) {
            editable.set(Axes.both(editable.get().x()));
        }
        wantsLink = link;
        form.refresh();
    }

    private static Region wide(Region region, String id) {
        region.setMaxWidth(Double.MAX_VALUE);
        return Layouts.named(region, id);
    }
}
