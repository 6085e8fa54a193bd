package patina.nodes.combine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.node.Param;
import patina.nodes.Catalog;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class FormulaNodeTest {
    private static final Texture COLORED = Pictures.random(12, 7, Channels.RGBA, 1);
    private static final Texture GREY = Pictures.random(12, 7, Channels.GREY, 2);

    private static NodeRig formula(String text) {
        return NodeRig.node("formula").size(12, 7).set("formula", text);
    }

    private static Graph graph(String text, double age, double other, int seed) {
        return Graphs.of(
                "{'id': 'f', 'type': 'formula', 'params': {'formula': '" + text + "'}}",
                "'params': [{'name': 'wall-age', 'value': " + age + "}, {'name': 'other', 'value': " + other + "}]",
                "'seed': " + seed);
    }

    private static String digest(Graph graph) {
        return Plan.of(graph, Path.of("")).steps().get(0).digest();
    }

    @Test
    void xAndYAreTheCentreOfThePixel() {
        Expect.pixels(formula("x * y").render(), Channels.GREY, 1, (x, y, plane) -> (x + 0.5) / 12 * (y + 0.5) / 7);
    }

    @Test
    void aBareInputIsTheChannelBeingComputedAndAlphaIsTheFirstInputs() {
        Expect.pixels(
                formula("a * d").input("a", COLORED).input("d", GREY).render(),
                Channels.RGBA,
                1,
                (x, y, plane) -> Pictures.at(COLORED, x, y, plane) * (plane == 3 ? 1 : Pictures.at(GREY, x, y, 0)));
    }

    @Test
    void readingElsewhereIsBilinearAndWraps() {
        Expect.pixels(
                formula("b(x + 2.25 / 12 - 3, y - 1 / 7)").input("b", GREY).render(),
                Channels.GREY,
                1,
                (x, y, plane) -> 0.75 * Pictures.at(GREY, (x + 2) % 12, (y + 6) % 7, 0)
                        + 0.25 * Pictures.at(GREY, (x + 3) % 12, (y + 6) % 7, 0));
    }

    @Test
    void aPlaceThatIsHugeInfiniteOrNotANumberReadsTheCorner() {
        Texture corner = formula("a(0, 0)").input("a", GREY).render();
        for (String place : new String[] {"10^20", "1 / 0", "sqrt(-x)"}) {
            Expect.same(formula("a(" + place + ", 0)").input("a", GREY).render(), corner, 0);
        }
    }

    @Test
    void aRowLongerThanOneRunIsReadWhole() {
        Texture wide = Pictures.random(2500, 2, Channels.RGB, 3);
        Expect.same(formula("a").size(2500, 2).input("a", wide).render(), wide, 0);
    }

    @Test
    void anInputWithNothingOnItIsOpaqueBlack() {
        Texture red = Pictures.flat(12, 7, new Rgba(0.5f, 0, 0, 1));
        Expect.color(formula("a + b(x, y) + c.a / 4").input("a", red).render(), 0.75, 0.25, 0.25, 1);
    }

    @Test
    void itReadsTheGraphsVariables() {
        Expect.color(Graphs.render(graph("wall_age / 2", 0.6, 0, 0), "f"), 0.3, 0.3, 0.3, 1);
    }

    @Test
    void itIsComputedAgainOnlyForTheVariablesAndTheSeedThatItUses() {
        String plain = digest(graph("wall_age * x", 0.6, 0, 0));
        assertThat(digest(graph("wall_age * x", 0.6, 1, 5))).isEqualTo(plain);
        assertThat(digest(graph("wall_age * x", 0.7, 0, 0))).isNotEqualTo(plain);
        assertThat(digest(graph("random(x)", 0.6, 0, 5))).isNotEqualTo(digest(graph("random(x)", 0.6, 0, 0)));
    }

    @Test
    void aMistakeNamesTheNodeTheParameterAndThePlace() {
        assertThat(Graphs.problems(graph("r = x;\\nr * wall_aeg", 0, 0, 0)))
                .singleElement()
                .asString()
                .contains("\"f\"", "\"formula\"", "line 2, column 5", "did you mean \"wall_age\"");
    }

    @Test
    void everyExampleMakesAPictureThatTiles() {
        Param<?> text =
                Catalog.standard().find("formula").orElseThrow().params().get(0);
        assertThat(text.starts()).hasSizeGreaterThan(5);
        for (Map.Entry<String, ?> example : text.starts().entrySet()) {
            NodeRig rig = NodeRig.node("formula").size(64, 64).set("formula", example.getValue());
            for (String input : new String[] {"a", "b", "c"}) {
                NodeRig clouds = NodeRig.node("noise").size(64, 64).set("seed", (int) input.charAt(0));
                rig.input(input, clouds.render());
            }
            Texture picture = rig.render();
            assertThat(Pictures.mean(picture, 0)).as(example.getKey()).isStrictlyBetween(0.05, 0.95);
            Expect.seamless(picture);
        }
    }
}
