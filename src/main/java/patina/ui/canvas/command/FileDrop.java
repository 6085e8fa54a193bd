package patina.ui.canvas.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import patina.codec.ImageReader;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.node.Names;
import patina.texture.Point;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.state.CanvasState;

/** Handles files that are dropped or pasted on the canvas: images become nodes, and graphs open or become nodes. */
public final class FileDrop {
    private FileDrop() {}

    public static void install(CanvasState state, CanvasPrompts prompts, Region target) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        target.setOnDragDropped(event -> {
            if (event.getDragboard().hasFiles()) {
                List<File> files = event.getDragboard().getFiles();
                Point at = state.view.toCanvas(new Point2D(event.getX(), event.getY()));
                event.setDropCompleted(true);
                event.consume();
                // Opening a graph may ask a question, which the program that is dragging should not wait for.
                Platform.runLater(() -> state.session.attempt(() -> take(state, prompts, files, at)));
            }
        });
    }

    static void take(CanvasState state, CanvasPrompts prompts, List<File> files, Point at) {
        List<Path> images = new ArrayList<>();
        List<Path> graphs = new ArrayList<>();
        for (File file : files) {
            String name = file.getName();
            String extension = Names.fold(name.substring(name.lastIndexOf('.') + 1));
            if (ImageReader.EXTENSIONS.contains(extension)) {
                images.add(file.toPath());
            } else if (extension.equals("json")) {
                graphs.add(file.toPath());
            } else {
                String formats = String.join(", ", ImageReader.EXTENSIONS);
                state.session.host().refuse(name + " is neither a graph nor an image (" + formats + ").");
            }
        }
        if (!images.isEmpty()) {
            addImages(state, prompts, images, at);
        }
        if (!graphs.isEmpty()) {
            prompts.openOrAddGraphs(graphs, at);
        }
    }

    static void addImages(CanvasState state, CanvasPrompts prompts, List<Path> files, Point at) {
        state.editing.add(
                files.stream()
                        .map(file -> NodeChoice.image(file, state.document.folder()))
                        .toList(),
                new InsertionPoint.Free(at));
        state.revealSelection();
        prompts.offerPhotoMaterial();
    }
}
