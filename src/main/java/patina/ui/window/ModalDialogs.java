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
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Questions and dialogs, shown one at a time over the dimmed window. */
final class ModalDialogs {
    private final Node beneath;
    private final StackPane veil = new StackPane();
    private final Deque<Node> waiting = new ArrayDeque<>();
    private @Nullable Node earlierFocus;

    /** A button. The last one of a sheet is what Enter does, and the first is what Escape does. */
    record Answer(String label, Runnable action) {
        static final Answer CANCEL = new Answer("Cancel", () -> {});
    }

    ModalDialogs(Node beneath) {
        this.beneath = beneath;
        veil.getStyleClass().add("veil");
        veil.setVisible(false);
    }

    Node view() {
        return veil;
    }

    boolean isOpen() {
        return veil.isVisible();
    }

    void ask(String title, String text, Answer... answers) {
        Label body = WindowControls.wrapped(text, "sheet-text");
        // A bare label would ask for the height of its text before wrapping, and hide its last lines.
        ScrollPane scroll = new ScrollPane(new VBox(body));
        scroll.setFitToWidth(true);
        body.setMinHeight(Region.USE_PREF_SIZE);
        body.setPrefWidth(440);
        show(title, scroll, answers);
    }

    void report(String title, String text) {
        ask(title, text, new Answer("OK", () -> {}));
    }

    /** Gives the button that Enter presses. */
    Button show(String title, Node content, Answer... answers) {
        List<Button> buttons = Stream.of(answers).map(this::button).toList();
        Button main = buttons.get(buttons.size() - 1);
        main.getStyleClass().add(Styles.ACCENT);
        HBox row = new HBox(buttons.toArray(Node[]::new));
        row.getStyleClass().add("sheet-buttons");
        VBox sheet = new VBox(WindowControls.wrapped(title, "sheet-title"), content, row);
        sheet.getStyleClass().add("sheet");
        sheet.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        sheet.setMinHeight(0);
        sheet.setUserData(main);
        sheet.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                event.consume();
                Button focused = event.getTarget() instanceof Button button ? button : main;
                (event.getCode() == KeyCode.ESCAPE ? buttons.get(0) : focused).fire();
            }
        });
        waiting.add(sheet);
        if (!isOpen()) {
            earlierFocus = veil.getScene() == null ? null : veil.getScene().getFocusOwner();
            next();
        }
        return main;
    }

    private Button button(Answer answer) {
        Button button = new Button(answer.label());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> {
            next();
            answer.action().run();
        });
        return button;
    }

    private void next() {
        Node sheet = waiting.poll();
        veil.setVisible(sheet != null);
        beneath.setDisable(sheet != null);
        veil.getChildren().setAll(Stream.ofNullable(sheet).toList());
        Node focus = sheet != null ? (Node) sheet.getUserData() : earlierFocus;
        if (focus != null) {
            focus.requestFocus();
        }
    }
}
