package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.texture.Rgba;
import patina.texture.Texture;

class MaterialBlendTest {
    private static final String BLEND = """
            {'id': 'red', 'type': 'flat', 'params': {'color': '#ff0000'}},
            {'id': 'blue', 'type': 'flat', 'params': {'color': '#0000ff'}},
            {'id': 'white', 'type': 'flat', 'params': {'color': '#ffffff'}},
            {'id': 'quarter', 'type': 'flat', 'params': {'color': [0.25, 0.25, 0.25]}},
            {'id': 'low', 'type': 'flat', 'params': {'color': [0.4, 0.4, 0.4]}},
            {'id': 'high', 'type': 'flat', 'params': {'color': [0.8, 0.8, 0.8]}},
            {'id': 'bumps', 'type': 'noise'},
            {'id': 'dents', 'type': 'noise', 'params': {'seed': 5}},
            {'id': 'base', 'type': 'material', 'inputs': {'color': 'red', %s}, 'params': {'depth': %s}},
            {'id': 'layer', 'type': 'material', 'inputs': {'color': 'blue', %s}, 'params': {'depth': %s}},
            {'id': 'mix', 'type': 'material-blend', 'inputs': {'base': 'base', 'layer': 'layer' %s}, 'params': {%s}}""";

    @Test
    void aMaskMixesEveryMapWithNeutralOnesForThoseThatAreMissing() {
        Graph graph = blend("'roughness': 'white'", 0.02, "'metallic': 'white'", 0.02, ", 'mask': 'quarter'", "");
        Expect.color(map(graph, "color"), 0.75, 0, 0.25, 1);
        Expect.color(map(graph, "roughness"), 0.875, 0.875, 0.875, 1);
        Expect.color(map(graph, "metallic"), 0.25, 0.25, 0.25, 1);
        Expect.color(Graphs.render(graph, "mix.mask"), 0.25, 0.25, 0.25, 1);
        assertThat(material(graph).maps()).hasSize(3);
    }

    @Test
    void withNoMaskTheLayerCoversTheBase() {
        Graph graph = blend("'height': 'high'", 0.04, "'height': 'low'", 0.01, "", "'offset': 1");
        Expect.color(map(graph, "color"), 0, 0, 1, 1);
        assertThat(trueHeight(graph)).isCloseTo(0.4 * 0.01, within(1e-5));
    }

    /** The base's height map is 0.8 and the layer's 0.4. */
    @ParameterizedTest
    @CsvSource({"0.02, 0.02, 0", "0.01, 0.04, 0", "0.01, 0.04, -0.3", "0.04, 0.01, 0.8", "0.02, 0.02, 1", "0, 0.02, 0"})
    void theTrulyHigherMaterialShowsAndKeepsItsHeight(double baseDepth, double layerDepth, double offset) {
        Graph graph = blend(
                "'height': 'high'",
                baseDepth,
                "'height': 'low'",
                layerDepth,
                "",
                "'mode': 'height', 'offset': " + offset);
        double base = 0.8 * baseDepth;
        double layer = 0.4 * layerDepth + offset * Math.max(baseDepth, layerDepth);
        double shown = layer > base ? 1 : 0;
        Expect.color(map(graph, "color"), 1 - shown, 0, shown, 1);
        assertThat(trueHeight(graph)).isCloseTo(Math.max(base, layer), within(1e-5));
    }

    @Test
    void theMaskStillLimitsTheHigherLayer() {
        Graph graph =
                blend("'height': 'low'", 0.02, "'height': 'high'", 0.02, ", 'mask': 'quarter'", "'mode': 'height'");
        Expect.color(Graphs.render(graph, "mix.mask"), 0.25, 0.25, 0.25, 1);
        assertThat(trueHeight(graph)).isCloseTo((0.75 * 0.4 + 0.25 * 0.8) * 0.02, within(1e-5));
    }

    @Test
    void softnessIsTheDifferenceInHeightOverWhichTheyMix() {
        // The layer leads by 0.1, which is three quarters of the way through a step from -0.2 to 0.2.
        Graph graph = blend(
                "'height': 'high'",
                0.02,
                "'height': 'high'",
                0.02,
                "",
                "'mode': 'height', 'offset': 0.1, 'softness': 0.4");
        assertThat(Graphs.render(graph, "mix.mask").pixel(0, 0).red()).isCloseTo(0.75f, within(1e-3f));
    }

    @Test
    void aMaterialWithNoHeightLiesHalfwayUpTheOther() {
        Graph graph = blend("'height': 'low'", 0.004, "'metallic': 'white'", 0.02, "", "'mode': 'height'");
        assertThat(material(graph).depth()).isEqualTo(0.004f);
        Expect.color(map(graph, "height"), 0.5, 0.5, 0.5, 1);
    }

    @Test
    void mixedNormalsHaveUnitLength() {
        Graph graph = blend("'height': 'bumps'", 0.3, "'height': 'dents'", 0.3, ", 'mask': 'low'", "");
        forEachPixel(map(graph, "normal"), pixel -> {
            double x = 2 * pixel.red() - 1;
            double y = 2 * pixel.green() - 1;
            double z = 2 * pixel.blue() - 1;
            assertThat(Math.sqrt(x * x + y * y + z * z)).isCloseTo(1, within(2e-4));
        });
    }

    private static void forEachPixel(Texture texture, Consumer<Rgba> check) {
        for (int i = 0; i < texture.size().pixels(); i++) {
            check.accept(texture.pixel(i % texture.width(), i / texture.width()));
        }
    }

    private static Graph blend(
            String base, double baseDepth, String layer, double layerDepth, String mask, String params) {
        return Graphs.of(BLEND.formatted(base, baseDepth, layer, layerDepth, mask, params));
    }

    private static Source.Material material(Graph graph) {
        return (Source.Material) Plan.of(graph, Path.of("")).source(OutputPort.of("mix"));
    }

    private static Texture map(Graph graph, String role) {
        return Graphs.render(graph, "mix.material." + role);
    }

    private static double trueHeight(Graph graph) {
        return map(graph, "height").pixel(0, 0).red() * material(graph).depth();
    }
}
