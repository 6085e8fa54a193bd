package patina.expression;

import static patina.expression.program.Primitive.ADD;
import static patina.expression.program.Primitive.DIVIDE;
import static patina.expression.program.Primitive.EQUAL;
import static patina.expression.program.Primitive.LESS;
import static patina.expression.program.Primitive.LESS_OR_EQUAL;
import static patina.expression.program.Primitive.MULTIPLY;
import static patina.expression.program.Primitive.SELECT;
import static patina.expression.program.Primitive.SUBTRACT;

import java.util.Arrays;
import patina.expression.program.Calculation;
import patina.expression.program.Primitive;

/** Each operator and function on single numbers, in terms of primitives. Every int is a value of the calculation. */
final class Definitions {
    private final Calculation calculation;
    private final int zero;
    private final int one;

    Definitions(Calculation calculation) {
        this.calculation = calculation;
        zero = calculation.constant(0);
        one = calculation.constant(1);
    }

    int operator(String symbol, int... v) {
        return switch (symbol) {
            case "?" -> apply(SELECT, v);
            case "||" -> not(apply(MULTIPLY, isZero(v[0]), isZero(v[1])));
            case "&&" -> apply(MULTIPLY, not(isZero(v[0])), not(isZero(v[1])));
            case "==" -> apply(EQUAL, v);
            case "!=" -> not(apply(EQUAL, v));
            case "<" -> apply(LESS, v);
            case "<=" -> apply(LESS_OR_EQUAL, v);
            case ">" -> apply(LESS, v[1], v[0]);
            case ">=" -> apply(LESS_OR_EQUAL, v[1], v[0]);
            case "+" -> apply(ADD, v);
            case "-" -> v.length == 1 ? times(v[0], -1) : apply(SUBTRACT, v);
            case "*" -> apply(MULTIPLY, v);
            case "/" -> apply(DIVIDE, v);
            case "%" -> function(Builtin.MOD, v);
            case "!" -> isZero(v[0]);
            case "^" -> power(v[0], v[1]);
            default -> throw new IllegalArgumentException("not an operator: " + symbol);
        };
    }

    /** For {@code luma}, the arguments are a colour's red, green and blue. */
    int function(Builtin function, int... v) {
        return switch (function) {
            case ABS -> apply(Primitive.ABS, v);
            case SIGN -> apply(SUBTRACT, apply(LESS, zero, v[0]), apply(LESS, v[0], zero));
            case FLOOR -> floor(v[0]);
            case CEIL -> times(floor(times(v[0], -1)), -1);
            case ROUND -> apply(ADD, floor(v[0]), apply(LESS_OR_EQUAL, calculation.constant(0.5), fract(v[0])));
            case FRACT -> fract(v[0]);
            case MOD -> apply(SUBTRACT, v[0], apply(MULTIPLY, v[1], floor(apply(DIVIDE, v))));
            case MIN -> reduce(Primitive.MIN, v);
            case MAX -> reduce(Primitive.MAX, v);
            case CLAMP -> clamp(v[0], v[1], v[2]);
            case MIX -> mix(v[0], v[1], v[2]);
            case STEP -> apply(LESS_OR_EQUAL, v);
            case SMOOTHSTEP -> smoothstep(v[0], v[1], v[2]);
            case SQRT -> apply(Primitive.SQRT, v);
            case POW -> power(v[0], v[1]);
            case EXP -> apply(Primitive.EXP, v);
            case LOG -> apply(Primitive.LOG, v);
            case SIN -> apply(Primitive.SIN, v);
            case COS -> apply(Primitive.COS, v);
            case TAN -> apply(DIVIDE, apply(Primitive.SIN, v), apply(Primitive.COS, v));
            case ATAN2 -> apply(Primitive.ATAN2, v);
            case LENGTH ->
                apply(
                        Primitive.SQRT,
                        reduce(ADD, Arrays.stream(v).map(this::square).toArray()));
            case RADIANS -> times(v[0], Math.PI / 180);
            case REMAP -> mix(v[3], v[4], share(v[1], v[2], v[0]));
            case RANDOM -> apply(Primitive.RANDOM, v);
            case LUMA -> luma(v[0], v[1], v[2]);
            case RGB, RGBA -> throw new IllegalArgumentException(function.id() + " does not give a single number");
        };
    }

    /** By the weights of Rec. 709, arranged so that a grey keeps its exact value. */
    private int luma(int red, int green, int blue) {
        int withRed = apply(ADD, green, times(apply(SUBTRACT, red, green), 0.2126));
        return apply(ADD, withRed, times(apply(SUBTRACT, blue, green), 0.0722));
    }

    /** The form that gives each end exactly. */
    private int mix(int from, int to, int share) {
        return apply(ADD, apply(MULTIPLY, from, apply(SUBTRACT, one, share)), apply(MULTIPLY, to, share));
    }

    private int share(int from, int to, int value) {
        return apply(DIVIDE, apply(SUBTRACT, value, from), apply(SUBTRACT, to, from));
    }

    /** Equal edges make a step. Where the edges are constants, only one of the two cases is left to compute. */
    private int smoothstep(int from, int to, int value) {
        int t = clamp(share(from, to, value), zero, one);
        int smooth = apply(MULTIPLY, square(t), apply(SUBTRACT, calculation.constant(3), times(t, 2)));
        return apply(SELECT, apply(EQUAL, from, to), apply(LESS_OR_EQUAL, from, value), smooth);
    }

    /** The commonest powers are multiplied out, which is faster and more exact. */
    private int power(int base, int exponent) {
        double known = calculation.valueOf(exponent).orElse(Double.NaN);
        if (known == 0.5) {
            return apply(Primitive.SQRT, base);
        }
        if (known >= 1 && known <= 8 && known == Math.rint(known)) {
            int[] factors = new int[(int) known];
            Arrays.fill(factors, base);
            return reduce(MULTIPLY, factors);
        }
        return apply(Primitive.POW, base, exponent);
    }

    private int clamp(int value, int low, int high) {
        return apply(Primitive.MIN, apply(Primitive.MAX, value, low), high);
    }

    private int floor(int value) {
        return apply(Primitive.FLOOR, value);
    }

    private int fract(int value) {
        return apply(SUBTRACT, value, floor(value));
    }

    private int square(int value) {
        return apply(MULTIPLY, value, value);
    }

    private int times(int value, double factor) {
        return apply(MULTIPLY, value, calculation.constant(factor));
    }

    private int isZero(int value) {
        return apply(EQUAL, value, zero);
    }

    /** For a value that is 0 or 1. */
    private int not(int truth) {
        return apply(SUBTRACT, one, truth);
    }

    private int reduce(Primitive primitive, int[] values) {
        return Arrays.stream(values).reduce((a, b) -> apply(primitive, a, b)).orElseThrow();
    }

    private int apply(Primitive primitive, int... operands) {
        return calculation.apply(primitive, operands);
    }
}
