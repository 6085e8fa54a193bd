package patina.expression;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * What a term stands for, as values of a {@link patina.expression.program.Calculation}.
 *
 * @param colors one value for a number or a grey, and three for a colour
 * @param alpha what {@code .a} gives; a plain number has none
 * @param setsAlpha whether the alpha comes from {@code rgba}, and so becomes that of a formula's result
 */
record Operand(List<Integer> colors, OptionalInt alpha, boolean setsAlpha) {
    static Operand number(int value) {
        return new Operand(List.of(value), OptionalInt.empty(), false);
    }

    static Operand perChannel(boolean color, IntUnaryOperator channel) {
        return color
                ? new Operand(
                        List.of(channel.applyAsInt(0), channel.applyAsInt(1), channel.applyAsInt(2)),
                        OptionalInt.empty(),
                        false)
                : number(channel.applyAsInt(0));
    }

    boolean isColor() {
        return colors.size() > 1;
    }

    /** Red, green or blue, which are the same in a number. */
    int channel(int index) {
        return colors.get(isColor() ? index : 0);
    }

    Operand withAlpha(int value, boolean sets) {
        return new Operand(colors, OptionalInt.of(value), sets);
    }
}
