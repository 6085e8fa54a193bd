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
import patina.document.Settings;
import patina.document.Shipped;
import patina.graph.GraphFile;
import patina.op.Names;

/** The first page: ways to begin, recent files, and the presets. */
final class StartGallery {
    private static final int PICTURE = 148;

    private final Filing filing;
    private final Settings settings;
    private final VBox recent = new VBox();
    private final TilePane cards = new TilePane();
    private final HBox view;

    StartGallery(Filing filing, Settings settings) {
        this.filing = filing;
        this.settings = settings;
        Button create = Labels.button("New graph", Feather.PLUS, filing::create);
        create.getStyleClass().add(Styles.ACCENT);
        VBox actions = new VBox(
                create,
                Labels.button("Open a graph…", Feather.FOLDER, filing::chooseAndOpen),
                Labels.button("Start from an image…", Feather.IMAGE, filing::chooseAndOpenImage));
        actions.getStyleClass().add("start-actions");
        VBox side = new VBox(
                Labels.plain("Patina", "start-name"),
                Labels.wrapped("Seamless textures and materials, made from nodes.", "start-motto"),
                actions,
                recent);
        side.getStyleClass().add("start-side");
        cards.getStyleClass().add("start-cards");
        VBox presets = new VBox(Labels.plain("Start from a preset", "start-heading"), cards);
        presets.getStyleClass().add("start-presets");
        ScrollPane scroll = new ScrollPane(presets);
        scroll.setFitToWidth(true);
        HBox.setHgrow(scroll, Priority.ALWAYS);
        view = new HBox(side, scroll);
        view.getStyleClass().add("start");
    }

    Region view() {
        return view;
    }

    /** For when it comes to the front. A window that opens on a graph does not wait for the cards. */
    void refresh() {
        if (cards.getChildren().isEmpty()) {
            cards.getChildren()
                    .setAll(Shipped.PRESETS.names().stream().map(this::card).toList());
        }
        recent.getChildren().clear();
        for (Path file : settings.recentFiles()) {
            if (recent.getChildren().isEmpty()) {
                recent.getChildren().add(Labels.plain("Recent", "start-heading"));
            }
            Button button = Labels.button(GraphFile.nameOf(file), Feather.FILE, () -> filing.open(file));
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
        Shipped.PRESETS
                .picture(name)
                .ifPresent(url -> picture.setImage(new Image(url.toExternalForm(), pixels, pixels, true, true, true)));
        Button card = new Button(Names.label(name), picture);
        card.setId("preset-" + name);
        card.getStyleClass().add("start-card");
        card.setOnAction(event -> filing.openPreset(name));
        Tooltip about = new Tooltip(card.getText());
        about.setOnShowing(
                event -> about.setText(Shipped.PRESETS.read(name).body().description()));
        about.setWrapText(true);
        about.setMaxWidth(320);
        card.setTooltip(about);
        return card;
    }
}
