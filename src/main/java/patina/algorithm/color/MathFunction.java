package patina.algorithm.color;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import patina.math.Approx;
import patina.math.RowMath;
import patina.texture.Samples;

/** What the math node computes from a row of the image, {@code a}, and a row of the operand, {@code b}. */
public enum MathFunction {
    ADD((a, b) -> RowMath.add(a, b, 1)),
    SUBTRACT((a, b) -> RowMath.add(a, b, -1)),
    MULTIPLY(RowMath::multiply),
    DIVIDE(RowMath::divide),
    MIN(RowMath::min),
    MAX(RowMath::max),
    AVERAGE((a, b) -> {
        RowMath.add(a, b, 1);
        RowMath.scale(a, a, 0.5f, 0);
    }),
    DIFFERENCE(RowMath::difference),
    POWER((a, b) -> {
        for (int i = 0; i < a.length; i++) {
            a[i] = b[i] == 0 ? 1 : Approx.pow(a[i], b[i]);
        }
    }),
    LENGTH((a, b) -> RowMath.length(a, a, b)),
    GREATER((a, b) -> exceed(a, b, 1)),
    LESS((a, b) -> exceed(a, b, -1)),
    SQUARE((a, b) -> RowMath.multiply(a, a)),
    ROOT((a, b) -> RowMath.sqrt(a)),
    SMOOTHSTEP((a, b) -> {
        for (int i = 0; i < a.length; i++) {
            a[i] *= a[i] * (3 - 2 * a[i]);
        }
    }),
    FOLD((a, b) -> {
        RowMath.scale(a, a, 2, -1);
        RowMath.abs(a);
    }),
    SINE((a, b) -> sine(a, b, 0)),
    COSINE((a, b) -> sine(a, b, 0.25f)),
    TRIANGLE((a, b) -> {
        RowMath.add(a, b, 1);
        RowMath.centerWithin(a, 1);
        RowMath.abs(a);
        RowMath.scale(a, a, 2, 0);
    }),
    FRACTION((a, b) -> RowMath.add(a, b, 1));

    /** Those that take a second number. */
    public static final Set<MathFunction> BINARY = Set.copyOf(EnumSet.range(ADD, LESS));

    /** Those whose {@code a} is the image times a frequency, and whose {@code b} is a phase. */
    public static final Set<MathFunction> WAVES = Set.copyOf(EnumSet.range(SINE, FRACTION));

    /** Those that jump, and so leave a field for the node to round. */
    public static final Set<MathFunction> STEPPED = Set.of(GREATER, LESS, FRACTION);

    @SuppressWarnings("ImmutableEnumChecker") // None of the functions has state.
    private final BiConsumer<float[], float[]> function;

    MathFunction(BiConsumer<float[], float[]> function) {
        this.function = function;
    }

    /** Leaves the result in {@code a}. */
    public void apply(float[] a, float[] b) {
        function.accept(a, b);
    }

    /** Between 1 and 1.5 where the sign says yes, and between 0.5 and 1 elsewhere, equality included. */
    private static void exceed(float[] a, float[] b, float sign) {
        RowMath.add(a, b, -1);
        RowMath.scale(a, a, sign / 4, 1 - Samples.STEP / 8);
        RowMath.clamp(a, 0.5f, 1.5f);
    }

    /** Folds the phase to a quarter turn either side of zero, where a short polynomial fits. Overwrites {@code b}. */
    private static void sine(float[] a, float[] b, float lead) {
        RowMath.add(a, b, 1);
        RowMath.scale(a, a, 1, lead + 0.25f);
        RowMath.centerWithin(a, 1);
        RowMath.abs(a);
        RowMath.scale(a, a, 1, -0.25f);
        for (int i = 0; i < a.length; i++) {
            float square = a[i] * a[i];
            b[i] = (40.670166f - 35.49466f * square) * square - 20.668564f;
        }
        for (int i = 0; i < a.length; i++) {
            a[i] = (b[i] * a[i] * a[i] + 3.141582f) * a[i] + 0.5f;
        }
    }
}
