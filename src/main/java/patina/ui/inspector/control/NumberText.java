package patina.ui.inspector.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patina.math.Floats;
import patina.node.Names;

/** Numbers as people type and read them, whatever the system's locale. */
public final class NumberText {
    /** How far an arrow key moves a point, as a share of the whole way. */
    static final double ARROW_STEP = 0.01;

    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?";
    private static final Pattern TYPED = Pattern.compile("(" + NUMBER + ")(?:([*/])(" + NUMBER + "))?(px|%|°)?");

    private NumberText() {}

    /** Reads 0.5, 0,5, 1/2, 0.25*2, 50%, 45° and 512px. A value of 1 is {@code pixels} px; 0 refuses px. */
    static OptionalDouble parse(String text, int pixels) {
        Matcher parts = TYPED.matcher(
                Names.fold(text).replace(',', '.').replace('−', '-').replace(" ", ""));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(parts.group(1));
        if (parts.group(2) != null) {
            double other = Double.parseDouble(parts.group(3));
            value = parts.group(2).equals("*") ? value * other : value / other;
        }
        value /= "px".equals(parts.group(4)) ? pixels : "%".equals(parts.group(4)) ? 100 : 1;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** With no more than {@code digits} significant digits, though never fewer than the whole part has. */
    public static String format(double value, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int whole = exact.precision() - exact.scale();
        return exact.round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The nearest multiple of the largest power of ten that is no more than {@code grain}. */
    public static double rounded(double value, double grain) {
        double perUnit = Math.pow(10, -Math.floor(Math.log10(grain) + 1e-6));
        return Math.round(value * perUnit) / perUnit;
    }

    /** Clamps to 0..1 and rounds to thousandths, which is as fine as a pointer can aim. */
    public static float share(double value) {
        return Floats.saturate((float) rounded(value, 0.001));
    }

    /** A share after so many presses of an arrow key. */
    public static float nudged(float share, double steps) {
        return steps == 0 ? share : share(share + steps * ARROW_STEP);
    }

    /** Half way from one of some rising shares to the next, or from the last to the one before. */
    static float between(List<Float> shares, int index) {
        float at = shares.get(index);
        float other = shares.size() == 1
                ? (at < 0.5f ? 1 : 0)
                : shares.get(index + 1 < shares.size() ? index + 1 : index - 1);
        return share((at + other) / 2);
    }
}
