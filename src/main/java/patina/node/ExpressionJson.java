package patina.node;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import patina.expression.Expression;
import patina.expression.ExpressionException;
import patina.expression.Quantity;
import patina.json.Json;
import patina.texture.Rgba;

/** Expressions in a graph file: strings that start with {@code =}, in place of a value or of one axis of a value. */
public final class ExpressionJson {
    public static final String PREFIX = "=";

    private ExpressionJson() {}

    public static Json of(String expression) {
        return Json.of(PREFIX + expression);
    }

    /** What follows the {@code =}, if the value is such a string. */
    public static Optional<String> textOf(Json json) {
        return json instanceof Json.Text text && text.value().startsWith(PREFIX)
                ? Optional.of(text.value().substring(PREFIX.length()))
                : Optional.empty();
    }

    /** Whether a value of this kind may be an expression. */
    public static boolean suits(ParamKind<?> kind) {
        return kind instanceof ParamKind.PerAxis<?> axes
                ? suits(axes.each())
                : kind instanceof ParamKind.Real
                        || kind instanceof ParamKind.Int
                        || kind instanceof ParamKind.Seed
                        || kind instanceof ParamKind.Switch
                        || kind instanceof ParamKind.Color;
    }

    /** Whether the value, or one of its axes, is an expression. */
    public static boolean isIn(ParamKind<?> kind, Json json) {
        return anyIn(kind, json, text -> true);
    }

    /** Whether the value, or one of its axes, is an expression whose text passes the test. */
    static boolean anyIn(ParamKind<?> kind, Json json, Predicate<String> test) {
        return !map(kind, json, (each, text) -> test.test(text) ? new Json.Null() : of(text))
                .equals(json);
    }

    /** Replaces each expression in a value. {@code change} gets the kind of its result, and its text. */
    public static Json map(ParamKind<?> kind, Json json, BiFunction<ParamKind<?>, String, Json> change) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return json instanceof Json.Array pair
                    ? Json.array(pair.items(), axis -> map(axes.each(), axis, change))
                    : map(axes.each(), json, change);
        }
        return suits(kind) ? textOf(json).map(text -> change.apply(kind, text)).orElse(json) : json;
    }

    /** A legal number, switch or colour of this kind, as expressions see it. */
    public static Quantity quantity(ParamKind<?> kind, Json json) {
        Object value = kind.read(json);
        if (value instanceof Rgba color) {
            return new Quantity.Colored(color.red(), color.green(), color.blue(), color.alpha());
        }
        if (value instanceof Float real) {
            // By way of its shortest digits, so that a variable of 0.3 equals a 0.3 in the text.
            return new Quantity.Scalar(
                    Double.parseDouble(Json.of(real.floatValue()).toString()));
        }
        return new Quantity.Scalar(value instanceof Integer whole ? whole : value.equals(true) ? 1 : 0);
    }

    /** The nearest legal value to an expression's result. Throws {@link BadValueException} with the mistake's place. */
    static Json result(ParamKind<?> kind, String text, Environment environment) {
        // A space stands for the prefix, so that columns count from the start of the string.
        String padded = " " + text;
        try {
            Expression expression = Expression.parse(padded);
            if (kind instanceof ParamKind.Color color) {
                Quantity.Colored result = expression.color(environment.variables(), environment.seed());
                return color.write(new Rgba(result.red(), result.green(), result.blue(), result.alpha()));
            }
            return nearest(kind, expression.number(environment.variables(), environment.seed()));
        } catch (ExpressionException e) {
            throw new BadValueException(
                    e.placeIn(padded) + " of " + ScalarJson.quote(of(text)) + ": " + e.getMessage());
        }
    }

    /** The legal value of a number or a switch that is nearest to any number. */
    public static Json nearest(ParamKind<?> kind, double number) {
        if (kind instanceof ParamKind.Real real) {
            return real.write(real.clamp((float) number));
        }
        if (kind instanceof ParamKind.Switch) {
            return Json.of(number != 0);
        }
        int whole = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(number)));
        return Json.of(kind instanceof ParamKind.Int limited ? limited.clamp(whole) : whole);
    }
}
