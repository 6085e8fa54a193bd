package patina.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes up a text together with its meaning, which is computed naively for one channel of one pixel at a time. The text
 * has only the parentheses that precedence calls for. Formulas keep to the operations that floats define exactly.
 */
final class RandomText {
    static final Map<String, Quantity> VARIABLES = Map.of(
            "age", new Quantity.Scalar(0.375),
            "row-count", new Quantity.Scalar(12),
            "größe", new Quantity.Scalar(-1.5));

    @FunctionalInterface
    interface Meaning {
        double at(int x, int y, int channel);
    }

    /** A higher level binds more tightly. */
    record Phrase(String text, int level, boolean color, Meaning meaning) {
        String atLeast(int needed) {
            return level >= needed ? text : "(" + text + ")";
        }
    }

    private static final int UNARY = 7;
    private static final int ATOM = 9;

    private final Random random;
    private final @Nullable ArrayInputs inputs;
    private final Map<String, Phrase> named = new LinkedHashMap<>();

    /** Without inputs it makes a parameter's expression. */
    RandomText(long seed, @Nullable ArrayInputs inputs) {
        random = new Random(seed);
        this.inputs = inputs;
    }

    Phrase whole() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            String name = List.of("t", "r", "age").get(random.nextInt(3));
            Phrase value = phrase(2);
            text.append(name).append(" = ").append(value.text()).append("; // age = 1;\n");
            named.put(name, new Phrase(name, ATOM, value.color(), value.meaning()));
        }
        Phrase result = phrase(4);
        return new Phrase(text + result.text(), 0, result.color(), result.meaning());
    }

    private double rounded(double value) {
        return inputs == null ? value : (float) value;
    }

    private Phrase phrase(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return leaf();
        }
        Phrase p = phrase(depth - 1);
        Phrase q = phrase(depth - 1);
        return switch (random.nextInt(inputs == null ? 37 : 33)) {
            case 0 -> infix(p, "||", 1, q, (a, b) -> a != 0 || b != 0 ? 1 : 0);
            case 1 -> infix(p, "&&", 2, q, (a, b) -> a != 0 && b != 0 ? 1 : 0);
            case 2 -> infix(p, "==", 3, q, (a, b) -> a == b ? 1 : 0);
            case 3 -> infix(p, "!=", 3, q, (a, b) -> a != b ? 1 : 0);
            case 4 -> infix(p, "<", 4, q, (a, b) -> a < b ? 1 : 0);
            case 5 -> infix(p, "<=", 4, q, (a, b) -> a <= b ? 1 : 0);
            case 6 -> infix(p, ">", 4, q, (a, b) -> a > b ? 1 : 0);
            case 7 -> infix(p, ">=", 4, q, (a, b) -> a >= b ? 1 : 0);
            case 8, 9 -> infix(p, "+", 5, q, (a, b) -> a + b);
            case 10, 11 -> infix(p, "-", 5, q, (a, b) -> a - b);
            case 12, 13 -> infix(p, "*", 6, q, (a, b) -> a * b);
            case 14 -> infix(p, "/", 6, q, (a, b) -> a / b);
            case 15 -> infix(p, "%", 6, q, (a, b) -> a - rounded(b * Math.floor(rounded(a / b))));
            case 16 -> of("-" + p.atLeast(UNARY), UNARY, p, a -> -a);
            case 17 -> of("!" + p.atLeast(UNARY), UNARY, p, a -> a == 0 ? 1 : 0);
            case 18 -> of(p.atLeast(ATOM) + "^2", 8, p, a -> a * a);
            case 19 -> call("abs", p, Math::abs);
            case 20 -> call("floor", p, Math::floor);
            case 21 -> call("ceil", p, Math::ceil);
            case 22 -> call("fract", p, a -> a - Math.floor(a));
            case 23 -> call("sqrt", p, Math::sqrt);
            case 24 -> call("sign", p, a -> a > 0 ? 1 : a < 0 ? -1 : 0);
            case 25 -> call("min", p, q, Math::min);
            case 26 -> call("max", p, q, Math::max);
            case 27 -> call("step", p, q, (edge, a) -> a >= edge ? 1 : 0);
            case 28 -> call("length", p, q, (a, b) -> Math.sqrt(rounded(rounded(a * a) + rounded(b * b))));
            case 29 -> conditional(p, q, phrase(depth - 1));
            case 30 -> mix(p, q, phrase(depth - 1));
            case 31, 32 -> inputs == null ? p : colorWork(inputs, p, q);
            case 33 -> call("sin", p, StrictMath::sin);
            case 34 -> call("cos", p, StrictMath::cos);
            case 35 -> call("exp", p, StrictMath::exp);
            default -> call("log", p, StrictMath::log);
        };
    }

    private Phrase leaf() {
        List<Phrase> leaves = new ArrayList<>(named.values());
        double number = random.nextInt(30) / 10.0;
        leaves.add(constant(Double.toString(number), number));
        leaves.add(named.getOrDefault("age", constant("age", 0.375)));
        leaves.add(random.nextBoolean() ? constant("row_count", 12) : constant("größe", -1.5));
        if (inputs != null) {
            ArrayInputs pictures = inputs;
            leaves.add(new Phrase("x", ATOM, false, (x, y, c) -> (x + 0.5f) / pictures.width));
            leaves.add(new Phrase("y", ATOM, false, (x, y, c) -> (y + 0.5f) / pictures.height));
            for (int i = 0; i < 4; i++) {
                int input = i;
                boolean color = pictures.layouts.get(input).isColor();
                boolean connected = pictures.layouts.get(input).planes() > 0;
                Meaning meaning = (x, y, c) -> connected ? pictures.at(input, color ? c : 0, x, y) : 0;
                leaves.add(new Phrase(Dialect.INPUTS.get(input), ATOM, color, meaning));
            }
        }
        return leaves.get(random.nextInt(leaves.size()));
    }

    private Phrase colorWork(ArrayInputs pictures, Phrase p, Phrase q) {
        int input = random.nextInt(4);
        int channel = random.nextInt(3);
        boolean color = pictures.layouts.get(input).isColor();
        if (random.nextBoolean() && pictures.layouts.get(input).planes() > 0) {
            return new Phrase(
                    Dialect.INPUTS.get(input) + "(" + p.text() + ", " + q.text() + ")",
                    ATOM,
                    color || p.color() || q.color(),
                    (x, y, c) -> pictures.between(
                            input, color ? c : 0, (float) p.meaning().at(x, y, c), (float)
                                    q.meaning().at(x, y, c)));
        }
        if (random.nextBoolean()) {
            String text = "(" + p.text() + ")." + "rgb".charAt(channel);
            return new Phrase(text, ATOM, false, (x, y, c) -> p.meaning().at(x, y, channel));
        }
        String text = "rgb(" + p.text() + ", " + q.text() + ", " + p.text() + ")";
        return new Phrase(
                text, ATOM, true, (x, y, c) -> (c == 1 ? q : p).meaning().at(x, y, c));
    }

    private Phrase constant(String text, double value) {
        return new Phrase(text, ATOM, false, (x, y, c) -> rounded(value));
    }

    private static Phrase conditional(Phrase p, Phrase q, Phrase r) {
        return new Phrase(
                p.atLeast(1) + " ? " + q.text() + " : " + r.text(),
                0,
                p.color() || q.color() || r.color(),
                (x, y, c) -> (p.meaning().at(x, y, c) != 0 ? q : r).meaning().at(x, y, c));
    }

    private Phrase mix(Phrase p, Phrase q, Phrase share) {
        String text = "mix(" + p.text() + ", " + q.text() + ", " + share.text() + ")";
        return new Phrase(text, ATOM, p.color() || q.color() || share.color(), (x, y, c) -> {
            double t = share.meaning().at(x, y, c);
            return rounded(rounded(p.meaning().at(x, y, c) * rounded(1 - t))
                    + rounded(q.meaning().at(x, y, c) * t));
        });
    }

    private Phrase infix(Phrase p, String symbol, int level, Phrase q, DoubleBinaryOperator meaning) {
        return of(p.atLeast(level) + " " + symbol + " " + q.atLeast(level + 1), level, p, q, meaning);
    }

    private Phrase call(String name, Phrase p, DoubleUnaryOperator meaning) {
        return of(name + "(" + p.text() + ")", ATOM, p, meaning);
    }

    private Phrase call(String name, Phrase p, Phrase q, DoubleBinaryOperator meaning) {
        return of(name + "(" + p.text() + ", " + q.text() + ")", ATOM, p, q, meaning);
    }

    private Phrase of(String text, int level, Phrase p, DoubleUnaryOperator meaning) {
        return new Phrase(
                text,
                level,
                p.color(),
                (x, y, c) -> rounded(meaning.applyAsDouble(p.meaning().at(x, y, c))));
    }

    private Phrase of(String text, int level, Phrase p, Phrase q, DoubleBinaryOperator meaning) {
        return new Phrase(
                text,
                level,
                p.color() || q.color(),
                (x, y, c) -> rounded(meaning.applyAsDouble(
                        p.meaning().at(x, y, c), q.meaning().at(x, y, c))));
    }
}
