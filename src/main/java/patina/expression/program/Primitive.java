package patina.expression.program;

import patina.math.Hash;

/** The operations that everything in the language is made of. A comparison gives 1 or 0. */
public enum Primitive {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    ABS,
    SQRT,
    FLOOR,
    LESS,
    LESS_OR_EQUAL,
    EQUAL,
    /** The second operand where the first is not 0, and otherwise the third. */
    SELECT,
    SIN,
    COS,
    ATAN2,
    EXP,
    LOG,
    POW,
    RANDOM;

    /** The result for constants. {@link RowPrimitives} computes the same on rows. */
    double apply(double[] v, int seed) {
        return switch (this) {
            case ADD -> v[0] + v[1];
            case SUBTRACT -> v[0] - v[1];
            case MULTIPLY -> v[0] * v[1];
            case DIVIDE -> v[0] / v[1];
            case MIN -> Math.min(v[0], v[1]);
            case MAX -> Math.max(v[0], v[1]);
            case ABS -> Math.abs(v[0]);
            case SQRT -> Math.sqrt(v[0]);
            case FLOOR -> Math.floor(v[0]);
            case LESS -> v[0] < v[1] ? 1 : 0;
            case LESS_OR_EQUAL -> v[0] <= v[1] ? 1 : 0;
            case EQUAL -> v[0] == v[1] ? 1 : 0;
            case SELECT -> v[0] != 0 ? v[1] : v[2];
            case SIN -> StrictMath.sin(v[0]);
            case COS -> StrictMath.cos(v[0]);
            // Adding 0 turns -0 into 0, so that the sign of a zero does not pick the side.
            case ATAN2 -> StrictMath.atan2(v[0] + 0.0, v[1] + 0.0);
            case EXP -> StrictMath.exp(v[0]);
            case LOG -> StrictMath.log(v[0]);
            case POW -> StrictMath.pow(v[0], v[1]);
            case RANDOM -> random(v[0], seed);
        };
    }

    /** A fraction counts as the nearest float, so that a parameter and a formula get the same number. */
    static float random(double n, int seed) {
        int whole = (int) n;
        return Hash.unit(whole == n ? Hash.of(seed, whole, 0) : Hash.of(seed, Float.floatToIntBits((float) n), 1));
    }
}
