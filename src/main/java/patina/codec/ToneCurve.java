package patina.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** One channel's transfer curve in an ICC profile: it maps a stored value from 0 to 1 to linear light. */
@FunctionalInterface
interface ToneCurve {
    double light(double stored);

    static ToneCurve gamma(double gamma) {
        return stored -> StrictMath.pow(stored, gamma);
    }

    /** From a tag of the type {@code curv} or {@code para}. A tag that is cut short throws. */
    static Optional<ToneCurve> parse(byte[] tag) {
        ByteBuffer in = ByteBuffer.wrap(tag).position(8);
        return switch (new String(tag, 0, 4, StandardCharsets.US_ASCII)) {
            case "curv" -> Optional.of(sampled(in));
            case "para" -> parametric(in);
            default -> Optional.empty();
        };
    }

    /** No entry is a straight line, one is a gamma in 256ths, and more are a table. */
    private static ToneCurve sampled(ByteBuffer in) {
        int count = in.getInt();
        if (count < 2) {
            return gamma(count == 0 ? 1 : in.getChar() / 256.0);
        }
        var table = in.asCharBuffer().limit(count);
        return stored -> {
            double place = stored * (count - 1);
            int below = Math.min((int) place, count - 2);
            return (table.get(below) + (table.get(below + 1) - table.get(below)) * (place - below)) / 65535;
        };
    }

    /** The five functions of ICC.1, with its letters for their parameters. */
    private static Optional<ToneCurve> parametric(ByteBuffer in) {
        int function = in.getChar();
        int[] counts = {1, 3, 4, 5, 7};
        if (function >= counts.length) {
            return Optional.empty();
        }
        double[] given = {1, 1, 0, 0, 0, 0, 0};
        for (int i = 0; i < counts[function]; i++) {
            given[i] = in.getInt(12 + 4 * i) / 65536.0;
        }
        double g = given[0];
        double a = given[1];
        double b = given[2];
        double c = given[3];
        double d = given[4];
        double e = given[5];
        double f = given[6];
        ToneCurve power = x -> StrictMath.pow(Math.max(0, a * x + b), g);
        return Optional.of(function <= 2 ? x -> power.light(x) + c : x -> x >= d ? power.light(x) + e : c * x + f);
    }
}
