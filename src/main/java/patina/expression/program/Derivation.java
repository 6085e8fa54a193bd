package patina.expression.program;

import java.util.List;

/** How one value of a {@link Calculation} comes about. Equal records give equal values. */
sealed interface Derivation {
    /** The earlier values that this one needs. */
    default List<Integer> operands() {
        return List.of();
    }

    record Literal(double value) implements Derivation {}

    /** The pixel's centre, across or down. */
    record Coordinate(boolean across) implements Derivation {}

    record PlaneRead(int input, int plane) implements Derivation {}

    /** The operands are u and v. */
    record PlaneSample(int input, int plane, List<Integer> operands) implements Derivation {}

    record Applied(Primitive primitive, List<Integer> operands) implements Derivation {}
}
