package patina.expression;

import java.util.Optional;

/** How variables are named in a text. */
public final class VariableNames {
    private VariableNames() {}

    /** {@code row-count} is written {@code row_count}. */
    public static String spelling(String name) {
        return name.replace('-', '_');
    }

    /**
     * Why some expression could not use a variable of this name, or nothing if all can. A function's name is fine,
     * because a name means a function only before a parenthesis.
     */
    public static Optional<String> problem(String name) {
        return problem(name, Dialect.FORMULA);
    }

    /** The same for one use of the language. */
    public static Optional<String> problem(String name, Dialect dialect) {
        if (!Lexer.NAME.matcher(spelling(name)).matches()) {
            return Optional.of("a name starts with a letter, and has only letters, digits, \"-\" and \"_\"");
        }
        if (dialect.builtInNames().contains(name)) {
            String where = Dialect.PARAMETER.builtInNames().contains(name) ? "expressions" : "formulas";
            return Optional.of("\"" + name + "\" has a meaning of its own in " + where);
        }
        return Optional.empty();
    }
}
