package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.graph.edit.MoveEdits;
import patina.graph.edit.WireEdits;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.layout.NodeShape;
import patina.testing.PlacedGraphs;
import patina.texture.Point;
import patina.ui.Fx;

class KeysTest extends CanvasFixture {
    @Test
    void spaceSearchesAndTheMatchGoesInAfterTheSelectedNode() {
        click(node("wall"));
        keys(KeyCode.SPACE);
        enter("gau");
        awaitWires("wall>gaussian-blur.image", "gaussian-blur>soft.image");
        assertOneStep();
    }

    @Test
    void escapeClosesTheSearchAndGivesTheKeysBack() {
        hover(at(EMPTY));
        keys(KeyCode.SPACE);
        write("no", 0);
        keys(KeyCode.ESCAPE);
        assertThat(graph()).isEqualTo(START);
        Stream.of(KeyCode.N, KeyCode.B, KeyCode.O).forEach(this::keys);
        awaitWires("noise>gaussian-blur.image", "gaussian-blur>output.image");
    }

    @Test
    void nodesAreBypassedSwappedAndDissolved() {
        change(graph -> WireEdits.connect(graph, OutputPort.of("soft"), new InputPort("mix", "base")));
        select("mix");
        keys(KeyCode.X);
        keys(KeyCode.D);
        select("soft");
        keys(KeyCode.SHIFT, KeyCode.DELETE);
        assertThat(PlacedGraphs.wires(graph())).containsExactly("wall>mix.layer", "wall>out.image");
        assertThat(graph().node("mix").bypass()).isTrue();
    }

    @Test
    void nodesAreAlignedNudgedAndTidied() {
        select("out", "mix");
        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        keys(KeyCode.ALT, KeyCode.DOWN);
        assertThat(graph().node("mix").place()).isEqualTo(new Point(640, 328));
        select();
        keys(shortcut(), KeyCode.T);
        assertThat(graph().node("out").place())
                .isEqualTo(graph().node("wall").place().plus(320, 0));
    }

    @Test
    void theClipboardHoldsAGraphAndPastesAtThePointer() {
        select("soft");
        keys(shortcut(), KeyCode.C);
        String text = Fx.get(() -> Clipboard.getSystemClipboard().getString());
        assertThat(GraphReader.read(text).body().nodes()).containsOnlyKeys("soft");
        hover(at(EMPTY));
        keys(shortcut(), KeyCode.V);
        assertThat(node("soft-2").distance(at(EMPTY))).isLessThan(MoveEdits.STEP);
        select("out");
        keys(shortcut(), KeyCode.D);
        awaitWires("soft>out-2.image");
    }

    @Test
    void aNodeIsRenamedUnlessTheNameIsTaken() {
        select("soft");
        keys(KeyCode.F2);
        enter("out");
        assertThat(host.told).singleElement().asString().contains("already");
        keys(KeyCode.F2);
        enter("old wall");
        awaitWires("old-wall>out.image");
    }

    @Test
    void aWireBecomesAStoreAndALoadWithAJumpBetweenThem() {
        click(at(ON_WIRE));
        keys(KeyCode.SHIFT, KeyCode.L);
        awaitWires("wall>store-wall.image", "load-wall>soft.image");
        click(node("load-wall"));
        keys(KeyCode.J);
        assertThat(Fx.get(document::selection)).containsExactly("store-wall");
    }

    @Test
    void aGroupIsMadeEnteredLeftAndUngrouped() {
        select("wall", "soft");
        keys(shortcut(), KeyCode.G);
        keys(KeyCode.TAB);
        assertThat(Fx.get(document::scope)).containsExactly("group");
        click(at(".breadcrumb .button"));
        assertThat(Fx.get(document::scope)).isEmpty();
        click(at(graph().node("group").place().plus(NodeShape.WIDTH - 10, 10)));
        assertThat(Fx.get(document::scope)).containsExactly("group");
        keys(KeyCode.SHIFT, KeyCode.TAB);
        keys(shortcut(), KeyCode.SHIFT, KeyCode.G);
        assertThat(PlacedGraphs.wires(graph())).isEqualTo(PlacedGraphs.wires(START));
    }

    @Test
    void aSavedGroupIsFoundBySearchAfterItHasLeftTheGraph() {
        select("wall", "soft");
        keys(shortcut(), KeyCode.G);
        choose("Save group to library…");
        enter("Zig");
        keys(KeyCode.DELETE);
        assertThat(graph().groups()).isEmpty();
        keys(KeyCode.SPACE);
        enter("zig");
        assertThat(graph().groups().get("zig").nodes()).containsKeys("wall", "soft");
    }

    @Test
    void enterAloneNeverReplacesAGroupInTheLibrary() throws IOException {
        Path mine = Files.createDirectories(folder.resolve("groups")).resolve("mine.json");
        String old = GraphWriter.write(START);
        Files.writeString(mine, old);
        select("wall", "soft");
        keys(shortcut(), KeyCode.G);
        choose("Save group to library…");
        enter("mine");
        keys(KeyCode.ENTER);
        assertThat(mine).hasContent(old);

        enter("mine");
        click(at("#replace-group"));
        Fx.await("the group is saved", () -> !host.told.isEmpty());
        assertThat(GraphFile.read(mine).body().nodes()).containsOnlyKeys("wall", "soft", "result");
        assertThat(folder.resolve("groups/replaced/mine.json")).hasContent(old);
    }

    @Test
    void anImportedImageBecomesANodeWithARelativePath() {
        Fx.run(() -> document.saveAs(folder.resolve("graph.json")));
        host.choices.add(folder.resolve("img/Old wall.PNG"));
        keys(shortcut(), KeyCode.I);
        assertThat(graph().node("Old-wall").params()).containsEntry("path", Json.of("img/Old wall.PNG"));
    }

    @Test
    void anEmptyCanvasSaysWhatToDo() {
        assertThat(lookup(".empty-hint").query().isVisible()).isFalse();
        keys(shortcut(), KeyCode.A);
        keys(KeyCode.BACK_SPACE);
        assertThat(lookup(".empty-hint").query().isVisible()).isTrue();
    }
}
