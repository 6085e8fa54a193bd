package patina.ui.inspector.control;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.PopupControl;
import javafx.scene.control.Skin;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import patina.expression.Completion;
import patina.expression.Dialect;
import patina.expression.VariableNames;
import patina.ui.widget.Layouts;

/** Drops down the names that could finish the word being typed, with the help of the chosen one. */
final class CompletionList {
    private static final int ROWS = 7;

    private final TextInputControl input;
    private final Dialect dialect;
    private final Supplier<Map<String, String>> variables;
    private final IntSupplier offset;
    private final VBox rows = Layouts.styled(new VBox(), "completions");
    private final PopupControl popup = new PopupControl();
    private List<Completion> offered = List.of();
    private int chosen;

    /** {@code offset} is where the expression starts in the text. */
    CompletionList(
            TextInputControl input, Dialect dialect, Supplier<Map<String, String>> variables, IntSupplier offset) {
        input.getProperties().put(CompletionList.class, popup);
        this.input = input;
        this.dialect = dialect;
        this.variables = variables;
        this.offset = offset;
        popup.setHideOnEscape(false);
        popup.setSkin(new RowsSkin());
        input.focusedProperty().addListener((property, was, focused) -> popup.hide());
        input.caretPositionProperty().addListener((property, before, after) -> popup.hide());
        input.sceneProperty().addListener((property, before, after) -> popup.hide());
    }

    /** Whether a list is open under this text, and so takes Tab and Escape. */
    static boolean isOffering(Object target) {
        return target instanceof TextInputControl text
                && text.getProperties().get(CompletionList.class) instanceof PopupControl list
                && list.isShowing();
    }

    /** {@code parent} lies around the text control, so it sees each key first. */
    void takeKeysFrom(Node parent) {
        parent.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        parent.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().matches("[\\w.]")) {
                // Later, because the character is not in the text yet.
                Platform.runLater(() -> offer(false));
            }
        });
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.SPACE && event.isControlDown()) {
            offer(true);
            event.consume();
        } else if (popup.isShowing()) {
            switch (event.getCode()) {
                case UP -> choose(chosen - 1);
                case DOWN -> choose(chosen + 1);
                case ENTER, TAB -> insert(offered.get(chosen));
                case ESCAPE -> popup.hide();
                default -> {
                    return;
                }
            }
            event.consume();
        }
    }

    /** Unless it is asked for, the list stays away from a name that is complete, so that Enter ends the typing. */
    private void offer(boolean asked) {
        String text = input.getText().substring(offset.getAsInt());
        int caret = Math.max(0, input.getCaretPosition() - offset.getAsInt());
        boolean isExpression = dialect == Dialect.FORMULA || offset.getAsInt() > 0;
        offered = Completion.at(text, caret, dialect, variables.get().keySet());
        boolean complete = offered.stream()
                .anyMatch(name -> name.insertion().equals(text.substring(name.start(), name.end()))
                        || (name.start() == caret && !text.startsWith(".", caret - 1)));
        if (offered.isEmpty() || !isExpression || !input.isFocused() || (complete && !asked)) {
            popup.hide();
            return;
        }
        choose(0);
        Bounds field = input.localToScreen(input.getLayoutBounds());
        popup.show(input, field.getMinX(), field.getMaxY() + 2);
    }

    private void choose(int index) {
        chosen = Math.floorMod(index, offered.size());
        rows.getChildren().clear();
        offered.stream().skip(Math.max(0, chosen - ROWS + 1)).limit(ROWS).forEach(name -> {
            Label row = Layouts.label(name.label(), "completion");
            row.setMaxWidth(Double.MAX_VALUE);
            row.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), name.equals(offered.get(chosen)));
            row.setOnMousePressed(event -> insert(name));
            rows.getChildren().add(row);
        });
        rows.getChildren().add(Layouts.note(helpFor(offered.get(chosen))));
    }

    private String helpFor(Completion name) {
        return variables.get().entrySet().stream()
                .filter(variable -> VariableNames.spelling(variable.getKey()).equals(name.label()))
                .map(Map.Entry::getValue)
                .filter(help -> !help.isBlank())
                .findFirst()
                .orElse(name.help());
    }

    private void insert(Completion name) {
        input.replaceText(name.start() + offset.getAsInt(), name.end() + offset.getAsInt(), name.insertion());
        popup.hide();
    }

    /** A pop-up control, unlike a plain pop-up, takes its styles from the field that it belongs to. */
    private final class RowsSkin implements Skin<PopupControl> {
        @Override
        public PopupControl getSkinnable() {
            return popup;
        }

        @Override
        public Node getNode() {
            return rows;
        }

        @Override
        public void dispose() {
            rows.getChildren().clear();
        }
    }
}
