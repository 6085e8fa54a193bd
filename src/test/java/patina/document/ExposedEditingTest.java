package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.edit.ExposedParamEdits;
import patina.testing.Graphs;
import patina.texture.Point;

/** Exposed parameters go wherever their nodes go. */
class ExposedEditingTest {
    private static final Graph GRAPH = Graphs.of("""
            {'id': 'a', 'type': 'noise', 'at': [0, 0], 'params': {'octaves': 3}},
            {'id': 'b', 'type': 'noise', 'at': [0, 300], 'params': {'octaves': 3}}
            """, """
            'params': [{'name': 'gain', 'targets': ['a.contrast'], 'range': [0.5, 2], 'help': 'How hard.'},
                       {'name': 'layers', 'targets': ['a.octaves', 'b.octaves']}]
            """);
    private static final ExposedParam GAIN = GRAPH.body().exposed().get(0);

    private final Document document = Document.untitled("test", GRAPH);
    private final SelectionEdits editing = new SelectionEdits(document, new Selection(document));

    private static List<String> targets(Document document) {
        return document.graph().body().exposed().stream()
                .map(exposed -> exposed.name()
                        + exposed.targets().stream()
                                .map(Object::toString)
                                .sorted()
                                .toList())
                .toList();
    }

    @Test
    void cutAndPasteBringsBackWholeParametersAndRejoinsSharedOnes() {
        document.select(List.of("a"));
        String text = editing.cut();
        assertThat(targets(document)).containsExactly("layers[b.octaves]");

        editing.paste(text, Point.ORIGIN);

        assertThat(targets(document)).containsExactlyInAnyOrder("gain[a.contrast]", "layers[a.octaves, b.octaves]");
        assertThat(ExposedParamEdits.named(document.root(), "gain")).contains(GAIN);
    }

    @Test
    void aCopyAndADuplicateGetParametersOfTheirOwn() {
        document.select(List.of("a"));
        editing.duplicate();
        document.select(List.of("b"));
        editing.paste(editing.copy(), Point.ORIGIN);

        assertThat(targets(document))
                .containsExactly(
                        "gain[a.contrast]",
                        "layers[a.octaves, b.octaves]",
                        "gain-2[a-2.contrast]",
                        "layers-2[a-2.octaves]",
                        "layers-3[b-2.octaves]");
        assertThat(ExposedParamEdits.named(document.root(), "gain-2").flatMap(ExposedParam::limits))
                .isEqualTo(GAIN.limits());
    }

    @Test
    void anotherGraphGetsThemAndKeepsItsOwnOfTheSameName() {
        Document other = Document.untitled(
                "other",
                Graphs.of(
                        "{'id': 'c', 'type': 'noise', 'at': [0, 0], 'params': {'octaves': 6}}",
                        "'params': [{'name': 'layers', 'targets': ['c.octaves']}]"));
        document.select(List.of("a", "b"));

        new SelectionEdits(other, new Selection(other)).paste(editing.copy(), Point.ORIGIN);

        assertThat(targets(other))
                .containsExactly("layers[c.octaves]", "gain[a.contrast]", "layers-2[a.octaves, b.octaves]");
    }

    @Test
    void foldingAndUnfoldingKeepsThemAsTheyWere() {
        document.select(List.of("a"));
        editing.group();
        editing.ungroup("group");
        assertThat(document.root().body().exposed()).isEqualTo(GRAPH.body().exposed());
    }

    @Test
    void whatOnlyAGroupExposedIsTheGraphsOnceItIsUnfolded() {
        document.select(List.of("a"));
        editing.group();
        document.edit("Withdraw", graph -> ExposedParamEdits.withdraw(graph, "gain"));
        editing.ungroup("group");
        assertThat(ExposedParamEdits.named(document.root(), "gain")).contains(GAIN);
    }

    @Test
    void unfoldingKeepsTheRangeAndHelpThatCameFromTheGroup() {
        document.select(List.of("a"));
        editing.group();
        document.edit(
                "Expose",
                graph -> ExposedParamEdits.expose(
                        ExposedParamEdits.withdraw(graph, "gain"), new ExposedParam.Target("group", "gain")));
        editing.ungroup("group");
        assertThat(ExposedParamEdits.named(document.root(), "gain")).contains(GAIN);
    }
}
