package patina.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import patina.expression.program.Calculation;
import patina.expression.program.PixelProgram;
import patina.expression.program.PlaneLayout;
import patina.math.Floats;

/** A parsed text, which can be evaluated for a parameter or compiled as a formula any number of times. Immutable. */
public final class Expression {
    public static final int MAX_LENGTH = 10_000;

    /** How deep parentheses, calls and the middles of {@code ? :} may lie within each other. */
    public static final int MAX_DEPTH = 64;

    private final String text;
    private final List<SyntaxTerm> terms;

    private Expression(String text, List<SyntaxTerm> terms) {
        this.text = text;
        this.terms = terms;
    }

    /** Checks the syntax and the limits. Names and calls are checked when the expression is used. */
    public static Expression parse(String text) throws ExpressionException {
        return new Expression(text, Parser.parse(text));
    }

    /** What keeps a text from compiling as a formula with these variables, whatever its inputs are. */
    public static Optional<ExpressionException> mistakeInFormula(
            String text, Map<String, ? extends Quantity> variables) {
        try {
            parse(text).compile(variables, 0, Collections.nCopies(Dialect.INPUTS.size(), PlaneLayout.UNCONNECTED));
            return Optional.empty();
        } catch (ExpressionException e) {
            return Optional.of(e);
        }
    }

    /** A number, which may be infinite but is never NaN, or a colour whose parts are clamped to 0..1. */
    public Quantity evaluate(Map<String, ? extends Quantity> variables, int seed) throws ExpressionException {
        Calculation calculation = Calculation.inDoubles(seed);
        List<Operand> operands =
                new Translator(text, terms, Dialect.PARAMETER, variables, List.of(), calculation).translate();
        List<double[]> values =
                operands.stream().map(operand -> parts(operand, calculation)).toList();
        refuseNaN(values);
        double[] result = values.get(values.size() - 1);
        return result.length == 1
                ? new Quantity.Scalar(result[0])
                : new Quantity.Colored(unit(result[0]), unit(result[1]), unit(result[2]), unit(result[3]));
    }

    /** For a parameter that takes a number. A colour is a mistake. */
    public double number(Map<String, ? extends Quantity> variables, int seed) throws ExpressionException {
        if (evaluate(variables, seed) instanceof Quantity.Scalar scalar) {
            return scalar.value();
        }
        throw Translator.numberNeeded(terms.get(terms.size() - 1));
    }

    /** For a parameter that takes a colour. A number is an opaque grey. */
    public Quantity.Colored color(Map<String, ? extends Quantity> variables, int seed) throws ExpressionException {
        Quantity result = evaluate(variables, seed);
        if (result instanceof Quantity.Scalar scalar) {
            float grey = unit(scalar.value());
            return new Quantity.Colored(grey, grey, grey, 1);
        }
        return (Quantity.Colored) result;
    }

    /**
     * Compiles this as a formula. Whether that succeeds depends on the text and the variables' names alone, never on
     * their values or on the inputs.
     *
     * @param inputs one for each of {@link Dialect#INPUTS}
     */
    public PixelProgram compile(Map<String, ? extends Quantity> variables, int seed, List<PlaneLayout> inputs)
            throws ExpressionException {
        Calculation calculation = Calculation.inFloats(seed);
        List<Operand> operands =
                new Translator(text, terms, Dialect.FORMULA, variables, inputs, calculation).translate();
        Operand result = operands.get(operands.size() - 1);
        List<Integer> planes = new ArrayList<>(result.colors());
        if (result.setsAlpha()) {
            planes.add(result.alpha().getAsInt());
        } else if (inputs.get(0).hasAlpha()) {
            planes.add(calculation.read(0, inputs.get(0).colors()));
        }
        return calculation.compile(planes);
    }

    /** If the result is NaN, follows that back to the term where it arose. */
    private void refuseNaN(List<double[]> values) throws ExpressionException {
        int culprit = -1;
        List<Integer> suspects = List.of(terms.size() - 1);
        while (true) {
            int found = suspects.stream()
                    .filter(term -> Arrays.stream(values.get(term)).anyMatch(Double::isNaN))
                    .findFirst()
                    .orElse(-1);
            if (found < 0) {
                break;
            }
            culprit = found;
            suspects = terms.get(found).operands();
            if (terms.get(found).token().is("?")) {
                suspects = List.of(suspects.get(values.get(suspects.get(0))[0] != 0 ? 1 : 2));
            }
        }
        if (culprit >= 0) {
            SyntaxTerm term = terms.get(culprit);
            throw new ExpressionException("\"" + text.substring(term.start(), term.end()) + "\" is not a number", term);
        }
    }

    /** One number, or a colour's four. */
    private static double[] parts(Operand operand, Calculation calculation) {
        return IntStream.concat(operand.colors().stream().mapToInt(value -> value), operand.alpha().stream())
                .mapToDouble(value -> calculation.valueOf(value).orElseThrow())
                .toArray();
    }

    private static float unit(double value) {
        return Floats.saturate((float) value);
    }
}
