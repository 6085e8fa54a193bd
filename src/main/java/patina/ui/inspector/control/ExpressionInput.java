package patina.ui.inspector.control;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.transform.Affine;
import javafx.scene.transform.NonInvertibleTransformException;
import org.jspecify.annotations.Nullable;
import patina.expression.Dialect;
import patina.expression.ExpressionException;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/**
 * Wraps a text field or area in which an expression is typed. It completes names, and highlights a mistake with the
 * message beneath. The owner reads and writes the text, and says what is wrong with it.
 */
public final class ExpressionInput extends VBox {
    private final TextInputControl input;
    private final Dialect dialect;
    private final Path highlight = new Path();
    private final Label message = Layouts.styled(Layouts.note(""), "mistake-message");
    private final Rectangle visiblePart = new Rectangle();
    private final Affine placement = new Affine();
    private Optional<ExpressionException> mistake = Optional.empty();
    private @Nullable Text glyphs;

    /**
     * While names are offered, Enter, Tab, Escape, Up and Down do not reach {@code input}. In a parameter, the
     * expression is what follows a leading "=".
     *
     * @param variables the help of each variable, by name
     */
    public ExpressionInput(TextInputControl input, Dialect dialect, Supplier<Map<String, String>> variables) {
        this.input = input;
        this.dialect = dialect;
        getStyleClass().add("expression-input");
        highlight.getStyleClass().add("mistake");
        highlight.setManaged(false);
        highlight.setMouseTransparent(true);
        highlight.setClip(visiblePart);
        highlight.getTransforms().add(placement);
        getChildren().addAll(input, message, highlight);
        new CompletionList(input, dialect, variables, this::offset).takeKeysFrom(this);
        input.skinProperty().addListener(skin -> requestLayout());
        mark(Optional.empty());
    }

    /** Shows a mistake in the present text, or none. */
    public void mark(Optional<ExpressionException> found) {
        mistake = found;
        message.setText(found.map(ExpressionException::getMessage).orElse(""));
        Buttons.reveal(message, found.isPresent());
        placeHighlight();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        placeHighlight();
    }

    /** Where the expression starts in the text. */
    private int offset() {
        return dialect == Dialect.PARAMETER && input.getText().startsWith("=") ? 1 : 0;
    }

    private void placeHighlight() {
        highlight.getElements().clear();
        Text text = mistake.isPresent() ? glyphs() : null;
        if (text == null || input.getLength() == 0) {
            return;
        }
        // Where something is missing at the end, the last character is marked.
        int start = Math.min(mistake.orElseThrow().start() + offset(), input.getLength() - 1);
        int end = Math.max(start + 1, Math.min(mistake.orElseThrow().end() + offset(), input.getLength()));
        try {
            placement.setToTransform(
                    getLocalToSceneTransform().createInverse().createConcatenation(text.getLocalToSceneTransform()));
        } catch (NonInvertibleTransformException e) {
            return;
        }
        highlight.getElements().setAll(text.rangeShape(start, end));
        Bounds shown = text.sceneToLocal(input.localToScene(input.getLayoutBounds()));
        visiblePart.setX(shown.getMinX());
        visiblePart.setY(shown.getMinY());
        visiblePart.setWidth(shown.getWidth());
        visiblePart.setHeight(shown.getHeight());
    }

    /** The node with which the control's skin draws the text. It moves when the text scrolls. */
    private @Nullable Text glyphs() {
        if (glyphs == null && input.getLength() > 0) {
            input.lookupAll("Text").stream()
                    .map(Text.class::cast)
                    .filter(text -> text.getText().equals(input.getText()))
                    .findFirst()
                    .ifPresent(text -> {
                        glyphs = text;
                        InvalidationListener follow = changed -> placeHighlight();
                        text.localToSceneTransformProperty().addListener(follow);
                        text.layoutBoundsProperty().addListener(follow);
                    });
        }
        return glyphs;
    }
}
