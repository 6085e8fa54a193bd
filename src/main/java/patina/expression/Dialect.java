package patina.expression;

import java.util.List;

/** The two uses of the language. They differ in the names that are built in. */
public enum Dialect {
    PARAMETER(List.of("pi")),
    FORMULA(List.of("pi", "x", "y", "a", "b", "c", "d"));

    /** A formula's inputs, in the order of their indices. */
    public static final List<String> INPUTS = List.of("a", "b", "c", "d");

    /** What may follow a dot, in the order red, green, blue, alpha. */
    static final List<String> CHANNELS = List.of("r", "g", "b", "a");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> builtInNames;

    Dialect(List<String> builtInNames) {
        this.builtInNames = builtInNames;
    }

    /** The values that need no variable. Each hides a variable of the same name. */
    public List<String> builtInNames() {
        return builtInNames;
    }
}
