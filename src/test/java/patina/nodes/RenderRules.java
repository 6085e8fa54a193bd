package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.simd.Rows;
import patina.simd.Simd;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** What the evaluator relies on when it runs any node. */
final class RenderRules {
    private static final Size SMALL = new Size(24, 16);
    private static final Workers ONE_THREAD = Workers.of(1, Simd::scalar);
    private static final Workers THREE_THREADS = Workers.of(3, Simd::scalar);

    private RenderRules() {}

    static void rendersAnySizeAndChannels(BuiltInNode type) {
        for (Size size : List.of(new Size(1, 1), new Size(1, 9), new Size(9, 1), new Size(2, 3), new Size(13, 37))) {
            for (Channels channels : Channels.values()) {
                checkRenders(Specimen.of(type).fed(channels), size, channels.toString());
                checkRenders(Specimen.of(type).fed(channels).wired(), size, channels + " on every input");
            }
        }
    }

    static void rendersMixedChannels(BuiltInNode type) {
        Specimen specimen = Specimen.of(type).wired();
        for (Input odd : type.inputs()) {
            for (List<Channels> pair :
                    List.of(List.of(Channels.GREY, Channels.RGBA), List.of(Channels.RGB, Channels.GREY_ALPHA))) {
                Map<Input, Texture> inputs = specimen.fed(pair.get(0)).inputs(SMALL);
                inputs.put(odd, specimen.fed(pair.get(1)).inputs(SMALL).get(odd));
                checkOutputs(type, specimen.render(SMALL, inputs), SMALL, pair + " on " + odd.name());
            }
        }
    }

    static void ignoresTheThreadCount(BuiltInNode type) {
        Specimen specimen = Specimen.of(type).wired().fed(Channels.RGBA);
        Size size = new Size(211, 197);
        assertThat(hashes(specimen.on(THREE_THREADS).render(size)))
                .isEqualTo(hashes(specimen.on(ONE_THREAD).render(size)));
    }

    static void givesTheSameBitsWithVectors(BuiltInNode type) {
        Rows vectors = Simd.vector().orElseThrow();
        Size size = new Size(71, 19);
        for (Specimen specimen : List.of(
                Specimen.of(type).fed(Channels.GREY), Specimen.of(type).wired().fed(Channels.RGBA))) {
            assertThat(hashes(specimen.on(Workers.of(1, () -> vectors)).render(size)))
                    .isEqualTo(hashes(specimen.on(ONE_THREAD).render(size)));
        }
    }

    static void checkRenders(Specimen specimen, Size size, String setting) {
        Map<Input, Texture> inputs = specimen.inputs(size);
        List<String> before = hashes(inputs.values());
        List<Texture> outputs;
        try {
            outputs = specimen.render(size, inputs);
        } catch (RuntimeException e) {
            throw new AssertionError(setting + " at " + size + ": " + e, e);
        }
        checkOutputs(specimen.type(), outputs, size, setting);
        assertThat(hashes(inputs.values()))
                .as("inputs after %s at %s", setting, size)
                .isEqualTo(before);
    }

    private static void checkOutputs(BuiltInNode type, List<Texture> outputs, Size size, String setting) {
        assertThat(outputs)
                .as(setting)
                .hasSameSizeAs(type.outputs())
                .allMatch(output -> output.size().equals(size));
        for (short[] plane : planes(outputs)) {
            for (short sample : plane) {
                if (sample < 0) {
                    throw new AssertionError(setting + " at " + size + ": a sample is " + sample);
                }
            }
        }
    }

    private static List<short[]> planes(Collection<Texture> textures) {
        return textures.stream().flatMap(texture -> texture.planes().stream()).toList();
    }

    private static List<String> hashes(Collection<Texture> textures) {
        return textures.stream().map(Pictures::hash).toList();
    }
}
