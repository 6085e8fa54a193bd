package patina.ui.inspector.control;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import patina.document.EditableValue;
import patina.math.Floats;
import patina.node.Range;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.session.Session;
import patina.ui.widget.Captioned;
import patina.ui.widget.Layouts;

/** A slider that shows its number. Drag it, with Shift for fine steps or Shortcut for coarse, or click to type. */
public final class NumberField extends Region {
    static final Range SHARE = new Range(0, 1, 0, 1, Range.Unit.NONE);

    private static final double FINE = 0.1;
    private static final double MIN_DRAG_WIDTH = 160;
    private static final double PIXELS_PER_WHOLE_STEP = 24;
    private static final double DRAG_THRESHOLD = 3;

    private final Session session;
    private final EditableValue<Double> editable;
    private final Range range;
    private final boolean whole;
    private final IntSupplier pixels;
    private final Region fill = Layouts.styled(new Region(), "fill");
    private final Label prefix = Layouts.styled(new Label(), "aside");
    private final Label number = new Label();
    private final Label inPixels = Layouts.styled(new Label(), "aside");
    private final Pane display = new Pane() {
        @Override
        protected void layoutChildren() {
            layOutDisplay();
        }
    };
    private @Nullable TextField entry;
    private String description = "";
    private boolean dragging;
    private double lastX;
    private double unrounded;
    private double atPress;

    private NumberField(Form form, EditableValue<Double> editable, Range range, boolean whole, IntSupplier pixels) {
        this.session = form.session();
        this.editable = editable;
        this.range = range;
        this.whole = whole;
        this.pixels = pixels;
        getStyleClass().add("number-field");
        setAccessibleRole(AccessibleRole.SLIDER);
        display.getChildren().addAll(fill, prefix, number, inPixels);
        display.setMouseTransparent(true);
        // Unmanaged, so that a new number does not have the whole window laid out again.
        display.setManaged(false);
        getChildren().add(display);
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        DragCancellation.cancellable(this, form.document(), () -> () -> dragging = false);
        form.observe(() -> List.of(editable.get(), pixels.getAsInt()), changed -> {
            if (dragging) {
                session.nextPicture().join(() -> {
                    if (dragging) {
                        show();
                    }
                });
            } else {
                show();
            }
        });
    }

    public static NumberField real(Form form, EditableValue<Float> editable, Range range) {
        return real(form, editable, range, false);
    }

    /** {@code vertical} tells a position whether it is a share of the height. */
    static NumberField real(Form form, EditableValue<Float> editable, Range range, boolean vertical) {
        IntSupplier pixels = () -> switch (range.unit()) {
            case LENGTH -> form.document().root().size().width();
            case POSITION ->
                vertical
                        ? form.document().root().size().height()
                        : form.document().root().size().width();
            case NONE, ANGLE -> 0;
        };
        EditableValue<Double> wide = editable.part(Float::doubleValue, (old, value) -> value.floatValue() + 0f);
        return new NumberField(form, wide, range, false, pixels);
    }

    static NumberField whole(Form form, EditableValue<Integer> editable, Range range) {
        EditableValue<Double> wide = editable.part(Integer::doubleValue, (old, value) -> (int) Math.rint(value));
        return new NumberField(form, wide, range, true, () -> 0);
    }

    /** Puts a word or a letter before the number. */
    public NumberField titled(String title) {
        prefix.setText(title);
        return this;
    }

