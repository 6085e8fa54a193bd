package patina.ui.inspector.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.graph.Ids;
import patina.node.Names;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Controls that pick one of a few values. */
public final class ChoiceEditors {
    private static final int MAX_SEGMENTS = 4;

    private ChoiceEditors() {}

    static <E extends Enum<E>> Region of(Form form, EditableValue<E> editable, List<E> options) {
        return of(form, editable, options, Names::label);
    }

    /** A row of buttons if the options are few and fit, and otherwise a drop-down menu. */
    static <T> Region of(Form form, EditableValue<T> editable, List<T> options, Function<T, String> label) {
        Region menu = menu(form, editable, options, label);
        return options.size() > MAX_SEGMENTS ? menu : new FirstThatFits(segments(form, editable, options, label), menu);
    }

    /** Shows one control while there is room for it, and otherwise a narrower one. */
    private static final class FirstThatFits extends Region {
        private final Region wide;
        private final Region narrow;

        FirstThatFits(Region wide, Region narrow) {
            this.wide = wide;
            this.narrow = narrow;
            getChildren().addAll(wide, narrow);
        }

        @Override
        protected double computePrefWidth(double height) {
            return wide.prefWidth(height);
        }

        @Override
        protected double computeMaxHeight(double width) {
            return prefHeight(width);
        }

        @Override
        protected void layoutChildren() {
            wide.setVisible(wide.prefWidth(-1) <= getWidth());
            narrow.setVisible(!wide.isVisible());
            getChildren().forEach(control -> control.resizeRelocate(0, 0, getWidth(), getHeight()));
        }
    }

    private static <T> Region segments(
            Form form, EditableValue<T> editable, List<T> options, Function<T, String> label) {
        HBox row = Layouts.styled(new HBox(), "segments");
        for (T option : options) {
            String text = label.apply(option);
            ToggleButton button =
                    Buttons.toggle("option-" + Ids.from(Names.fold(text), ""), text, "", () -> editable.set(option));
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            form.observe(() -> editable.get().equals(option), chosen -> {
                button.setSelected(chosen);
                FieldTraversal.skip(button, !chosen);
            });
            row.getChildren().add(button);
        }
        return row;
    }

    /** The option to the left or right of a button, if that is in a row of options. */
    static Optional<ButtonBase> neighbour(ButtonBase option, int direction) {
        List<Node> row = option.getParent().getChildrenUnmodifiable();
        return option.getParent().getStyleClass().contains("segments")
                ? Optional.of((ButtonBase) row.get(Math.floorMod(row.indexOf(option) + direction, row.size())))
                : Optional.empty();
    }

    private static <T> Region menu(Form form, EditableValue<T> editable, List<T> options, Function<T, String> label) {
        return dropDown(
                form,
                () -> label.apply(editable.get()),
                () -> options.stream()
                        .map(option -> Buttons.option(
                                label.apply(option), option.equals(editable.get()), () -> editable.set(option)))
                        .toList());
    }

    /** A button that shows the present choice, and drops a menu. */
    public static Region dropDown(Form form, Supplier<String> present, Supplier<List<MenuItem>> items) {
        Button button = Buttons.menu("", Feather.CHEVRON_DOWN, "", items);
        Label chosen = Layouts.growing(new Label());
        HBox face = new HBox(chosen, button.getGraphic());
        face.setAlignment(Pos.CENTER_LEFT);
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        form.observe(present, chosen::setText);
        button.accessibleTextProperty().bind(chosen.textProperty());
        return Layouts.styled(button, "dropdown");
    }
}
