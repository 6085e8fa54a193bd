package patina.expression.program;

import java.util.List;

/** How one value of a {@link Calculation} comes about. Equal records give equal values. */
sealed interface Computed {
    /** The earlier values that this one needs. */
    default List<Integer> operands() {
        return List.of();
    }

    record Literal(double value) implements Computed {}

    /** The pixel's centre, across or down. */
    record Coordinate(boolean across) implements Computed {}

    record PlaneRead(int input, int plane) implements Computed {}

    /** The operands are u and v. */
    record PlaneSample(int input, int plane, List<Integer> operands) implements Computed {}

    record Applied(Primitive primitive, List<Integer> operands) implements Computed {}
}
