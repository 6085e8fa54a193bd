package patina.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.graph.Dependencies;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.nodes.Catalog;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.testing.PlacedGraphs;
import patina.texture.Channels;
import patina.texture.Point;

class SelectionEditsTest {
    private final Document document = Document.untitled(
            "test",
            PlacedGraphs.of("a noise 0 0", "b invert 160 0 image=a", "out output 320 0 image=b", "c cells 0 200"));
    private final Selection selection = new Selection(document);
    private final SelectionEdits editing = new SelectionEdits(document, selection);

    private void addAfter(String type, String... selected) {
        NodeChoice choice = NodeChoice.of(Catalog.standard().find(type).orElseThrow());
        editing.add(List.of(choice), new InsertionPoint.After(List.of(selected), Point.ORIGIN, false));
        assertThat(PlacedGraphs.overlapping(document.graph())).isEmpty();
    }

    private List<String> wires() {
        return PlacedGraphs.wires(document.graph());
    }

    @Test
    void aNewNodeGoesInAfterTheSelectedOne() {
        addAfter("levels", "a");
        assertThat(wires()).containsExactly("levels>b.image", "a>levels.image", "b>out.image");
        assertThat(document.selection()).containsExactly("levels");
        assertThat(document.graph().node("levels").place()).isEqualTo(new Point(160, 0));
    }

    @Test
    void anOutputBranchesOffAndANodeAddedToAnOutputGoesBeforeIt() {
        addAfter("output", "a");
        addAfter("levels", "out");
        assertThat(wires()).containsExactly("a>b.image", "b>levels.image", "levels>out.image", "a>output.image");
    }

    @Test
    void twoSelectedNodesGoIntoABlendInTheOrderTheyWereSelected() {
        addAfter("blend", "c", "b");
        assertThat(wires()).contains("c>blend.base", "b>blend.layer");
    }

    @Test
    void aGeneratorIsNotWired() {
        addAfter("bricks", "a");
        assertThat(wires()).containsExactly("a>b.image", "b>out.image");
    }

    @Test
    void pastedNodesKeepTheirOwnWiresAndNoOthers() {
        selection.setNodes(List.of("b", "out"));
        editing.paste(editing.copy(), Point.ORIGIN);
        assertThat(wires()).containsExactly("a>b.image", "b>out.image", "b-2>out-2.image");
        assertThat(document.selection()).containsExactly("b-2", "out-2");
        assertThat(PlacedGraphs.overlapping(document.graph())).isEmpty();
    }

    @Test
    void aDuplicateIsFedByTheSameNodes() {
        selection.setNodes(List.of("b"));
        editing.duplicate();
        assertThat(wires()).contains("a>b.image", "a>b-2.image");
    }

    @Test
    void aCopiedStoreAndItsLoadGetANameOfTheirOwn() {
        String pair = GraphWriter.write(PlacedGraphs.of("s store 0 0 name:mask", "l load 200 0 name:mask"));
        editing.paste(pair, Point.ORIGIN);
        editing.paste(pair, Point.ORIGIN);
        Dependencies needs = new Dependencies(document.graph().body());
        assertThat(needs.sources("l")).containsExactly("s");
        assertThat(needs.sources("l-2")).containsExactly("s-2");
    }

    @Test
    void aGroupAndItsImageArriveInAGraphInAnotherFolder(@TempDir Path folder) throws IOException {
        Path photo = folder.resolve("my photo.png");
        Graphs.writePng(photo, Pictures.random(32, 32, Channels.RGB, 1));
        document.saveAs(folder.resolve("first.json"));
        editing.add(List.of(NodeChoice.image(photo, document.folder())), new InsertionPoint.Free(Point.ORIGIN));
        editing.group();
        Document other = Document.untitled("other", PlacedGraphs.of());
        other.saveAs(Files.createDirectory(folder.resolve("deeper")).resolve("second.json"));
        new SelectionEdits(other, new Selection(other)).paste(editing.copy(), Point.ORIGIN);
        assertThat(GraphWriter.write(other.root())).contains("\"../my photo.png\"");
        Expect.same(Graphs.render(other.root(), "group", other.folder()), Pictures.random(32, 32, Channels.RGB, 1), 1);
    }

    @Test
    void textThatIsNoGraphIsRefusedAndChangesNothing() {
        assertThatThrownBy(() -> editing.paste("Dear Sir", Point.ORIGIN)).hasMessageContaining("clipboard");
        assertThat(document.undoLabel()).isEmpty();
    }

    @Test
    void deletingAFrameLeavesItsNodesAndCuttingItTakesThem() {
        selection.setNodes(List.of("c"));
        editing.addFrame(Point.ORIGIN);
        editing.delete(false);
        assertThat(document.graph().body().frames()).isEmpty();
        assertThat(document.graph().nodes()).hasSize(4);
        document.undo();
        selection.set(List.of(), List.of(0));
        assertThat(GraphReader.read(editing.cut()).body().nodes()).containsOnlyKeys("c");
        assertThat(document.graph().nodes()).hasSize(3);
    }

    @Test
    void whatIsPushedPastTheEndOfTheCanvasCanStillBeOpened() {
        selection.all();
        editing.addFrame(Point.ORIGIN);
        editing.nudge(3e7f, -3e7f);
        assertThat(GraphReader.read(GraphWriter.write(document.root()))
                        .node("a")
                        .place())
                .isEqualTo(new Point(1e7f, -1e7f));
    }

    @Test
    void aGroupIsNotOfferedInsideItself() {
        selection.setNodes(List.of("b"));
        editing.group();
        assertThat(NodeChoice.allFor(document, List.of()))
                .extracting(NodeChoice::label)
                .contains("Group");
        document.goTo(List.of("group"));
        assertThat(NodeChoice.allFor(document, List.of()))
                .extracting(NodeChoice::label)
                .doesNotContain("Group");
    }

    @Test
    void searchKnowsNamesAliasesInitialsSpellingsAndSlips() {
        List<NodeChoice> all = NodeChoice.allFor(document, List.of());
        Map.of(
                        "gau", "gaussian-blur",
                        "Gradient", "gradient",
                        "map grad", "gradient-map",
                        "perlin", "noise",
                        "gm", "gradient-map",
                        "colour bal", "color-balance",
                        "grayscale", "greyscale",
                        "levles", "levels",
                        "wire another way", "reroute")
                .forEach((query, type) -> assertThat(
                                NodeSearch.find(query, all).get(0).type().type())
                        .as(query)
                        .isEqualTo(type));
        assertThat(NodeSearch.find("qqqqqqq", all)).isEmpty();
    }
}
