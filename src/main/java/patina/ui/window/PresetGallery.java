package patina.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import patina.library.PresetSummary;
import patina.library.ShippedGraphs;
import patina.node.Names;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The presets as cards, under a search field and a button for each category. */
final class PresetGallery {
    private static final int PICTURE = 148;
    private static final String ALL = "All";

    private final Consumer<String> open;
    private final TextField query = Layouts.named(new TextField(), "preset-search");
    private final ToggleGroup category = new ToggleGroup();
    private final FlowPane categories = Layouts.styled(new FlowPane(), "start-categories");
    private final TilePane tiles = Layouts.styled(new TilePane(), "start-cards");
    private final Label nothing = Layouts.label("No preset matches.", "start-motto");
    private final ScrollPane scroll = new ScrollPane(new VBox(nothing, tiles));
    private final Map<String, Button> cards = new HashMap<>();
    private final VBox view;
    private List<PresetSummary> presets = List.of();

    /** {@code open} is given the name of the preset that the user picks. */
    PresetGallery(Consumer<String> open) {
        this.open = open;
        query.setPromptText("Search presets");
        query.setAccessibleText("Search presets");
        query.textProperty().addListener(text -> {
            category.selectToggle(category.getToggles().get(0));
            filter();
        });
        query.setOnAction(event -> {
            if (!query.getText().isBlank()) {
                matches().stream().findFirst().map(PresetSummary::name).ifPresent(open);
            }
        });
        query.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                query.clear();
            }
        });
        categories.getChildren().add(categoryButton(ALL));
        category.selectedToggleProperty().addListener((property, before, after) -> filter());
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        HBox header = new HBox(Layouts.label("Start from a preset", "start-heading"), query);
        view = Layouts.styled(new VBox(Layouts.styled(header, "start-search"), categories, scroll), "start-presets");
    }

    Region view() {
        return view;
    }

    /** Shows the cards at once, and their categories when the presets have been read in the background. */
    void load() {
        if (!presets.isEmpty()) {
            return;
        }
        presets = ShippedGraphs.PRESETS.names().stream()
                .map(name -> new PresetSummary(name, "", ""))
                .toList();
        filter();
        ForkJoinPool.commonPool().execute(() -> {
            List<PresetSummary> read = PresetSummary.readAll();
            Platform.runLater(() -> describe(read));
        });
    }

    void focusSearch() {
        query.requestFocus();
        query.selectAll();
    }

    private void describe(List<PresetSummary> read) {
        presets = read;
        read.stream()
                .map(PresetSummary::category)
                .distinct()
                .sorted()
                .map(this::categoryButton)
                .forEach(categories.getChildren()::add);
        filter();
    }

    private List<PresetSummary> matches() {
        String chosen = category.getSelectedToggle() instanceof ToggleButton button ? button.getText() : ALL;
        return PresetSummary.find(query.getText(), presets).stream()
                .filter(preset -> chosen.equals(ALL) || chosen.equals(preset.category()))
                .toList();
    }

    private void filter() {
        List<Button> shown = matches().stream()
                .map(preset -> cards.computeIfAbsent(preset.name(), this::card))
                .toList();
        if (!shown.equals(tiles.getChildren())) {
            tiles.getChildren().setAll(shown);
            scroll.setVvalue(0);
        }
        Buttons.reveal(nothing, shown.isEmpty());
    }

    private ToggleButton categoryButton(String name) {
        ToggleButton button = Layouts.styled(new ToggleButton(name), "start-category");
        button.setToggleGroup(category);
        button.setSelected(name.equals(ALL));
        button.setOnAction(event -> {
            query.clear();
            button.setSelected(true);
        });
        return button;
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
        card.setOnAction(event -> open.accept(name));
        Tooltip about = Buttons.tip(card.getText());
        about.setOnShowing(
                event -> about.setText(ShippedGraphs.PRESETS.read(name).body().description()));
        card.setTooltip(about);
        return card;
    }
}
