package patina.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import patina.expression.program.Calculation;
import patina.expression.program.PlaneLayout;

/**
 * Gives terms their meaning: looks up names, checks calls, and splits colours into arithmetic on single numbers. In a
 * parameter's expression every value is a constant, so translating it also evaluates it.
 */
final class Translator {
    /** In a parameter's expression these refuse colours. In a formula they work on the channel being computed. */
    private static final Set<String> FOR_NUMBERS =
            Set.of("||", "&&", "==", "!=", "<", "<=", ">", ">=", "!", "random", "rgb", "rgba");

    private final String source;
    private final List<SyntaxTerm> terms;
    private final Dialect dialect;
    private final Map<String, Quantity> variables = new HashMap<>();
    private final List<PlaneLayout> inputs;
    private final Calculation calculation;
    private final Definitions definitions;
    private final List<Operand> translated = new ArrayList<>();

    Translator(
            String source,
            List<SyntaxTerm> terms,
            Dialect dialect,
            Map<String, ? extends Quantity> variables,
            List<PlaneLayout> inputs,
            Calculation calculation) {
        this.source = source;
        this.terms = terms;
        this.dialect = dialect;
        this.inputs = inputs;
        this.calculation = calculation;
        definitions = new Definitions(calculation);
        // Sorted, so that the same one wins every time if two names are spelled alike.
        for (String name : new TreeSet<>(variables.keySet())) {
            this.variables.put(VariableNames.spelling(name), variables.get(name));
        }
    }

    /** One operand for each term. */
    List<Operand> translate() throws ExpressionException {
        for (SyntaxTerm term : terms) {
            List<Operand> operands = new ArrayList<>(term.operands().size());
            term.operands().forEach(operand -> operands.add(translated.get(operand)));
            String text = term.token().text();
            translated.add(
                    switch (term.type()) {
                        case NUMBER -> number(Double.parseDouble(text));
                        case COLOR -> hexColor(text);
                        case NAME -> name(term.token());
                        case ALIAS -> operands.get(0);
                        case OPERATOR -> operator(term, operands);
                        case CALL -> call(term, operands);
                        case CHANNEL -> channel(operands.get(0), Dialect.CHANNELS.indexOf(text));
                    });
        }
        return translated;
    }

    private Operand number(double value) {
        return Operand.number(calculation.constant(value));
    }

    private Operand color(float... rgba) {
        return Operand.perChannel(true, channel -> calculation.constant(rgba[channel]))
                .withAlpha(calculation.constant(rgba[3]), false);
    }

    private Operand hexColor(String text) {
        int bits = HexFormat.fromHexDigits(text + "ff", 1, 9);
        return color((bits >>> 24) / 255f, (bits >> 16 & 255) / 255f, (bits >> 8 & 255) / 255f, (bits & 255) / 255f);
    }

    private Operand name(Token token) throws ExpressionException {
        String name = token.text();
        if (dialect.builtInNames().contains(name)) {
            return switch (name) {
                case "pi" -> number(Math.PI);
                case "x" -> Operand.number(calculation.x());
                case "y" -> Operand.number(calculation.y());
                default -> input(Dialect.INPUTS.indexOf(name));
            };
        }
        Quantity variable = variables.get(name);
        if (variable instanceof Quantity.Scalar scalar) {
            return number(scalar.value());
        }
        if (variable instanceof Quantity.Colored color) {
            return color(color.red(), color.green(), color.blue(), color.alpha());
        }
        throw unknownName(token);
    }

    private ExpressionException unknownName(Token token) {
        Set<String> known = new TreeSet<>(variables.keySet());
        known.addAll(dialect.builtInNames());
        known.addAll(NameUse.resultsNamedBefore(Lexer.code(source), token.start()));
        String message = Builtin.named(token.text())
                .map(function -> "\"" + function.id() + "\" is a function: write " + function.signature())
                .orElseGet(() -> Spelling.unknown("name", token.text(), known));
        return new ExpressionException(message, token);
    }

    private Operand input(int input) {
        PlaneLayout layout = inputs.get(input);
        if (layout == PlaneLayout.UNCONNECTED) {
            return number(0).withAlpha(calculation.constant(1), false);
        }
        return Operand.perChannel(layout.isColor(), plane -> calculation.read(input, plane))
                .withAlpha(
                        layout.hasAlpha() ? calculation.read(input, layout.colors()) : calculation.constant(1), false);
    }

    private Operand sample(int input, Operand u, Operand v) {
        PlaneLayout layout = inputs.get(input);
        if (layout == PlaneLayout.UNCONNECTED) {
            return input(input);
        }
        int alpha = layout.hasAlpha()
                ? calculation.sample(input, layout, luma(u), luma(v))[layout.colors()]
                : calculation.constant(1);
        return Operand.perChannel(layout.isColor() || u.isColor() || v.isColor(), channel -> {
                    int[] planes = calculation.sample(input, layout, u.channel(channel), v.channel(channel));
                    return planes[layout.isColor() ? channel : 0];
                })
                .withAlpha(alpha, false);
    }

