package patina.expression.program;

import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.work.Workers;

/** A compiled formula. It is immutable, and gives the same bits on any machine and for any number of threads. */
public final class PixelProgram {
    /** The most pixels that are computed at a time: few enough that a formula's registers stay in the cache. */
    public static final int MAX_RUN = 1024;

    /** The floats that one thread's registers may hold. A formula with very many registers gets shorter runs. */
    private static final int REGISTER_BUDGET = 1 << 18;

    private static final int ROWS_PER_TASK = 8;

    private final RegisterPlan plan;
    private final int seed;

    PixelProgram(RegisterPlan plan, int seed) {
        this.plan = plan;
        this.seed = seed;
    }

    /** Whether the result is grey or colour, and whether it has alpha. */
    public PlaneLayout layout() {
        return PlaneLayout.withPlanes(plan.results().size());
    }

    /** Whether {@link InputReader#read} is asked for this plane. */
    public boolean reads(int input, int plane) {
        return values().anyMatch(new Derivation.PlaneRead(input, plane)::equals);
    }

    /** Whether {@link InputReader#sample} is asked for this input. */
    public boolean samples(int input) {
        return values().anyMatch(value -> value instanceof Derivation.PlaneSample sample && sample.input() == input);
    }

    /** The arithmetic operations for each pixel, over all channels. */
    public int operationCount() {
        return (int) values().filter(Derivation.Applied.class::isInstance).count();
    }

    /** The bytes of registers that each thread needs at most. */
    public int bytesPerThread() {
        return plan.registerCount() * longestRun() * Float.BYTES;
    }

    /**
     * Fills the planes of {@link #layout} with 15-bit samples: clamped to 0..1, and NaN as 0.
     *
     * @param readers asked once by each thread
     */
    public void render(Supplier<InputReader> readers, int width, int height, short[][] planes, Workers workers) {
        // Runs of nearly equal length, because registers are computed whole even where the last run is shorter.
        int runs = (width - 1) / longestRun() + 1;
        int run = (width - 1) / runs + 1;
        workers.forEach(height, ROWS_PER_TASK, () -> {
            RowPrimitives primitives = new RowPrimitives(run, seed, workers);
            RegisterMachine machine = new RegisterMachine(plan, primitives, readers.get(), width, height, run);
            return y -> {
                for (int x = 0; x < width; x += run) {
                    workers.checkCancelled();
                    int count = Math.min(run, width - x);
                    machine.run(x, y, count);
                    for (int plane = 0; plane < planes.length; plane++) {
                        workers.rows().pack(machine.result(plane), 0, planes[plane], y * width + x, count);
                    }
                }
            };
        });
    }

    private int longestRun() {
        return Math.max(1, Math.min(MAX_RUN, REGISTER_BUDGET / plan.registerCount()));
    }

    private Stream<Derivation> values() {
        return plan.instructions().stream().map(RegisterPlan.Instruction::value);
    }
}
