package patina.ui.inspector.control;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import patina.codec.ImageReader;
import patina.document.EditableValue;
import patina.graph.io.GraphPaths;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.ui.widget.Buttons;
import patina.ui.widget.Captioned;
import patina.ui.widget.Layouts;

/** Chooses the control for each kind of parameter. */
public final class ParamEditors {
    private static final Range SEEDS = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 30, Range.Unit.NONE);
    private static final int ROLLED_SEEDS = 10_000;
    private static final List<String> FONT_FILES = List.of("ttf", "otf");

    private ParamEditors() {}

    public static String idOf(Param<?> param) {
        return "param-" + param.name();
    }

    /** Whether the control needs the panel's whole width. */
    public static boolean isWide(ParamKind<?> kind) {
        return kind instanceof ParamKind.Gradient
                || kind instanceof ParamKind.CurveKind
                || kind instanceof ParamKind.MatrixKind
                || kind instanceof ParamKind.Formula
                || kind instanceof ParamKind.Points;
    }

    public static <T> Region of(Form form, String id, ParamKind<T> kind, EditableValue<T> editable) {
        return create(form, id, kind, editable, "");
    }

    public static void reroll(EditableValue<Integer> seed) {
        // Never the seed that it has now.
        seed.set(Math.floorMod(seed.get() + ThreadLocalRandom.current().nextLong(1, ROLLED_SEEDS), ROLLED_SEEDS));
    }

    private static <T> Region create(Form form, String id, ParamKind<T> kind, EditableValue<T> editable, String axis) {
        return editable.json().isPresent() && !(kind instanceof ParamKind.PerAxis<?>)
                ? new ExpressionField<>(form, kind, editable, axis, inner -> plain(inner, id, kind, editable, axis))
                : plain(form, id, kind, editable, axis);
    }

    private static <T> Region plain(Form form, String id, ParamKind<T> kind, EditableValue<T> editable, String axis) {
        if (kind instanceof ParamKind.Real real) {
            return NumberField.real(form, as(real, editable), real.range(), axis.equals("Y"))
                    .titled(axis);
        } else if (kind instanceof ParamKind.Int whole) {
            return NumberField.whole(form, as(whole, editable), whole.range()).titled(axis);
        } else if (kind instanceof ParamKind.Seed seed) {
            return seed(form, id, as(seed, editable));
        } else if (kind instanceof ParamKind.Switch toggle) {
            return checkBox(form, as(toggle, editable));
        } else if (kind instanceof ParamKind.Choice<?> choice) {
            return choice(form, choice, editable, axis);
        } else if (kind instanceof ParamKind.PerAxis<?> axes) {
            return axes(form, id, axes, editable);
        } else if (kind instanceof ParamKind.Color color) {
            return ColorEditor.of(form, id, as(color, editable));
        } else if (kind instanceof ParamKind.Gradient gradient) {
            return new GradientEditor(form, id, as(gradient, editable)).view();
        } else if (kind instanceof ParamKind.CurveKind curve) {
            return new CurveEditor(form, id, as(curve, editable)).view();
        } else if (kind instanceof ParamKind.Points points) {
            return PointsEditor.of(form, id, as(points, editable));
        } else if (kind instanceof ParamKind.MatrixKind grid) {
            return MatrixEditor.of(form, id, as(grid, editable), grid);
        } else if (kind instanceof ParamKind.Formula formula) {
            return new FormulaEditor(form, as(formula, editable)).view();
        } else if (kind instanceof ParamKind.File file) {
            return path(form, id, as(file, editable));
        }
        return TextFields.paragraph(form, as((ParamKind.Text) kind, editable));
    }

    @SuppressWarnings({"unchecked", "UnusedVariable"}) // The kind is the proof of the value's type.
    private static <V> EditableValue<V> as(ParamKind<V> kind, EditableValue<?> editable) {
        return (EditableValue<V>) editable;
    }

    private static <E extends Enum<E>> Region choice(
            Form form, ParamKind.Choice<E> kind, EditableValue<?> editable, String axis) {
        Region control = ChoiceEditors.of(form, as(kind, editable), kind.options());
        return axis.isEmpty() ? control : Layouts.line(Layouts.label(axis, "ordinal"), Layouts.growing(control));
    }

    private static <V> Region axes(Form form, String id, ParamKind.PerAxis<V> kind, EditableValue<?> editable) {
        boolean place = kind.numberRange()
                .filter(range -> range.unit() == Range.Unit.POSITION)
                .isPresent();
        AxesEditor.Part<V> control = (inner, part, axis) -> create(inner, id, kind.each(), part, axis);
        return new AxesEditor<>(form, id, kind, as(kind, editable), !place, control).view();
    }

    private static Region seed(Form form, String id, EditableValue<Integer> editable) {
        return Layouts.line(
                Layouts.growing(NumberField.whole(form, editable, SEEDS).withoutBar()),
                Buttons.icon(
                        id + "-reroll",
                        Feather.SHUFFLE,
                        "Roll another seed",
                        () -> form.session().attempt(() -> reroll(editable))));
    }

    private static Region checkBox(Form form, EditableValue<Boolean> editable) {
        CheckBox box = Captioned.checkBox();
        box.setFocusTraversable(false);
        form.observe(editable::get, box::setSelected);
        box.setOnAction(event -> editable.set(box.isSelected()));
        return box;
    }

    private static Region path(Form form, String id, EditableValue<String> editable) {
        TextField field = TextFields.line(
                form, editable::get, text -> editable.set(text.strip().replace('\\', '/')));
        field.setPromptText("No file");
        boolean font = id.contains("font");
        Button browse = Buttons.icon(id + "-browse", Feather.FOLDER, "Choose a file", () -> {
            Path folder = form.document().folder();
            form.session()
                    .host()
                    .chooseFileToOpen(
                            font ? "Choose a font" : "Choose an image",
                            folder,
                            font ? FONT_FILES : ImageReader.EXTENSIONS)
                    .ifPresent(file -> editable.set(GraphPaths.relative(file, folder)));
        });
        return Layouts.line(Layouts.growing(field), browse);
    }
}
