package patina.ui.canvas;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import patina.codec.ImageReader;
import patina.document.Anchor;
import patina.document.NodeChoice;
import patina.op.Names;
import patina.texture.Point;

/** Files that are dropped or pasted: images become nodes, and graphs are opened. */
final class FileDrop {
    private FileDrop() {}

    static void install(Board board, Region target) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        target.setOnDragDropped(event -> {
            if (event.getDragboard().hasFiles()) {
                List<Path> files = event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                Point at = board.view.toCanvas(new Point2D(event.getX(), event.getY()));
                event.setDropCompleted(true);
                event.consume();
                // Opening a graph may ask a question, which the program that is dragging should not wait for.
                Platform.runLater(() -> board.session.attempt(() -> take(board, files, at)));
            }
        });
    }

    static void take(Board board, List<Path> files, Point at) {
        List<Path> images = new ArrayList<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            String extension = Names.fold(name.substring(name.lastIndexOf('.') + 1));
            if (ImageReader.EXTENSIONS.contains(extension)) {
                images.add(file);
            } else if (extension.equals("json")) {
                board.session.host().open(file);
            } else {
                board.session
                        .host()
                        .tell(name + " is neither a graph nor an image (" + String.join(", ", ImageReader.EXTENSIONS)
                                + ").");
            }
        }
        if (!images.isEmpty()) {
            addImages(board, images, at);
        }
    }

    static void addImages(Board board, List<Path> files, Point at) {
        board.editing.add(
                files.stream()
                        .map(file -> NodeChoice.image(file, board.document.folder()))
                        .toList(),
                new Anchor.Free(at));
        board.revealSelection();
    }
}
