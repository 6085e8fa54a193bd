package patina.ui.inspector.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import patina.graph.Ids;
import patina.node.Names;
import patina.texture.ColorGradient;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** The menu of ready-made gradients: a parameter's own and the library's, one family to a row. */
public final class GradientGallery {
    private static final String HINT = "Choose one, or try several with Shift";

    private GradientGallery() {}

    public static MenuItem of(Map<String, ColorGradient> own, Consumer<ColorGradient> choose) {
        Map<String, List<GradientLibrary.Entry>> families = Stream.concat(
                        own.entrySet().stream()
                                .map(start -> new GradientLibrary.Entry("Basic", start.getKey(), start.getValue())),
                        GradientLibrary.ALL.stream())
                .collect(Collectors.groupingBy(GradientLibrary.Entry::family, LinkedHashMap::new, Collectors.toList()));
        GridPane grid = Layouts.styled(new GridPane(), "gradient-gallery");
        Label name = new Label(HINT);
        CustomMenuItem item = Layouts.styled(new CustomMenuItem(grid, false), "gradient-gallery-item");
        List<Region> samples = new ArrayList<>();
        families.forEach((family, entries) -> {
            int row = grid.getRowCount();
            grid.addRow(row, Layouts.label(family, "family"));
            for (GradientLibrary.Entry entry : entries) {
                Region sample = Layouts.named(
                        Layouts.styled(new Region(), "gradient-sample"),
                        "gradient-" + Ids.from(Names.fold(entry.name()), ""));
                sample.setBackground(Swatches.of(entry.gradient()));
                sample.setAccessibleText(entry.name());
                sample.setOnMouseEntered(event -> name.setText(entry.name()));
                Consumer<Boolean> take = stayOpen -> {
                    choose.accept(entry.gradient());
                    if (!stayOpen) {
                        item.getParentPopup().hide();
                    }
                };
                sample.setOnMouseClicked(event -> take.accept(event.isShiftDown()));
                sample.setOnKeyPressed(key -> {
                    if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                        key.consume();
                        take.accept(key.isShiftDown());
                    }
                });
                sample.focusedProperty().addListener((property, was, focused) -> name.setText(entry.name()));
                samples.add(sample);
                grid.addRow(row, sample);
            }
        });
        grid.add(name, 1, grid.getRowCount(), GridPane.REMAINING, 1);
        item.parentPopupProperty().addListener((property, old, menu) -> {
            if (menu != null) {
                menu.addEventFilter(KeyEvent.KEY_PRESSED, key -> step(samples, key));
            }
        });
        return item;
    }

    /** Left and Right go from sample to sample, and Up and Down from family to family. */
    private static void step(List<Region> samples, KeyEvent key) {
        if (!key.getCode().isArrowKey()) {
            return;
        }
        key.consume();
        int direction = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP ? -1 : 1;
        List<Region> stops = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT
                ? samples
                : samples.stream()
                        .filter(sample -> sample.isFocused() || GridPane.getColumnIndex(sample) == 1)
                        .toList();
        int present = stops.stream().map(Region::isFocused).toList().indexOf(true);
        stops.get(present < 0 ? 0 : Math.floorMod(present + direction, stops.size()))
                .requestFocus();
    }
}