    private Operand channel(Operand color, int index) {
        return Operand.number(index < 3 ? color.channel(index) : alpha(color));
    }

    private Operand operator(SyntaxTerm term, List<Operand> operands) throws ExpressionException {
        String symbol = term.token().text();
        refuseColors(term);
        ToIntFunction<int[]> definition = values -> definitions.operator(symbol, values);
        return symbol.equals("?") ? blend(operands, 1, definition) : perChannel(operands, definition);
    }

    private Operand call(SyntaxTerm term, List<Operand> arguments) throws ExpressionException {
        String name = term.token().text();
        if (dialect == Dialect.FORMULA && Dialect.INPUTS.contains(name)) {
            checkCount(term, name + "(u, v)", 2, 2);
            return sample(Dialect.INPUTS.indexOf(name), arguments.get(0), arguments.get(1));
        }
        Builtin function = Builtin.named(name).orElseThrow(() -> unknownFunction(term.token()));
        checkCount(term, function.signature(), function.fewestArguments(), function.mostArguments());
        refuseColors(term);
        ToIntFunction<int[]> definition = values -> definitions.function(function, values);
        return switch (function) {
            case LUMA -> Operand.number(luma(arguments.get(0)));
            case RGB -> rgb(arguments).withAlpha(calculation.constant(1), false);
            case RGBA -> rgb(arguments).withAlpha(luma(arguments.get(3)), dialect == Dialect.FORMULA);
            case MIX -> blend(arguments, 0, definition);
            case REMAP -> blend(arguments, 3, definition);
            default -> perChannel(arguments, definition);
        };
    }

    private static Operand rgb(List<Operand> arguments) {
        return Operand.perChannel(true, channel -> arguments.get(channel).channel(channel));
    }

    /** Computes each colour channel. The alpha is left alone: the first from {@code rgba}, or else the first of any. */
    private static Operand perChannel(List<Operand> operands, ToIntFunction<int[]> definition) {
        boolean color = false;
        Operand source = operands.get(0);
        for (Operand each : operands) {
            color |= each.isColor();
            if (source.alpha().isEmpty() || (each.setsAlpha() && !source.setsAlpha())) {
                source = each;
            }
        }
        Operand result = Operand.perChannel(color, channel -> {
            int[] values = new int[operands.size()];
            Arrays.setAll(values, i -> operands.get(i).channel(channel));
            return definition.applyAsInt(values);
        });
        return new Operand(result.colors(), source.alpha(), source.setsAlpha());
    }

    /**
     * Goes between two operands in alpha as well as in colour.
     *
     * @param first the index of the first of the two, which the second follows
     */
    private Operand blend(List<Operand> operands, int first, ToIntFunction<int[]> definition) {
        Operand from = operands.get(first);
        Operand to = operands.get(first + 1);
        Operand result = perChannel(operands, definition);
        if (from.alpha().isEmpty() && to.alpha().isEmpty()) {
            return result;
        }
        int[] values = operands.stream().mapToInt(this::luma).toArray();
        values[first] = alpha(from);
        values[first + 1] = alpha(to);
        int alpha = alpha(from) == alpha(to) ? alpha(from) : definition.applyAsInt(values);
        return result.withAlpha(alpha, from.setsAlpha() || to.setsAlpha());
    }

    private int alpha(Operand operand) {
        return operand.alpha().orElse(calculation.constant(1));
    }

    private int luma(Operand operand) {
        return operand.isColor()
                ? definitions.function(Builtin.LUMA, operand.channel(0), operand.channel(1), operand.channel(2))
                : operand.channel(0);
    }

    private void refuseColors(SyntaxTerm term) throws ExpressionException {
        boolean condition = term.token().is("?");
        if (dialect == Dialect.PARAMETER
                && (condition || FOR_NUMBERS.contains(term.token().text()))) {
            for (int operand : condition ? term.operands().subList(0, 1) : term.operands()) {
                if (translated.get(operand).isColor()) {
                    throw numberNeeded(terms.get(operand));
                }
            }
        }
    }

    static ExpressionException numberNeeded(SyntaxTerm color) {
        return new ExpressionException("this is a colour, but a number is needed; use luma(...) or .r, .g, .b", color);
    }

    private static void checkCount(SyntaxTerm call, String signature, int fewest, int most) throws ExpressionException {
        int count = call.operands().size();
        if (count < fewest || count > most) {
            String wanted = (most > fewest ? "at least " : "") + fewest + (fewest == 1 ? " argument" : " arguments");
            throw new ExpressionException(signature + " takes " + wanted + ", not " + count, call);
        }
    }

    private static ExpressionException unknownFunction(Token name) {
        List<String> known = Arrays.stream(Builtin.values()).map(Builtin::id).toList();
        return new ExpressionException(Spelling.unknown("function", name.text(), known), name);
    }
}
