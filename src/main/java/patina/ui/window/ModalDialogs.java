package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import patina.ui.command.KeyFilters;
import patina.ui.widget.Layouts;

/** Questions and dialogs, shown one at a time over the dimmed window. */
final class ModalDialogs {
    private final Node windowContent;
    private final StackPane backdrop = Layouts.styled(new StackPane(), "modal-backdrop");
    private final Deque<Node> waiting = new ArrayDeque<>();
    private @Nullable Node earlierFocus;

    /** A button. The last one of a dialog is what Enter does, and the first is what Escape does. */
    record Answer(String label, Runnable action) {
        static final Answer CANCEL = new Answer("Cancel", () -> {});
    }

    ModalDialogs(Node windowContent) {
        this.windowContent = windowContent;
        backdrop.setVisible(false);
    }

    Node view() {
        return backdrop;
    }

    boolean isOpen() {
        return backdrop.isVisible();
    }

    void ask(String title, String text, Answer... answers) {
        Label body = WindowControls.wrapped(text, "modal-text");
        // A bare label would ask for the height of its text before wrapping, and hide its last lines.
        ScrollPane scroll = new ScrollPane(new VBox(body));
        scroll.setFitToWidth(true);
        body.setMinHeight(Region.USE_PREF_SIZE);
        body.setPrefWidth(440);
        show(title, scroll, answers);
    }

    /** Asks a question that can also be answered with Cancel. */
    void confirm(String title, String text, Answer... answers) {
        ask(
                title,
                text,
                Stream.concat(Stream.of(Answer.CANCEL), Stream.of(answers)).toArray(Answer[]::new));
    }

    void report(String title, String text) {
        ask(title, text, new Answer("OK", () -> {}));
    }

    /** Shows a dialog, or queues it behind the open one. Returns the button that Enter presses. */
    Button show(String title, Node content, Answer... answers) {
        List<Button> buttons = Stream.of(answers).map(this::button).toList();
        Button main = buttons.get(buttons.size() - 1);
        main.getStyleClass().add(Styles.ACCENT);
        HBox row = Layouts.styled(new HBox(buttons.toArray(Node[]::new)), "modal-buttons");
        VBox dialog = Layouts.styled(new VBox(WindowControls.wrapped(title, "modal-title"), content, row), "modal");
        dialog.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        dialog.setMinHeight(0);
        dialog.setUserData(main);
        KeyFilters.onKey(dialog, KeyCode.ESCAPE, event -> buttons.get(0).fire());
        KeyFilters.onKey(
                dialog, KeyCode.ENTER, event -> (event.getTarget() instanceof Button focused ? focused : main).fire());
        waiting.add(dialog);
        if (!isOpen()) {
            earlierFocus =
                    backdrop.getScene() == null ? null : backdrop.getScene().getFocusOwner();
            showNext();
        }
        return main;
    }

    private Button button(Answer answer) {
        Button button = new Button(answer.label());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> {
            showNext();
            answer.action().run();
        });
        return button;
    }

    private void showNext() {
        Node dialog = waiting.poll();
        backdrop.setVisible(dialog != null);
        windowContent.setDisable(dialog != null);
        backdrop.getChildren().setAll(Stream.ofNullable(dialog).toList());
        Node focus = dialog != null ? (Node) dialog.getUserData() : earlierFocus;
        if (focus != null) {
            focus.requestFocus();
        }
    }
}
