package patina.shading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.export.RenderedOutput;
import patina.nodes.graph.Role;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.NormalConvention;

class ImplausibilityTest {
    @ParameterizedTest
    @CsvSource({
        "29, 0, 0, darker than charcoal",
        "244, 0, 0, brighter than fresh snow",
        "159, 1, 0, darker than any bare metal",
        "200, 0.5, 0, neither metal nor non-metal",
        "30, 0, 0,",
        "243, 0, 0,",
        "160, 1, 0,",
        "255, 1, 0,",
        "0, 0, 1,"
    })
    void aWarningGivesTheShareBeyondALimit(int color, double metallic, double emission, String warning) {
        List<String> found = Implausibility.warnings(SurfaceMaps.of(
                List.of(
                        halves(Role.COLOR, color / 255.0, 0.5),
                        halves(Role.METALLIC, metallic, 0),
                        halves(Role.EMISSION, emission, 0)),
                NodeRig.WORKERS));
        if (warning == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).singleElement().asString().startsWith("50% ").contains(warning);
        }
    }

    /** Columns of the two values in turn, so that any filtering would mix them. */
    private static RenderedOutput halves(Role role, double even, double odd) {
        return new RenderedOutput(
                "map",
                role,
                NormalConvention.OPENGL,
                Pictures.of(16, 16, Channels.GREY, (x, y, plane) -> x % 2 == 0 ? even : odd));
    }
}
