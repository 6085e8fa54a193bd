package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** How the picture of every node must look at its defaults. */
final class LookRules {
    /** Sizes are compared as this many averages along each side. */
    private static final int BLOCKS = 64;

    private LookRules() {}

    static void tiles(BuiltInNode type) {
        if (type.tiles()) {
            TilingRules.hasNoSeam(useful(type));
            TilingRules.treatsTheEdgesLikeTheMiddle(Specimen.of(type));
            TilingRules.treatsTheEdgesLikeTheMiddle(Specimen.of(type).wired().fed(Channels.RGBA));
        }
    }

    static void looksTheSameAtEverySize(BuiltInNode type) {
        List<Texture> small = useful(type).render(Size.square(256));
        List<Texture> large = useful(type).render(Size.square(768));
        for (int i = 0; i < small.size(); i++) {
            double[] few = blocks(small.get(i));
            double[] many = blocks(large.get(i));
            double mean = Arrays.stream(many).average().orElseThrow();
            double contrast =
                    Arrays.stream(many).map(v -> Math.abs(v - mean)).average().orElseThrow();
            double change = IntStream.range(0, few.length)
                    .mapToDouble(j -> Math.abs(few[j] - many[j]))
                    .average()
                    .orElseThrow();
            assertThat(change)
                    .as(
                            "mean change of \"%s\" from 256 to 768 pixels",
                            type.outputs().get(i).name())
                    .isLessThan(0.004 + 0.1 * contrast);
        }
    }

    static void showsSomething(BuiltInNode type) {
        int spread = 0;
        for (short[] plane : useful(type).render(Size.square(120)).get(0).planes()) {
            var samples = IntStream.range(0, plane.length).map(i -> plane[i]).summaryStatistics();
            spread = Math.max(spread, samples.getMax() - samples.getMin());
        }
        if (!type.type().equals("flat")) {
            assertThat(Samples.toFloat(spread)).as("lightest minus darkest").isGreaterThan(0.05f);
        }
    }

    static void keepsGreyGrey(BuiltInNode type) {
        for (Texture output : Specimen.of(type).wired().fed(Channels.GREY).render(new Size(24, 16))) {
            // Coordinates are in colour, and wholly clear where a background hides every element.
            boolean empty = output.channels().hasAlpha()
                    && Pictures.mean(output, output.channels().colors()) == 0;
            boolean wasteful = !empty
                    && output.channels().isColor()
                    && Arrays.equals(output.plane(0), output.plane(1))
                    && Arrays.equals(output.plane(0), output.plane(2));
            assertThat(wasteful).as("three equal planes from grey inputs").isFalse();
        }
    }

    /** Nodes that only mix their inputs have nothing to show until those are wired. */
    private static Specimen useful(BuiltInNode type) {
        boolean mixes = type.category() == Category.COLOR || type.category() == Category.COMBINE;
        return mixes ? Specimen.of(type).wired() : Specimen.of(type);
    }

    private static double[] blocks(Texture texture) {
        int side = texture.width() / BLOCKS;
        double[] means = new double[texture.channels().count() * BLOCKS * BLOCKS];
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            short[] samples = texture.plane(plane);
            for (int y = 0; y < texture.height(); y++) {
                for (int block = 0; block < BLOCKS; block++) {
                    int sum = 0;
                    for (int at = (y * BLOCKS + block) * side, end = at + side; at < end; at++) {
                        sum += samples[at];
                    }
                    means[(plane * BLOCKS + y / side) * BLOCKS + block] += Samples.toFloat(sum) / (side * side);
                }
            }
        }
        return means;
    }
}
