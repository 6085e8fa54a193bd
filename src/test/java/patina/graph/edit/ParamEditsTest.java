package patina.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.graph.Node;
import patina.json.Json;
import patina.node.Environment;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.Values;
import patina.nodes.Catalog;
import patina.texture.Axes;
import patina.texture.Point;

class ParamEditsTest {
    private static final Range UNIT = new Range(0, 1, 0, 1, Range.Unit.NONE);

    @Test
    void aDefaultIsWrittenForAGroupButNotForABuiltInNode() {
        Param<Float> amount = new Param<>("amount", new ParamKind.Real(UNIT), 0.5f, "How much.");

        assertThat(ParamEdits.set(Node.of("n", "blend"), amount, 0.5f).params()).isEmpty();
        assertThat(ParamEdits.set(Node.of("n", "group:dirt"), amount, 0.5f).params())
                .containsEntry("amount", Json.of(0.5f));
    }

    @Test
    void numbersAreHeldToTheirRanges() {
        assertThat(new ParamKind.PerAxis<>(new ParamKind.Real(UNIT)).clamp(new Axes<>(-1f, 3f)))
                .isEqualTo(new Axes<>(0f, 1f));
        assertThat(new ParamKind.Int(UNIT).clamp(9)).isEqualTo(1);
        assertThat(new ParamKind.Points().clamp(List.of(new Point(9, -9)))).containsExactly(new Point(4, -4));
    }

    @Test
    void settingAllLeavesAloneWhatDidNotChangeEvenIfItIsBad() {
        NodeType shape = Catalog.standard().find("shape").orElseThrow();
        Node node = Node.of("n", "shape").withParam("sides", Json.of("many"));
        Values turned = node.values(shape, Environment.NONE)
                .withJson(shape.findParam("angle").orElseThrow(), Json.of(30));

        assertThat(ParamEdits.setAll(node, shape, turned, Environment.NONE).params())
                .isEqualTo(Map.of("sides", Json.of("many"), "angle", Json.of(30)));
    }
}