    /** Tells a screen reader which of a row's many numbers this is. */
    NumberField describedAs(String words) {
        description = words;
        return this;
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case TEXT -> name();
            case VALUE -> editable.get();
            case MIN_VALUE -> (double) range.min();
            case MAX_VALUE -> (double) range.max();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    private String name() {
        return Stream.of(Captioned.captionOf(this).map(Label::getText).orElse(""), description, prefix.getText())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** For a number that has no useful ends. */
    public NumberField withoutBar() {
        fill.setVisible(false);
        return this;
    }

    @Override
    protected void layoutChildren() {
        display.resize(getWidth(), getHeight());
        if (entry != null) {
            entry.resizeRelocate(0, 0, getWidth(), getHeight());
        }
    }

    private void layOutDisplay() {
        double width = getWidth();
        double origin = range.sliderMin() < 0 && range.sliderMax() > 0 ? shareOf(0) : 0;
        double share = shareOf(editable.get());
        fill.resizeRelocate(
                snapPositionX(Math.min(origin, share) * width),
                0,
                snapSizeX(Math.abs(share - origin) * width),
                getHeight());
        double margin = width < 60 ? 3 : 7;
        double start = margin + (prefix.getText().isEmpty() ? 0 : prefix.prefWidth(-1) + 6);
        place(prefix, margin);
        place(number, start);
        place(inPixels, width - margin - inPixels.prefWidth(-1));
        inPixels.setVisible(inPixels.getLayoutX() > start + number.getWidth() + 4);
    }

    private void place(Label label, double x) {
        label.resizeRelocate(
                snapPositionX(x), 0, snapSizeX(Math.min(label.prefWidth(-1), getWidth() - x)), getHeight());
    }

    private double shareOf(double value) {
        return Floats.saturate((float) ((value - range.sliderMin()) / span()));
    }

    private double span() {
        return Math.max(1e-6, range.sliderMax() - range.sliderMin());
    }

    private void show() {
        double value = editable.get();
        number.setText(NumberText.format(value, 4) + (range.unit() == Range.Unit.ANGLE ? "°" : ""));
        int side = pixels.getAsInt();
        inPixels.setText(side == 0 ? "" : NumberText.format(value * side, 3) + " px");
        display.requestLayout();
        // A key such as F5 may change the value while the field is open, and leaving it must not bring the old back.
        if (entry != null) {
            entry.setText(exactText());
            entry.selectAll();
        }
    }

    private void press(MouseEvent event) {
        dragging = false;
        lastX = event.getScreenX();
        atPress = editable.get();
        unrounded = atPress;
        // Like a button, it leaves the keys where they are.
        event.consume();
    }

    private void drag(MouseEvent event) {
        double moved = event.getScreenX() - lastX;
        if (entry != null || !event.isPrimaryButtonDown() || (!dragging && Math.abs(moved) < DRAG_THRESHOLD)) {
            return;
        }
        dragging = true;
        lastX = event.getScreenX();
        double perPixel = span() / Math.max(MIN_DRAG_WIDTH, getWidth());
        perPixel =
                (whole ? Math.max(perPixel, 1 / PIXELS_PER_WHOLE_STEP) : perPixel) * (event.isShiftDown() ? FINE : 1);
        // A drag stops at the slider's ends, unless it began at or beyond one.
        double low = atPress <= range.sliderMin() || !fill.isVisible() ? range.min() : range.sliderMin();
        double high = atPress >= range.sliderMax() || !fill.isVisible() ? range.max() : range.sliderMax();
        unrounded = Math.max(low, Math.min(high, unrounded + moved * perPixel));
        double value = event.isShortcutDown() ? coarse(unrounded) : NumberText.rounded(unrounded, 2 * perPixel);
        session.attempt(() -> editable.adjust(Math.max(low, Math.min(high, value))));
    }

    private double coarse(double value) {
        return range.unit() == Range.Unit.ANGLE ? Math.rint(value / 15) * 15 : NumberText.rounded(value, span() / 4);
    }

    private void release(MouseEvent event) {
        if (dragging) {
            dragging = false;
            show();
            editable.finish();
        } else if (event.getButton() == MouseButton.PRIMARY && entry == null) {
            beginTyping();
        }
    }

    void beginTyping() {
        if (entry != null) {
            return;
        }
        TextField field = Captioned.textField();
        field.setText(exactText());
        field.setAccessibleHelp(name());
        // Two fields of one row may differ only in their titles.
        if (!prefix.getText().isEmpty()) {
            prefix.setLabelFor(field);
        }
        field.setFocusTraversable(false);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, field));
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                endTyping(true);
            }
        });
        entry = field;
        getChildren().add(field);
        field.applyCss();
        field.requestFocus();
        field.selectAll();
    }

    private String exactText() {
        return NumberText.format(editable.get(), 6);
    }

    private void key(KeyEvent event, TextField field) {
        switch (event.getCode()) {
            case ENTER -> endTyping(true);
            case ESCAPE -> endTyping(false);
            case UP, DOWN -> {
                double step = whole
                        ? 1
                        : Math.pow(10, Math.floor(Math.log10(span() / 50))) * (event.isShiftDown() ? FINE : 1);
                commit(field.getText());
                commit(NumberText.format(
                        NumberText.rounded(editable.get() + (event.getCode() == KeyCode.UP ? step : -step), step), 6));
                field.setText(exactText());
                field.selectAll();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void endTyping(boolean keep) {
        TextField field = entry;
        if (field != null) {
            entry = null;
            if (field.isFocused()) {
                PointKeys.releaseFocus(this);
            }
            getChildren().remove(field);
            if (keep) {
                commit(field.getText());
            }
        }
    }

    private void commit(String text) {
        if (text.isBlank() || text.equals(exactText())) {
            return;
        }
        OptionalDouble typed = NumberText.parse(text, pixels.getAsInt());
        if (typed.isEmpty()) {
            session.host().refuse("\"" + text + "\" is not a number");
            return;
        }
        double legal = Math.max(range.min(), Math.min(range.max(), typed.getAsDouble()));
        if ((float) legal != (float) typed.getAsDouble()) {
            session.host()
                    .refuse("This value runs from " + NumberText.format(range.min(), 6) + " to "
                            + NumberText.format(range.max(), 6));
        }
        session.attempt(() -> editable.set(legal));
    }
}
