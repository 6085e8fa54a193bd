package patina.ui.inspector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.node.Names;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.ColorGradient;
import patina.ui.inspector.control.FieldTraversal;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.GradientGallery;
import patina.ui.inspector.control.NumberText;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** One parameter: its name with its help, its control, a reset button, and a menu. */
final class ParamRow<T> {
    private final Param<T> param;
    private final EditableValue<T> editable;
    private final Label caption;
    private final Button reset;
    private final VBox view;
    private Runnable resetAction;
    private final List<Supplier<List<MenuItem>>> extraItems = new ArrayList<>();

    ParamRow(Form form, String id, Param<T> param, EditableValue<T> editable) {
        this(form, id, param, editable, ParamEditors.of(form, id, param.kind(), editable));
    }

    /** The control gets the id, and the row's other parts get ids that start with it. */
    ParamRow(Form form, String id, Param<T> param, EditableValue<T> editable, Region control) {
        this.param = param;
        this.editable = editable;

        caption = Layouts.named(Layouts.caption(Names.label(param.name())), id + "-label");
        Buttons.explain(caption, help());
        control.setId(id);
        control.setAccessibleHelp(param.help());
        resetAction = () -> replaceWith(param.defaultValue());
        reset = Layouts.styled(
                Buttons.icon(
                        id + "-reset",
                        Feather.ROTATE_CCW,
                        "Reset " + Names.fold(caption.getText()),
                        () -> resetAction.run()),
                "faint");
        form.observe(
                () -> !editable.get().equals(param.defaultValue())
                        || !editable.expressions().isEmpty(),
                reset::setVisible);
        Button more = Layouts.styled(
                Buttons.menu(
                        id + "-menu", Feather.MORE_VERTICAL, "More for " + Names.fold(caption.getText()), this::items),
                "faint");
        HBox head = Layouts.styled(new HBox(caption), "param-head");
        view = Layouts.named(Layouts.stack(head), id + "-row");
        boolean wide = ParamEditors.isWide(param.kind());
        head.getChildren().add(Layouts.growing(wide ? new Region() : control));
        if (!param.starts().isEmpty() || param.kind() instanceof ParamKind.Gradient) {
            Button starts =
                    Buttons.menu(id + "-starts", Feather.CHEVRON_DOWN, "Start from a ready-made value", this::starts);
            starts.setText(wide ? startsLabel() : "");
            head.getChildren().add(starts);
        }
        if (param.kind() instanceof ParamKind.Seed seed) {
            SeedSheet sheet = new SeedSheet(
                    form,
                    id,
                    editable.part(
                            value -> seed.read(param.kind().write(value)),
                            (old, chosen) -> param.kind().read(seed.write(chosen))));
            head.getChildren().add(sheet.button());
            view.getChildren().add(sheet.view());
        }
        head.getChildren().addAll(reset, more);
        // Tab goes from value to value. The menu has a key of its own, and holds Reset too.
        List.of(reset, more).forEach(button -> FieldTraversal.skip(button, true));
        view.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && key.isAltDown()) {
                key.consume();
                more.fire();
            }
        });
        if (wide) {
            view.getChildren().add(control);
        }
        view.setOnContextMenuRequested(event -> {
            more.fire();
            event.consume();
        });
    }

    VBox view() {
        return view;
    }

    Label caption() {
        return caption;
    }

    /** Adds to the row's menu. */
    void offer(Supplier<List<MenuItem>> items) {
        extraItems.add(items);
    }

    /** For a parameter whose reset is not simply a change to its default. */
    void resetBy(Runnable action) {
        resetAction = action;
    }

    private String startsLabel() {
        if (param.kind() instanceof ParamKind.Gradient) {
            return "Library";
        }
        return param.kind() instanceof ParamKind.Formula ? "Examples" : "Start from";
    }

    /** A choice from the row's own buttons, which also takes the place of an expression. */
    private void replaceWith(T value) {
        editable.json().ifPresentOrElse(json -> json.set(param.kind().write(value)), () -> editable.set(value));
    }

    private String help() {
        // A label may be spelt otherwise than the name that expressions and the command line need.
        return Names.label(param.name()) + " (" + param.name() + "): " + param.help()
                + param.kind()
                        .numberRange()
                        .map(range -> "\nFrom " + NumberText.format(range.min(), 6) + " to "
                                + NumberText.format(range.max(), 6)
                                + ". Drag, with Shift for fine steps, or click to type"
                                + (range.unit() == Range.Unit.LENGTH ? ", also in pixels: 12px." : "."))
                        .orElse("")
                + (editable.json().isPresent() ? "\nType = for an expression." : "");
    }

    private List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>(List.of(Buttons.item("Reset", resetAction)));
        extraItems.forEach(more -> items.addAll(more.get()));
        return items;
    }

    private List<MenuItem> starts() {
        if (param.kind() instanceof ParamKind.Gradient gradient) {
            Map<String, ColorGradient> own = new LinkedHashMap<>();
            param.starts().forEach((label, chosen) -> own.put(label, (ColorGradient) chosen));
            return List.of(
                    GradientGallery.of(own, chosen -> editable.set(param.kind().read(gradient.write(chosen)))));
        }
        return param.starts().entrySet().stream()
                .map(start -> Buttons.option(
                        start.getKey(), start.getValue().equals(editable.get()), () -> replaceWith(start.getValue())))
                .toList();
    }
}
