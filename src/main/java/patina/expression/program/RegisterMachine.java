package patina.expression.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.expression.program.RegisterPlan.Instruction;

/** Runs a plan on one thread. Each register holds a run of pixels from one row. */
final class RegisterMachine {
    @FunctionalInterface
    private interface RunAction {
        void run(int x, int y, int count);
    }

    private final RegisterPlan plan;
    private final InputReader reader;
    private final RowPrimitives primitives;
    private final float[][] registers;
    private final float[][] sampled;
    private final float[] centers;
    private final int height;
    private final List<RunAction> actions = new ArrayList<>();

    RegisterMachine(RegisterPlan plan, RowPrimitives primitives, InputReader reader, int width, int height, int run) {
        this.plan = plan;
        this.reader = reader;
        this.height = height;
        this.primitives = primitives;
        registers = new float[plan.registerCount()][run];
        sampled = new float[4][run];
        centers = new float[width];
        for (int x = 0; x < width; x++) {
            centers[x] = (x + 0.5f) / width;
        }
        Derivation previous = new Derivation.Literal(0);
        for (Instruction instruction : plan.instructions()) {
            prepare(instruction, previous);
            previous = instruction.value();
        }
    }

    void run(int x, int y, int count) {
        for (RunAction action : actions) {
            action.run(x, y, count);
        }
    }

    float[] result(int plane) {
        return registers[plan.results().get(plane)];
    }

    private void prepare(Instruction instruction, Derivation previous) {
        Derivation value = instruction.value();
        float[] target = registers[instruction.target()];
        float[][] sources =
                instruction.sources().stream().map(source -> registers[source]).toArray(float[][]::new);
        if (value instanceof Derivation.Literal literal) {
            Arrays.fill(target, (float) literal.value());
        } else if (value instanceof Derivation.Coordinate coordinate) {
            actions.add(
                    coordinate.across()
                            ? (x, y, count) -> System.arraycopy(centers, x, target, 0, count)
                            : (x, y, count) -> Arrays.fill(target, (y + 0.5f) / height));
        } else if (value instanceof Derivation.PlaneRead read) {
            actions.add((x, y, count) -> reader.read(read.input(), read.plane(), x, y, count, target));
        } else if (value instanceof Derivation.PlaneSample sample) {
            boolean alreadySampled = previous instanceof Derivation.PlaneSample other
                    && other.input() == sample.input()
                    && other.operands().equals(sample.operands());
            if (!alreadySampled) {
                actions.add((x, y, count) -> reader.sample(sample.input(), sources[0], sources[1], count, sampled));
            }
            actions.add((x, y, count) -> System.arraycopy(sampled[sample.plane()], 0, target, 0, count));
        } else if (value instanceof Derivation.Applied applied) {
            RowPrimitives.RowLoop loop = primitives.loop(applied.primitive());
            actions.add((x, y, count) -> loop.run(target, sources));
        }
    }
}
