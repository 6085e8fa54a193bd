package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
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
    void aGraphIsOpenedAndAnyOtherFileIsNamedInARefusal() {
        Path other = folder.resolve("other.json");

        dragIn(at(EMPTY), other, folder.resolve("notes.txt"));

        Fx.await("there is an answer", () -> !host.told.isEmpty());
        assertThat(host.opened).containsExactly(other);
        assertThat(host.told).singleElement().asString().startsWith("notes.txt is neither a graph nor an image");
        assertThat(graph()).isEqualTo(START);
    }

    /** From a square in the window's corner, which stands in for a file manager. */
    private void dragIn(Point2D target, Path... files) {
        Rectangle source = new Rectangle(60, 60);
        source.setManaged(false);
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(
                        DataFormat.FILES, Stream.of(files).map(Path::toFile).toList())));
        Fx.run(() -> ((Pane) panel.view().getScene().getRoot()).getChildren().add(source));
        Point2D from = Fx.get(() -> source.localToScreen(10, 10));
        hold(from, from.add(30, 30), MouseButton.PRIMARY);
        hover(target.add(-5, 0));
        hover(target);
        letGo(MouseButton.PRIMARY);
    }
}
