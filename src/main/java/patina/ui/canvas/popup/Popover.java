package patina.ui.canvas.popup;

import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import patina.ui.command.KeyFilters;
import patina.ui.widget.Layouts;

/** Shows one small form at a time over the canvas. The form ends when the focus leaves it. */
public final class Popover {
    private static final double MARGIN = 6;

    /** A button under a question. It closes the form before it acts. */
    record Reply(String id, String label, Runnable action) {}

    private final Pane layer;
    private final Region canvas;
    private @Nullable Region shown;

    /** Forms are added to {@code layer}, and {@code canvas} gets the focus back when they close. */
    public Popover(Pane layer, Region canvas) {
        this.layer = layer;
        this.canvas = canvas;
    }

    /** {@code onLeave} runs if the user goes elsewhere, and not after {@link #closeThen} or Escape. */
    void show(Region form, Point2D corner, Control focused, Runnable onLeave) {
        canvas.requestFocus();
        shown = form;
        form.getStyleClass().add("canvas-form");
        form.setManaged(false);
        layer.getChildren().add(form);
        form.applyCss();
        form.resize(form.prefWidth(-1), form.prefHeight(form.prefWidth(-1)));
        form.relocate(
                within(corner.getX(), layer.getWidth() - form.getWidth()),
                within(corner.getY(), layer.getHeight() - form.getHeight()));
        KeyFilters.onKey(form, KeyCode.ESCAPE, event -> close());
        focused.requestFocus();
        form.focusWithinProperty().addListener((property, was, within) -> {
            if (!within && form.equals(shown)) {
                shown = null;
                // A node cannot be taken out of the scene while the focus is on its way from it.
                form.setVisible(false);
                Platform.runLater(() -> layer.getChildren().remove(form));
                onLeave.run();
            }
        });
    }

    /** Asks a question. Enter presses the button that has the focus, which at first is that of {@code usual}. */
    void ask(String question, Point2D corner, Reply usual, Reply other) {
        Label text = new Label(question);
        text.setWrapText(true);
        Button first = button(usual);
        Button second = button(other);
        VBox form = Layouts.styled(new VBox(text, Layouts.styled(new HBox(first, second), "answers")), "question-form");
        KeyFilters.onKey(form, KeyCode.ENTER, event -> (second.isFocused() ? second : first).fire());
        show(form, corner, first, () -> {});
    }

    /** Closes the form as a click elsewhere would, so that its {@code onLeave} runs. */
    void leave() {
        canvas.requestFocus();
    }

    void closeThen(Runnable action) {
        close();
        action.run();
    }

    private void close() {
        Region form = shown;
        if (form != null) {
            shown = null;
            canvas.requestFocus();
            layer.getChildren().remove(form);
        }
    }

    private Button button(Reply reply) {
        Button button = Layouts.named(new Button(reply.label()), reply.id());
        button.setOnAction(event -> closeThen(reply.action()));
        return button;
    }

    private static double within(double place, double most) {
        return Math.rint(Math.max(MARGIN, Math.min(place, most - MARGIN)));
    }
}
