package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.kordamp.ikonli.feather.Feather;
import patina.graph.io.GraphFile;
import patina.library.ShippedGraphs;
import patina.node.Names;
import patina.ui.widget.Layouts;
import patina.user.Settings;

/** The first page: ways to begin, recent files, and the presets. */
final class StartGallery {
    private static final int PICTURE = 148;

    private final FileActions fileActions;
    private final Settings settings;
    private final VBox recent = new VBox();
    private final TilePane cards = Layouts.styled(new TilePane(), "start-cards");
    private final HBox view;

    StartGallery(FileActions fileActions, Settings settings) {
        this.fileActions = fileActions;
        this.settings = settings;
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
        VBox presets = new VBox(Layouts.label("Start from a preset", "start-heading"), cards);
        presets.getStyleClass().add("start-presets");
        ScrollPane scroll = new ScrollPane(presets);
        scroll.setFitToWidth(true);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        view = Layouts.styled(new HBox(side, scroll), "start");
    }

    Region view() {
        return view;
    }

    /** Lists the recent files anew. The preset cards are made on first use, so that opening a graph is not delayed. */
    void refresh() {
        if (cards.getChildren().isEmpty()) {
            cards.getChildren()
                    .setAll(ShippedGraphs.PRESETS.names().stream()
                            .map(this::card)
                            .toList());
        }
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

    private Button card(String name) {
        ImageView picture = new ImageView();
        picture.setFitWidth(PICTURE);
        picture.setFitHeight(PICTURE);
        // The software pipeline shrinks crudely, so the loader does it.
        double pixels = PICTURE * Screen.getPrimary().getOutputScaleX();
        ShippedGraphs.PRESETS
                .picture(name)
                .ifPresent(url -> picture.setImage(new Image(url.toExternalForm(), pixels, pixels, true, true, true)));
        Button card = Layouts.styled(new Button(Names.label(name), picture), "start-card");
        card.setId("preset-" + name);
        card.setOnAction(event -> fileActions.openPreset(name));
        Tooltip about = new Tooltip(card.getText());
        about.setOnShowing(
                event -> about.setText(ShippedGraphs.PRESETS.read(name).body().description()));
        about.setWrapText(true);
        about.setMaxWidth(320);
        card.setTooltip(about);
        return card;
    }
}
