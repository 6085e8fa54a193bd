package patina.graph;

import java.util.Map;
import java.util.Optional;
import patina.expression.Quantity;
import patina.expression.VariableNames;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.ExpressionJson;
import patina.node.Names;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.Rgba;

/**
 * A named value that the expressions and formulas of one graph or group can use.
 *
 * @param value as it stands in the file, so that one that is not understood survives a save
 * @param limits the legal values of a number or an integer, which its slider covers
 * @param extra keys of the file that mean nothing to this version
 */
public record Variable(
        String name, Kind kind, Json value, Optional<ExposedParam.Limits> limits, String help, Map<String, Json> extra)
        implements NetworkParam {
    /** The largest value, on either side of 0, of a number that has no range. */
    private static final float LARGEST = 1e9f;

    public enum Kind {
        NUMBER,
        INTEGER,
        SWITCH,
        COLOR;

        /** The kind of a variable whose entry names none. */
        public static Kind impliedBy(Json value) {
            if (value instanceof Json.Bool) {
                return SWITCH;
            }
            boolean hex =
                    value instanceof Json.Text text && text.value().strip().startsWith("#");
            return hex || value instanceof Json.Array ? COLOR : NUMBER;
        }

        public boolean takesRange() {
            return this == NUMBER || this == INTEGER;
        }
    }

    public Variable {
        name = Ids.require(Names.fold(name));
        extra = SortedMaps.copy(extra);
    }

    public static Variable of(String name, Kind kind, Json value) {
        return new Variable(name, kind, value, Optional.empty(), "", Map.of());
    }

    /** Its name in expressions. */
    public String spelling() {
        return VariableNames.spelling(name);
    }

    /** As a parameter whose default is the present value. Zero or black stands in for a value that does not fit. */
    public Param<?> param() {
        return switch (kind) {
            case NUMBER -> param(new ParamKind.Real(range(LARGEST, 1)), 0f);
            case INTEGER -> param(new ParamKind.Int(range(-(float) Integer.MIN_VALUE, 10)), 0);
            case SWITCH -> param(new ParamKind.Switch(), false);
            case COLOR -> param(new ParamKind.Color(), Rgba.hex(0));
        };
    }

    /** Why its value does not fit its kind or its range. */
    public Optional<String> error() {
        try {
            param().kind().read(value);
            return Optional.empty();
        } catch (BadValueException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    public Quantity quantity() {
        Param<?> param = param();
        return ExpressionJson.quantity(param.kind(), param.defaultJson());
    }

    /** The legal value nearest to a number. Any other value stays as it is. */
    public Json clamp(Json other) {
        return kind.takesRange() && other instanceof Json.Num number
                ? ExpressionJson.nearest(param().kind(), number.value().doubleValue())
                : other;
    }

    @Override
    public Variable withName(String other) {
        return new Variable(other, kind, value, limits, help, extra);
    }

    public Variable withValue(Json other) {
        return new Variable(name, kind, other, limits, help, extra);
    }

    public Variable withLimits(Optional<ExposedParam.Limits> others) {
        return new Variable(name, kind, value, others, help, extra);
    }

    public Variable withHelp(String other) {
        return new Variable(name, kind, value, limits, other, extra);
    }

    @Override
    public Variable withoutExtra(String key) {
        return new Variable(name, kind, value, limits, help, SortedMaps.without(extra, key));
    }

    private <T> Param<T> param(ParamKind<T> paramKind, T standIn) {
        T present;
        try {
            present = paramKind.read(value);
        } catch (BadValueException e) {
            present = paramKind.clamp(standIn);
        }
        return new Param<>(name, paramKind, present, help);
    }

    private Range range(float largest, float sliderEnd) {
        if (limits.isEmpty()) {
            return new Range(-largest, largest, 0, sliderEnd, Range.Unit.NONE);
        }
        boolean whole = kind == Kind.INTEGER;
        float min = whole ? (float) Math.ceil(limits.get().min()) : limits.get().min();
        float max = Math.max(
                min,
                whole ? (float) Math.floor(limits.get().max()) : limits.get().max());
        return new Range(min, max, min, max, Range.Unit.NONE);
    }
}
