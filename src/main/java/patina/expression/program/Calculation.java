package patina.expression.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A growing list of values, each made from earlier ones and known by its index. What depends only on constants is
 * computed at once, and a value that is asked for twice is listed once.
 */
public final class Calculation {
    private final List<Derivation> values = new ArrayList<>();
    private final Map<Derivation, Integer> indices = new HashMap<>();
    private final boolean floats;
    private final int seed;

    private Calculation(boolean floats, int seed) {
        this.floats = floats;
        this.seed = seed;
    }

    public static Calculation inDoubles(int seed) {
        return new Calculation(false, seed);
    }

    /** Rounds every constant to a float, as pixels are. */
    public static Calculation inFloats(int seed) {
        return new Calculation(true, seed);
    }

    public int constant(double value) {
        return add(new Derivation.Literal(floats ? (float) value : value));
    }

    /** The number that a value is, if it is a constant. */
    public OptionalDouble valueOf(int value) {
        return values.get(value) instanceof Derivation.Literal literal
                ? OptionalDouble.of(literal.value())
                : OptionalDouble.empty();
    }

    public int x() {
        return add(new Derivation.Coordinate(true));
    }

    public int y() {
        return add(new Derivation.Coordinate(false));
    }

    public int read(int input, int plane) {
        return add(new Derivation.PlaneRead(input, plane));
    }

    /** A value for each plane. They are listed side by side, which lets the program read them in one go. */
    public int[] sample(int input, PlaneLayout layout, int u, int v) {
        return IntStream.range(0, layout.planes())
                .map(plane -> add(new Derivation.PlaneSample(input, plane, List.of(u, v))))
                .toArray();
    }

    public int apply(Primitive primitive, int... operands) {
        double[] known = new double[operands.length];
        int count = 0;
        while (count < operands.length && values.get(operands[count]) instanceof Derivation.Literal literal) {
            known[count++] = literal.value();
        }
        if (count == operands.length) {
            return constant(primitive.apply(known, seed));
        }
        if (primitive == Primitive.SELECT && count > 0) {
            return operands[known[0] != 0 ? 1 : 2];
        }
        List<Integer> listed = new ArrayList<>(operands.length);
        for (int operand : operands) {
            listed.add(operand);
        }
        return add(new Derivation.Applied(primitive, listed));
    }

    /** A program that computes these values as the planes of a picture, and nothing that they do not need. */
    public PixelProgram compile(List<Integer> planes) {
        return new PixelProgram(new RegisterPlan(values, planes), seed);
    }

    private int add(Derivation value) {
        return indices.computeIfAbsent(value, added -> {
            values.add(added);
            return values.size() - 1;
        });
    }
}
