package patina.nodes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.json.Json;
import patina.node.BuiltInNode;

/** The rules catch a filter that clamps at the edge. Sharpening does so for one pixel, and by 1% of white. */
class TilingRulesTest {
    @ParameterizedTest
    @ValueSource(strings = {"sharpen", "kernel-filter", "separable-blur", "gaussian-blur", "directional-warp"})
    void eachRuleCatchesAFilterThatClamps(String type) {
        BuiltInNode nodeType = Catalog.standard().find(type).orElseThrow();
        Specimen sound = Specimen.of(nodeType);
        Specimen clamping =
                sound.with(sound.values().withJson(nodeType.findParam("edge").orElseThrow(), Json.of("clamp")));
        assertThatThrownBy(() -> TilingRules.hasNoSeam(clamping)).hasMessageContaining("break between");
        assertThatThrownBy(() -> TilingRules.treatsTheEdgesLikeTheMiddle(clamping))
                .hasMessageContaining("depends on where the edges are");
    }
}
