package patina.ui.preview;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.node.Names;
import patina.shading.Display;
import patina.shading.ShadingMode;
import patina.shading.View;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The labels over the lit preview: what it shows if that is not the usual, and a warning of implausible values. */
final class MaterialNotices {
    private static final int MARGIN = 6;

    private final Label state = Layouts.styled(new Label(), "chip");
    private final Label warning = Layouts.styled(new Label("", new FontIcon(Feather.ALERT_TRIANGLE)), "chip");
    private Display display = Display.DEFAULT;
    private List<String> warnings = List.of();

    MaterialNotices(Consumer<UnaryOperator<View>> look) {
        state.setId("preview-state");
        state.setMouseTransparent(true);
        state.relocate(MARGIN, MARGIN);
        warning.setId("preview-warning");
        warning.getStyleClass().add("implausible");
        warning.setWrapText(true);
        Buttons.explain(warning, "Click to mark the places on the shape, and again to see the material.");
        warning.setOnMouseClicked(event -> {
            look.accept(view -> view.withMode(marking() ? ShadingMode.LIT : ShadingMode.WARNINGS));
            event.consume();
        });
        warning.setOnMouseDragged(Event::consume);
        update();
    }

    void addTo(Pane screen) {
        warning.setLayoutX(MARGIN);
        warning.maxWidthProperty().bind(screen.widthProperty().subtract(2 * MARGIN));
        warning.layoutYProperty()
                .bind(screen.heightProperty().subtract(warning.heightProperty()).subtract(MARGIN));
        screen.getChildren().addAll(state, warning);
    }

    void follow(Display now) {
        if (!now.equals(display)) {
            display = now;
            update();
        }
    }

    void warn(List<String> now) {
        warnings = now;
        update();
    }

    static String label(ShadingMode mode) {
        return switch (mode) {
            case LIT -> "All maps, lit";
            case WARNINGS -> "Values that no real surface has";
            default -> Names.label(mode) + " alone";
        };
    }

    private boolean marking() {
        return display.mode() == ShadingMode.WARNINGS;
    }

    private void update() {
        boolean lit = display.mode() == ShadingMode.LIT;
        state.setVisible(!lit || display.exposure() != 0);
        state.setText(lit ? String.format(Locale.ROOT, "Exposure %+.1f", display.exposure()) : label(display.mode()));
        warning.setVisible(!warnings.isEmpty());
        warning.setText(
                marking()
                        ? warnings.stream().map(text -> text + ".").collect(Collectors.joining("\n"))
                        : "Unrealistic values");
    }
}
