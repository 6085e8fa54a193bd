package patina.ui.inspector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import patina.graph.Ids;
import patina.op.Names;
import patina.texture.Ramp;
import patina.ui.widget.Swatches;

/** A parameter's own gradients and the library's, all in view at once, one family to a row. */
final class RampGallery {
    private static final String HINT = "Choose one, or try several with Shift";

    private RampGallery() {}

    static MenuItem of(Map<String, Ramp> own, Consumer<Ramp> choose) {
        Map<String, List<RampLibrary.Entry>> families = Stream.concat(
                        own.entrySet().stream()
                                .map(start -> new RampLibrary.Entry("Basic", start.getKey(), start.getValue())),
                        RampLibrary.ALL.stream())
                .collect(Collectors.groupingBy(RampLibrary.Entry::family, LinkedHashMap::new, Collectors.toList()));
        GridPane grid = Layouts.styled(new GridPane(), "ramp-gallery");
        Label name = new Label(HINT);
        CustomMenuItem item = new CustomMenuItem(grid, false);
        item.getStyleClass().add("ramp-gallery-item");
        families.forEach((family, entries) -> {
            int row = grid.getRowCount();
            grid.addRow(row, Layouts.styled(new Label(family), "family"));
            for (RampLibrary.Entry entry : entries) {
                Region sample = Layouts.named(
                        Layouts.styled(new Region(), "ramp-sample"), "ramp-" + Ids.from(Names.fold(entry.name()), ""));
                sample.setBackground(Swatches.of(entry.ramp()));
                sample.setAccessibleText(entry.name());
                sample.setOnMouseEntered(event -> name.setText(entry.name()));
                sample.setOnMouseClicked(event -> {
                    choose.accept(entry.ramp());
                    if (!event.isShiftDown()) {
                        item.getParentPopup().hide();
                    }
                });
                grid.addRow(row, sample);
            }
        });
        grid.add(name, 1, grid.getRowCount(), GridPane.REMAINING, 1);
        return item;
    }
}
