package patina.expression;

/** What a variable holds or an expression gives. */
public sealed interface Quantity {
    /** A number. It is a double so that every integer and seed is exact. A switch is 0 or 1. */
    record Scalar(double value) implements Quantity {}

    /** A colour with straight alpha. */
    record Colored(float red, float green, float blue, float alpha) implements Quantity {}
}
