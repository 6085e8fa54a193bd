package patina.ui.inspector;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import patina.codec.ImageReader;
import patina.document.Setting;
import patina.graph.GraphPaths;
import patina.graph.ParamEdits;
import patina.op.Kind;
import patina.op.Param;
import patina.op.Range;
import patina.ui.widget.Buttons;

/** Chooses the control for each kind of parameter. */
final class Editors {
    private static final Range SEEDS = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 30, Range.Unit.NONE);
    private static final int ROLLED_SEEDS = 10_000;
    private static final List<String> FONT_FILES = List.of("ttf", "otf");

    private Editors() {}

    static String idOf(Param<?> param) {
        return "param-" + param.name();
    }

    /** Whether the control needs the panel's whole width. */
    static boolean isWide(Kind<?> kind) {
        return kind instanceof Kind.Gradient
                || kind instanceof Kind.Function
                || kind instanceof Kind.Grid
                || kind instanceof Kind.Points;
    }

    static <T> Region of(Form form, String id, Kind<T> kind, Setting<T> setting) {
        return create(form, id, kind, setting, "");
    }

    static void reroll(Setting<Integer> seed) {
        // Never the seed that it has now.
        seed.set(Math.floorMod(seed.get() + ThreadLocalRandom.current().nextLong(1, ROLLED_SEEDS), ROLLED_SEEDS));
    }

    private static <T> Region create(Form form, String id, Kind<T> kind, Setting<T> setting, String axis) {
        if (kind instanceof Kind.Real real) {
            return NumberField.real(form, as(real, setting), real.range(), axis.equals("Y"))
                    .titled(axis);
        } else if (kind instanceof Kind.Whole whole) {
            return NumberField.whole(form, as(whole, setting), whole.range()).titled(axis);
        } else if (kind instanceof Kind.Seed seed) {
            return seed(form, id, as(seed, setting));
        } else if (kind instanceof Kind.Switch toggle) {
            return checkBox(form, as(toggle, setting));
        } else if (kind instanceof Kind.Choice<?> choice) {
            return choice(form, choice, setting, axis);
        } else if (kind instanceof Kind.PerAxis<?> axes) {
            return axes(form, id, axes, setting);
        } else if (kind instanceof Kind.Color color) {
            return ColorEditor.of(form, id, as(color, setting));
        } else if (kind instanceof Kind.Gradient gradient) {
            return new GradientEditor(form, id, as(gradient, setting)).view();
        } else if (kind instanceof Kind.Function curve) {
            return new CurveEditor(form, id, as(curve, setting)).view();
        } else if (kind instanceof Kind.Points points) {
            return PointsEditor.of(form, id, as(points, setting));
        } else if (kind instanceof Kind.Grid grid) {
            return MatrixEditor.of(form, id, as(grid, setting), grid);
        } else if (kind instanceof Kind.File file) {
            return path(form, id, as(file, setting));
        }
        return TextEntries.paragraph(form, as((Kind.Text) kind, setting));
    }

    @SuppressWarnings({"unchecked", "UnusedVariable"}) // The kind is the proof of the setting's type.
    private static <V> Setting<V> as(Kind<V> kind, Setting<?> setting) {
        return (Setting<V>) setting;
    }

    private static <E extends Enum<E>> Region choice(Form form, Kind.Choice<E> kind, Setting<?> setting, String axis) {
        Region control = Choices.of(form, as(kind, setting), kind.options());
        return axis.isEmpty()
                ? control
                : Layouts.line(Layouts.styled(new Label(axis), "ordinal"), Layouts.growing(control));
    }

    private static <V> Region axes(Form form, String id, Kind.PerAxis<V> kind, Setting<?> setting) {
        boolean place = ParamEdits.rangeOf(kind)
                .filter(range -> range.unit() == Range.Unit.POSITION)
                .isPresent();
        return new AxesEditor<V>(
                        form,
                        id,
                        as(kind, setting),
                        !place,
                        (inner, part, axis) -> create(inner, id, kind.each(), part, axis))
                .view();
    }

    private static Region seed(Form form, String id, Setting<Integer> setting) {
        return Layouts.line(
                Layouts.growing(NumberField.whole(form, setting, SEEDS).withoutBar()),
                Buttons.icon(id + "-reroll", Feather.SHUFFLE, "Roll another seed", () -> reroll(setting)));
    }

    private static Region checkBox(Form form, Setting<Boolean> setting) {
        CheckBox box = new CheckBox();
        box.setFocusTraversable(false);
        form.observe(setting::get, box::setSelected);
        box.setOnAction(event -> setting.set(box.isSelected()));
        return box;
    }

    private static Region path(Form form, String id, Setting<String> setting) {
        TextField field = TextEntries.line(
                form, setting::get, text -> setting.set(text.strip().replace('\\', '/')));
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
                    .ifPresent(file -> setting.set(GraphPaths.relative(file, folder)));
        });
        return Layouts.line(Layouts.growing(field), browse);
    }
}
