package patina.algorithm.blur.round;

import java.util.Arrays;
import java.util.List;
import patina.file.Resources;

/**
 * The stored designs of discs, by softness and number of components. Finding a design is slow, so {@code
 * DiscOptimiser}, which is kept with the tests, computes them ahead.
 */
final class DiscTable {
    static final int MOST_COMPONENTS = 6;

    static final List<Float> SOFTNESSES = List.of(
            0.1f, 0.11f, 0.125f, 0.15f, 0.175f, 0.2f, 0.225f, 0.25f, 0.3f, 0.35f, 0.4f, 0.5f, 0.6f, 0.7f, 0.85f, 1f);

    private static final List<GaussianSum> DESIGNS = load("discs.txt");
    private static final List<GaussianSum> PUBLISHED = load("published-discs.txt");

    private DiscTable() {}

    /** The design for the softness at {@code index} in {@link #SOFTNESSES}. */
    static GaussianSum design(int components, int index) {
        return DESIGNS.get((components - 1) * SOFTNESSES.size() + index);
    }

    /** Olli Niemitalo's design, whose softness is {@link Disc#PUBLISHED_SOFTNESS}. */
    static GaussianSum published(int components) {
        return PUBLISHED.get(components - 1);
    }

    /** A table has a line for each design: its softness, then a, b, cosine and sine of each component. */
    private static List<GaussianSum> load(String resource) {
        return Resources.text(DiscTable.class, resource)
                .lines()
                .map(line -> Arrays.stream(line.split(" +")).skip(1).mapToDouble(Double::parseDouble))
                .map(numbers -> GaussianSum.of(numbers.toArray()))
                .toList();
    }
}
