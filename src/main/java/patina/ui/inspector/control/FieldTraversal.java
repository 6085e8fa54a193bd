package patina.ui.inspector.control;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import patina.ui.command.PointKeys;
import patina.ui.widget.Scrolling;

/**
 * Moves the focus through a page's fields with Tab, and back out with Escape. JavaFX's own traversal would have a click
 * on any button take the keys from the canvas.
 */
public final class FieldTraversal {
    private final Region page;

    /** The field that the keyboard has reached. It is null again once the user has left, or has used the mouse. */
    private @Nullable Node current;

    private int currentIndex;
    private @Nullable Node origin;

    public FieldTraversal(Region page) {
        this.page = page;
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        page.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> current = null);
        page.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, before, after) -> {
            if (current != null) {
                // Later, because the page may be in the middle of being rebuilt.
                Platform.runLater(this::keepPlace);
            }
        });
    }

    /** Has Tab pass over a control that the keyboard reaches in another way. */
    public static void skip(Node control, boolean skipped) {
        control.getProperties().put(FieldTraversal.class, skipped);
    }

    /** Goes to the first field, or back to where the focus came from. */
    public void enterOrLeave() {
        if (page.isFocusWithin()) {
            leave();
        } else {
            origin = page.getScene().getFocusOwner();
            goTo(0);
        }
    }

    public void goTo(Node field) {
        goTo(Math.max(0, fields().indexOf(field)));
    }

    private void goTo(int index) {
        List<Node> fields = fields();
        if (fields.isEmpty()) {
            current = null;
            return;
        }
        currentIndex = Math.floorMod(index, fields.size());
        Node field = fields.get(currentIndex);
        current = field;
        if (field instanceof NumberField number) {
            number.beginTyping();
        } else {
            field.requestFocus();
        }
        if (field instanceof TextField text) {
            text.selectAll();
        }
        Scrolling.intoView(field);
    }

    private void leave() {
        current = null;
        (origin != null && origin.getScene() != null ? origin : page.getScene().getRoot()).requestFocus();
        origin = null;
    }

    /** A field gives up the focus after Enter, and an edit may replace or disable it. The user keeps their place. */
    private void keepPlace() {
        Scene scene = page.getScene();
        if (current == null || scene == null) {
            return;
        }
        Node owner = scene.getFocusOwner();
        if (Stream.<Node>iterate(current.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(around -> around.equals(owner))) {
            returnTo(current);
        } else if (page.isFocusWithin()) {
            current = focusedField().orElse(null);
        } else if (fields().contains(current)) {
            // Something else has asked for the focus.
            current = null;
        } else {
            returnTo(current);
        }
    }

    /** If the field has gone, to the one that has its place. */
    private void returnTo(Node field) {
        List<Node> fields = fields();
        goTo(fields.contains(field) ? fields.indexOf(field) : Math.min(currentIndex, fields.size() - 1));
    }

    private void key(KeyEvent key) {
        if (key.isControlDown() || key.isMetaDown() || key.isAltDown() || CompletionList.isOffering(key.getTarget())) {
            return;
        }
        if (key.getCode() == KeyCode.TAB) {
            key.consume();
            step(key.isShiftDown() ? -1 : 1);
        } else if (key.getCode() == KeyCode.ESCAPE && current != null) {
            current = null;
            // Later, so that the field first drops what was typed.
            Platform.runLater(this::leave);
        } else if (key.getTarget() instanceof ButtonBase button) {
            keyOnButton(key, button);
        }
    }

    /** Left to JavaFX, the arrows would take the focus out of the page, and Delete would remove the node. */
    private void keyOnButton(KeyEvent key, ButtonBase button) {
        switch (key.getCode()) {
            case ENTER -> button.fire();
            case UP -> step(-1);
            case DOWN -> step(1);
            case LEFT, RIGHT -> {
                int direction = key.getCode() == KeyCode.LEFT ? -1 : 1;
                ChoiceEditors.neighbour(button, direction)
                        .ifPresentOrElse(
                                option -> {
                                    option.fire();
                                    goTo(option);
                                },
                                () -> step(direction));
            }
            case DELETE, BACK_SPACE -> {}
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void step(int direction) {
        Optional<Node> from = focusedField();
        int before = from.map(fields()::indexOf).orElse(direction > 0 ? -1 : 0);
        // This hands in what was typed, which may change the fields.
        page.requestFocus();
        goTo(from.map(fields()::indexOf).filter(index -> index >= 0).orElse(before) + direction);
    }

    private Optional<Node> focusedField() {
        return Stream.iterate(page.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .filter(fields()::contains)
                .findFirst();
    }

    private List<Node> fields() {
        // Some controls decide what they show when they are laid out.
        page.applyCss();
        page.getScene().getRoot().layout();
        return fieldsIn(page).toList();
    }

    private static Stream<Node> fieldsIn(Node node) {
        if (!node.isVisible()
                || node.isDisabled()
                || Objects.equals(node.getProperties().get(FieldTraversal.class), true)) {
            return Stream.empty();
        }
        if (node instanceof ButtonBase || node instanceof TextInputControl || node instanceof NumberField) {
            return Stream.of(node);
        }
        Stream<Node> inside = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(FieldTraversal::fieldsIn)
                : Stream.empty();
        return PointKeys.isEditor(node) ? Stream.concat(Stream.of(node), inside) : inside;
    }
}
