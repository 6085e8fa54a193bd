package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.graph.io.GraphFile;
import patina.ui.widget.Layouts;
import patina.user.Settings;

/** The first page: ways to begin, recent files, and the presets. */
final class StartGallery {
    private final FileActions fileActions;
    private final Settings settings;
    private final VBox recent = new VBox();
    private final PresetGallery presets;
    private final HBox view;

    StartGallery(FileActions fileActions, Settings settings) {
        this.fileActions = fileActions;
        this.settings = settings;
        presets = new PresetGallery(fileActions::openPreset);
        Button create = WindowControls.button("New graph", Feather.PLUS, fileActions::create);
        create.getStyleClass().add(Styles.ACCENT);
        VBox actions = new VBox(
                create,
                WindowControls.button("New material", Feather.LAYERS, fileActions::createMaterial),
                WindowControls.button("Open a graph…", Feather.FOLDER, fileActions::chooseAndOpen),
                WindowControls.button("Start from an image…", Feather.IMAGE, fileActions::chooseAndOpenImage));
        actions.getStyleClass().add("start-actions");
        VBox side = new VBox(
                Layouts.label("Patina", "start-name"),
                WindowControls.wrapped("Seamless textures and materials, made from nodes.", "start-motto"),
                actions,
                recent);
        side.getStyleClass().add("start-side");
        HBox.setHgrow(presets.view(), Priority.ALWAYS);
        view = Layouts.styled(new HBox(side, presets.view()), "start");
    }

    Region view() {
        return view;
    }

    void focus() {
        presets.focusSearch();
    }

    /** Lists the recent files anew. The preset cards are made on first use, so that opening a graph is not delayed. */
    void refresh() {
        presets.load();
        recent.getChildren().clear();
        for (Path file : settings.recentFiles()) {
            if (recent.getChildren().isEmpty()) {
                recent.getChildren().add(Layouts.label("Recent", "start-heading"));
            }
            Button button = WindowControls.button(GraphFile.nameOf(file), Feather.FILE, () -> fileActions.open(file));
            button.setTooltip(new Tooltip(file.toString()));
            button.getStyleClass().addAll(Styles.FLAT, "start-recent");
            recent.getChildren().add(button);
        }
    }
}
