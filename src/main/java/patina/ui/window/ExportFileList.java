package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.ui.widget.Layouts;

/** Shows where an export would write, which files, and which of them it would replace; or else why it cannot. */
final class ExportFileList {
    private static final double WIDTH = 340;

    private final Label heading = Layouts.named(new Label(), "export-destination");
    private final VBox rows = Layouts.named(new VBox(3), "export-files");
    private final VBox view;

    ExportFileList() {
        heading.setWrapText(true);
        heading.setMinHeight(Region.USE_PREF_SIZE);
        heading.setPrefWidth(WIDTH);
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        // It takes the height of the fields beside it, however many files there are.
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        view = new VBox(8, heading, scroll);
        view.setPrefWidth(WIDTH);
    }

    Node view() {
        return view;
    }

    /** {@code foreign} are the files that this graph has not written itself. */
    void show(Path folder, List<Path> files, List<Path> foreign) {
        heading.getStyleClass().remove(Styles.DANGER);
        heading.setText("Writes " + (files.size() == 1 ? "1 file" : files.size() + " files") + " to "
                + (Files.isDirectory(folder) ? "" : "the new folder ") + folder);
        rows.getChildren()
                .setAll(files.stream()
                        .map(file -> row(file, foreign.contains(file)))
                        .toList());
    }

    void refuse(String cause) {
        Styles.addStyleClass(heading, Styles.DANGER);
        heading.setText(cause);
        rows.getChildren().clear();
    }

    private static Node row(Path file, boolean foreign) {
        Label name = Layouts.label(String.valueOf(file.getFileName()), "modal-text");
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Label mark =
                Layouts.label(Files.exists(file) ? "will be replaced" : "new", foreign ? Styles.WARNING : "modal-text");
        mark.setMinWidth(Region.USE_PREF_SIZE);
        return new HBox(8, name, WindowControls.spacer(), mark);
    }
}
