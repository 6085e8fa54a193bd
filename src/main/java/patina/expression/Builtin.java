package patina.expression;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions of the language. {@link Definitions} says how each is computed. */
public enum Builtin {
    ABS("v", "The value without its sign."),
    SIGN("v", "-1 below zero, 1 above it, and otherwise 0."),
    FLOOR("v", "Rounds down to a whole number."),
    CEIL("v", "Rounds up to a whole number."),
    ROUND("v", "Rounds to the nearest whole number, and halves up."),
    FRACT("v", "What the value has over floor(v)."),
    MOD("v, period", "The remainder, with the sign of the period; the same as v % period."),
    MIN("v, w, ...", 2, Integer.MAX_VALUE, "The lowest of the values."),
    MAX("v, w, ...", 2, Integer.MAX_VALUE, "The highest of the values."),
    CLAMP("v, low, high", "Holds the value between two limits."),
    MIX("from, to, share", "Goes from one value or colour to another as the share goes from 0 to 1."),
    STEP("edge, v", "0 below the edge, and 1 from there on."),
    SMOOTHSTEP("edge0, edge1, v", "Goes smoothly from 0 at the first edge to 1 at the second, whichever is higher."),
    SQRT("v", "The square root."),
    POW("base, exponent", "Raises to a power; the same as base ^ exponent."),
    EXP("v", "e to the power of the value."),
    LOG("v", "The natural logarithm."),
    SIN("angle", "The sine of an angle in radians."),
    COS("angle", "The cosine of an angle in radians."),
    TAN("angle", "The tangent of an angle in radians."),
    ATAN2("y, x", "The direction of (x, y) in radians, from -pi to pi."),
    LENGTH("x, y, ...", 1, Integer.MAX_VALUE, "The length of a vector with these parts."),
    RADIANS("degrees", "Turns degrees into radians."),
    REMAP("v, from0, from1, to0, to1", "Carries the value from one range to another, and does not clamp it."),
    RANDOM("n", "A number from 0 to 1 that depends only on n and the graph's seed."),
    RGB("r, g, b", "A colour from its red, green and blue."),
    RGBA("r, g, b, a", "A colour from its red, green, blue and alpha."),
    LUMA("color", "The grey of a colour.");

    private static final Map<String, Builtin> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Builtin::id, each -> each));

    private final String parameters;
    private final int fewest;
    private final int most;
    private final String help;

    Builtin(String parameters, String help) {
        this(parameters, parameters.split(",", -1).length, parameters.split(",", -1).length, help);
    }

    Builtin(String parameters, int fewest, int most, String help) {
        this.parameters = parameters;
        this.fewest = fewest;
        this.most = most;
        this.help = help;
    }

    public static Optional<Builtin> named(String id) {
        return Optional.ofNullable(BY_NAME.get(id));
    }

    /** The name as it is typed. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Such as {@code clamp(v, low, high)}. */
    public String signature() {
        return id() + "(" + parameters + ")";
    }

    public int fewestArguments() {
        return fewest;
    }

    public int mostArguments() {
        return most;
    }

    public String help() {
        return help;
    }
}
