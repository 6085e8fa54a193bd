package patina.ui.inspector.control;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import patina.document.EditableValue;
import patina.expression.Dialect;
import patina.expression.Expression;
import patina.expression.ExpressionException;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.node.Environment;

/**
 * Edits a formula in several lines. The document gets each keystroke that leaves the text right, so the last good
 * picture stays while it is wrong. A text that is still wrong when the editor closes is stored too, so it is not lost.
 */
final class FormulaEditor {
    private static final int ROWS = 7;

    private final Form form;
    private final EditableValue<String> editable;
    private final TextArea area;
    private final ExpressionInput view;

    /** The document's text when it was last seen. The node may have gone by the time that the editor closes. */
    private String stored = "";

    FormulaEditor(Form form, EditableValue<String> editable) {
        this.form = form;
        this.editable = editable;
        area = TextFields.following(form, editable, ROWS);
        view = new ExpressionInput(area, Dialect.FORMULA, () -> network().helpOfVariables());
        area.setMinHeight(Region.USE_PREF_SIZE);
        form.observe(editable::get, text -> stored = text);
        form.observe(() -> network().variables(), variables -> view.mark(mistake()));
        area.textProperty().addListener(text -> textChanged());
        TextFields.leaveBy(KeyCode.ESCAPE, area, () -> area.setText(editable.get()));
        form.onClose(this::keepWrongText);
    }

    Region view() {
        return view;
    }

    private void textChanged() {
        Optional<ExpressionException> mistake = mistake();
        view.mark(mistake);
        if (mistake.isEmpty() && !area.getText().equals(editable.get())) {
            editable.adjust(area.getText());
        }
    }

    private void keepWrongText() {
        String text = area.getText();
        if (!text.equals(stored)) {
            // Later, because the document is in the middle of announcing a change.
            Platform.runLater(() -> editable.set(text));
        }
    }

    private Optional<ExpressionException> mistake() {
        return Expression.mistakeInFormula(
                area.getText(), network().environment(Environment.NONE).variables());
    }

    /** Whose variables the formula sees: the open graph's, or those of the selected group that exposes it. */
    private Network network() {
        return form.document().editedType().orElse(null) instanceof GroupType group
                ? group.body()
                : form.document().graph().body();
    }
}
