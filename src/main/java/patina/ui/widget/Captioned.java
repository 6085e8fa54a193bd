package patina.ui.widget;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Makes controls that a screen reader names after the {@link Layouts#caption} of their row. JavaFX lets a label name
 * only one control, and a row has several, which come and go.
 */
public final class Captioned {
    private Captioned() {}

    public static TextField textField() {
        return new TextField() {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                return answer(this, attribute, super.queryAccessibleAttribute(attribute, parameters));
            }
        };
    }

    public static TextArea textArea() {
        return new TextArea() {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                return answer(this, attribute, super.queryAccessibleAttribute(attribute, parameters));
            }
        };
    }

    public static CheckBox checkBox() {
        return new CheckBox() {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                return answer(this, attribute, super.queryAccessibleAttribute(attribute, parameters));
            }
        };
    }

    /** The caption that starts the nearest row around a control. */
    public static Optional<Label> captionOf(Node control) {
        return Stream.iterate(control, Objects::nonNull, Node::getParent)
                .flatMap(around -> Stream.iterate(around, Objects::nonNull, Captioned::firstChild))
                .filter(node -> node.getStyleClass().contains("caption"))
                .map(Label.class::cast)
                .findFirst();
    }

    /** The control's {@code own} answer to a screen reader, or its caption if it is asked for a label and has none. */
    static @Nullable Object answer(Node control, AccessibleAttribute attribute, @Nullable Object own) {
        return own == null && attribute == AccessibleAttribute.LABELED_BY
                ? captionOf(control).orElse(null)
                : own;
    }

    private static @Nullable Node firstChild(Node node) {
        return node instanceof Pane pane && !pane.getChildren().isEmpty()
                ? pane.getChildren().get(0)
                : null;
    }
}
