package patina.algorithm.blur.round;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The designs of {@link DiscOptimiser} for a range of softnesses, computed ahead because each takes a moment. */
final class DiscTable {
    static final int MOST_COMPONENTS = 6;

    static final List<Float> SOFTNESSES = List.of(
            0.1f, 0.11f, 0.125f, 0.15f, 0.175f, 0.2f, 0.225f, 0.25f, 0.3f, 0.35f, 0.4f, 0.5f, 0.6f, 0.7f, 0.85f, 1f);

    /** A line for each design: its softness, then a, b, cosine and sine of each component. */
    private static final String RESOURCE = "discs.txt";

    private static final List<String> LINES = load();

    private DiscTable() {}

    /** Prints what the resource should hold. */
    public static void main(String[] arguments) {
        for (int components = 1; components <= MOST_COMPONENTS; components++) {
            for (float softness : SOFTNESSES) {
                StringBuilder line = new StringBuilder().append(softness);
                for (GaussianSum.Component c :
                        DiscOptimiser.design(components, softness).components()) {
                    line.append(
                            String.format(Locale.ROOT, "  %.10f %.10f %.8f %.8f", c.a(), c.b(), c.cosine(), c.sine()));
                }
                System.out.println(line);
            }
        }
    }

    /** The design for the softness at {@code index} in {@link #SOFTNESSES}. */
    static GaussianSum design(int components, int index) {
        String line = LINES.get((components - 1) * SOFTNESSES.size() + index);
        return GaussianSum.of(Arrays.stream(line.split(" +"))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    private static List<String> load() {
        try (InputStream in = Objects.requireNonNull(DiscTable.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
