package patina.nodes.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.graph.Graph;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Texture;

class OutputNodeTest {
    @Test
    void normalizeKeepsEachDirectionAndGivesItUnitLength() {
        Graph graph = blurredNormals("'role': 'normal', 'normalize': true");
        Texture blurred = Graphs.render(graph, "soft");
        Texture result = Graphs.render(graph, "out");
        double shortest = 1;
        for (int i = 0; i < blurred.size().pixels(); i++) {
            double[] given = vector(blurred.pixel(i % 32, i / 32));
            double length = Math.sqrt(given[0] * given[0] + given[1] * given[1] + given[2] * given[2]);
            shortest = Math.min(shortest, length);
            assertThat(vector(result.pixel(i % 32, i / 32)))
                    .containsExactly(
                            new double[] {given[0] / length, given[1] / length, given[2] / length}, within(1e-4));
        }
        assertThat(shortest).isLessThan(0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'role': 'normal'", "'role': 'color', 'normalize': true"})
    void anyOtherOutputHandsItsInputOn(String params) {
        Graph graph = blurredNormals(params);
        assertThat(Pictures.stepsApart(Graphs.render(graph, "out"), Graphs.render(graph, "soft")))
                .isZero();
    }

    @Test
    void aVectorOfNoLengthBecomesLevelAndAlphaIsKept() {
        Graph graph = Graphs.of("""
                {'id': 'none', 'type': 'flat', 'params': {'color': [0.5, 0.5, 0.501, 0.25]}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'none'},
                 'params': {'role': 'normal', 'normalize': true}}
                """);
        Texture level = Pictures.flat(32, 32, new Rgba(0.5f, 0.5f, 1, 0.25f));
        assertThat(Pictures.stepsApart(Graphs.render(graph, "out"), level)).isZero();
    }

    private static Graph blurredNormals(String params) {
        return Graphs.of("""
                {'id': 'clouds', 'type': 'noise'},
                {'id': 'bumps', 'type': 'normal', 'inputs': {'height': 'clouds'}, 'params': {'strength': 30}},
                {'id': 'soft', 'type': 'box-blur', 'inputs': {'image': 'bumps'}, 'params': {'radius': 0.1}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'soft'}, 'params': {%s}}
                """.formatted(params));
    }

    private static double[] vector(Rgba encoded) {
        return new double[] {2 * encoded.red() - 1, 2 * encoded.green() - 1, 2 * encoded.blue() - 1};
    }
}
