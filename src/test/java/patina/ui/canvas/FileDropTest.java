package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.PickResult;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import patina.graph.io.GraphFile;
import patina.library.ShippedGraphs;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.ui.Fx;

class FileDropTest extends CanvasFixture {
    @Test
    void anImageBecomesANodeWhereItIsDropped() throws Exception {
        Path photo = folder.resolve("Moss.PNG");
        Graphs.writePng(photo, Pictures.flat(4, 4, Rgba.WHITE));
        Point2D target = at(EMPTY);

        dragIn(target, photo);

        Fx.await("it has been added", () -> !document.graph().equals(START));
        String id = Fx.get(document::selection).iterator().next();
        assertThat(graph().node(id).type()).isEqualTo("image");
        assertThat(graph().node(id).params().toString()).contains("Moss.PNG");
        assertThat(node(id).distance(target)).isLessThan(100);
        assertOneStep();
    }

    @Test
    void aDroppedPhotoCanBecomeAMaterial() throws Exception {
        Path photo = folder.resolve("moss.png");
        Graphs.writePng(photo, Pictures.flat(4, 4, Rgba.WHITE));

        dragIn(at(EMPTY), photo);
        answer("make-photo-material");

        assertThat(graph().node("moss").type()).isEqualTo("photo");
        assertThat(graph().node("surface").type()).isEqualTo("library:photo-material");
    }

    @Test
    void aGraphIsOpenedAndAnyOtherFileIsNamedInARefusal() {
        Path other = folder.resolve("other.json");

        dragIn(at(EMPTY), other, folder.resolve("notes.txt"));

        Fx.await("there is an answer", () -> !host.told.isEmpty());
        assertThat(host.opened).isEmpty();
        answer("open-dropped-graph");
        assertThat(host.opened).containsExactly(other);
        assertThat(host.told).singleElement().asString().startsWith("notes.txt is neither a graph nor an image");
        assertThat(graph()).isEqualTo(START);
    }

    @Test
    void aDroppedGraphCanBecomeANode() {
        Path other = folder.resolve("other.json");
        GraphFile.write(other, ShippedGraphs.GROUPS.read("grunge"));

        dragIn(at(EMPTY), other);
        answer("add-dropped-graph");

        assertThat(graph().node("other").type()).startsWith("file:").endsWith("other.json");
        assertOneStep();
    }

    private void answer(String id) {
        Fx.await("the question is asked", () -> panel.view().lookup("#" + id) != null);
        Fx.run(() -> ((Button) panel.view().lookup("#" + id)).fire());
    }

    /** Sends the event that ends a drag from a file manager. The headless robot loses a drag now and then. */
    private void dragIn(Point2D target, Path... files) {
        Fx.run(() -> {
            Dragboard dragboard =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            dragboard.setContent(
                    Map.of(DataFormat.FILES, Stream.of(files).map(Path::toFile).toList()));
            Point2D at = panel.view().localToScene(panel.view().screenToLocal(target));
            PickResult pick = new PickResult(panel.view(), at.getX(), at.getY());
            Event.fireEvent(
                    panel.view(),
                    new DragEvent(
                            DragEvent.DRAG_DROPPED,
                            dragboard,
                            at.getX(),
                            at.getY(),
                            target.getX(),
                            target.getY(),
                            TransferMode.COPY,
                            null,
                            null,
                            pick));
        });
    }
}
