package patina.ui.inspector.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.expression.Dialect;
import patina.expression.Expression;
import patina.expression.ExpressionException;
import patina.json.Json;
import patina.node.Environment;
import patina.node.ExpressionJson;
import patina.node.ParamKind;
import patina.texture.Rgba;
import patina.ui.command.PointKeys;
import patina.ui.widget.Buttons;
import patina.ui.widget.Captioned;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** Shows a value's usual control, or an expression and its result once "=" has been typed into that control. */
public final class ExpressionField<T> extends VBox {
    private final Form form;
    private final ParamKind<T> kind;
    private final EditableValue<T> value;
    private final EditableValue<Json> json;
    private final String title;

    /** From the first "=" until the typing ends, the document still has the plain value. */
    private boolean starting;

    private @Nullable TextField field;

    ExpressionField(Form form, ParamKind<T> kind, EditableValue<T> value, String title, Function<Form, Region> plain) {
        this.form = form;
        this.kind = kind;
        this.value = value;
        this.json = value.json().orElseThrow();
        this.title = title;
        form.section(this, () -> starting || !stored().isEmpty(), (expression, inner) -> {
            field = null;
            return List.of(expression ? editor(inner) : plain.apply(inner));
        });
        addEventFilter(KeyEvent.ANY, this::watchForEquals);
    }

    /** Starts typing in the first such field within {@code control}. */
    public static void typeIn(Region control) {
        if (control.lookup("ExpressionField") instanceof ExpressionField<?> first) {
            first.begin(first.stored().isEmpty() ? "=" : first.stored());
        }
    }

    /** With its "=", or empty if the value is plain. */
    private String stored() {
        return ExpressionJson.textOf(json.get()).map(text -> "=" + text).orElse("");
    }

    private void watchForEquals(KeyEvent event) {
        if (field != null || !(event.getTarget() instanceof TextField plain)) {
            return;
        }
        boolean typed = event.getCharacter().equals("=") && plain.getSelection().getStart() == 0;
        boolean pasted = plain.getText().startsWith("=");
        if (typed || pasted) {
            String text = pasted
                    ? plain.getText()
                    : "=" + plain.getText().substring(plain.getSelection().getEnd());
            event.consume();
            cancelTyping(plain);
            begin(text);
        }
    }

    private void cancelTyping(TextField plain) {
        plain.setText("");
        plain.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
    }

    private void begin(String text) {
        starting = true;
        form.refresh();
        TextField made = field;
        if (made != null) {
            applyCss();
            made.requestFocus();
            made.setText(text);
            made.end();
        }
    }

    private Region editor(Form inner) {
        TextField text = Layouts.styled(Captioned.textField(), "expression");
        field = text;
        text.setFocusTraversable(false);
        ExpressionInput input = new ExpressionInput(
                text, Dialect.PARAMETER, () -> form.document().graph().body().helpOfVariables());
        Label result = Layouts.growing(Layouts.label("", "result"));
        Runnable evaluate = () -> evaluate(text.getText(), input, result);
        inner.observe(this::stored, text::setText);
        inner.observe(inner.document()::environment, changed -> evaluate.run());
        text.textProperty().addListener(changed -> evaluate.run());
        text.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && text.equals(field)) {
                commit(text);
            }
        });
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, text));
        Region plain = Buttons.icon("", Feather.X, "Remove the expression and keep its value", this::makePlain);
        plain.getStyleClass().addAll("faint", "make-plain");
        return new VBox(input, Layouts.line(result, plain));
    }

    private void evaluate(String text, ExpressionInput input, Label result) {
        input.mark(Optional.empty());
        result.setGraphic(null);
        result.setText(title);
        if (text.startsWith("=") && text.strip().length() > 1) {
            try {
                T now = resultOf(text.substring(1));
                result.setText((title + " = " + describe(now)).strip());
                result.setGraphic(now instanceof Rgba color ? swatch(color) : null);
            } catch (ExpressionException mistake) {
                input.mark(Optional.of(mistake));
            }
        }
    }

    private T resultOf(String text) throws ExpressionException {
        Environment environment = form.document().environment();
        Expression expression = Expression.parse(text);
        if (kind instanceof ParamKind.Color) {
            // Evaluated here first, because only this exception says where the mistake is.
            expression.color(environment.variables(), environment.seed());
            return environment.resolve(kind, ExpressionJson.of(text));
        }
        return kind.read(ExpressionJson.nearest(kind, expression.number(environment.variables(), environment.seed())));
    }

    private static String describe(Object value) {
        if (value instanceof Number number) {
            return NumberText.format(number.doubleValue(), 4);
        }
        return value instanceof Rgba color ? Swatches.hex(color) : value.equals(true) ? "on" : "off";
    }

    private static Node swatch(Rgba color) {
        Region swatch = Layouts.styled(new Region(), "result-swatch");
        swatch.setBackground(Swatches.of(color));
        return swatch;
    }

    private void key(KeyEvent event, TextField text) {
        if (event.getCode() == KeyCode.ESCAPE) {
            text.setText(stored());
        } else if (event.getCode() != KeyCode.ENTER && event.getCode() != KeyCode.TAB) {
            return;
        }
        event.consume();
        commit(text);
        PointKeys.releaseFocus(this);
    }

    /** A wrong expression is stored too: it may name a variable that is still to be made. */
    private void commit(TextField text) {
        String typed = text.getText().strip();
        form.session().attempt(() -> {
            if (typed.isEmpty() || typed.equals("=")) {
                if (!stored().isEmpty()) {
                    makePlain();
                }
            } else if (!typed.equals(stored())) {
                json.set(plainValue(typed).orElse(Json.of(typed.startsWith("=") ? typed : "=" + typed)));
            }
        });
        text.setText(stored());
        starting = false;
        form.refresh();
    }

    private Optional<Json> plainValue(String typed) {
        if (kind instanceof ParamKind.Color color) {
            return ColorEditor.parse(typed).map(color::write);
        }
        OptionalDouble number =
                NumberText.parse(typed, form.document().root().size().width());
        return number.isEmpty() ? Optional.empty() : Optional.of(ExpressionJson.nearest(kind, number.getAsDouble()));
    }

    private void makePlain() {
        form.session().attempt(() -> json.set(kind.write(value.get())));
    }
}
