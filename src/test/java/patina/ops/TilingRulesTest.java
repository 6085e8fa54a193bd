package patina.ops;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.json.Json;
import patina.op.Operator;

/** The rules catch a filter that clamps at the edge. Sharpening does so for one pixel, and by 1% of white. */
class TilingRulesTest {
    @ParameterizedTest
    @ValueSource(strings = {"sharpen", "kernel-filter", "separable-blur", "gaussian-blur", "directional-warp"})
    void eachRuleCatchesAFilterThatClamps(String type) {
        Operator operator = Catalog.standard().find(type).orElseThrow();
        Specimen sound = Specimen.of(operator);
        Specimen clamping =
                sound.with(sound.values().withJson(operator.findParam("edge").orElseThrow(), Json.of("clamp")));
        assertThatThrownBy(() -> TilingRules.hasNoSeam(clamping)).hasMessageContaining("break between");
        assertThatThrownBy(() -> TilingRules.treatsTheEdgesLikeTheMiddle(clamping))
                .hasMessageContaining("depends on where the edges are");
    }
}
