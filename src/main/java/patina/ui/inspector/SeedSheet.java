package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.OutputPort;
import patina.ui.inspector.control.Form;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Folds out pictures of the node or the graph under a run of seeds. A click keeps one. */
final class SeedSheet {
    /** The style class of the button that opens a sheet. */
    static final String OPENER = "try-seeds";

    private static final int COUNT = 12;

    private final Form form;
    private final String id;
    private final EditableValue<Integer> seed;
    private final ToggleButton button;
    private final VBox view;

    /** The first seed on the sheet, while it is open. */
    private Optional<Integer> first = Optional.empty();

    SeedSheet(Form form, String id, EditableValue<Integer> seed) {
        this.form = form;
        this.id = id;
        this.seed = seed;
        button =
                Layouts.styled(Buttons.toggle(id + "-try", Feather.GRID, "Try a sheet of seeds", this::toggle), OPENER);
        form.observe(() -> first.isPresent(), button::setSelected);
        view = form.foldOut(() -> first, this::sheet);
    }

    Region button() {
        return button;
    }

    Region view() {
        return view;
    }

    private void toggle() {
        if (first.isEmpty() && graphWith(0).isEmpty()) {
            form.refuse("This seed is set by an expression. Remove that first.");
        } else {
            // The present seed comes first, so that a click leads back to it.
            show(first.isPresent() ? Optional.empty() : Optional.of(seed.get()));
        }
    }

    private void show(Optional<Integer> start) {
        first = start;
        form.refresh();
    }

    private Region sheet(int start, Form inner) {
        List<ToggleButton> cells = IntStream.range(0, COUNT)
                .mapToObj(index -> cell(inner, start + index))
                .toList();
        LookPictures pictures = new LookPictures(inner);
        // Keeping a seed changes none of the pictures, but any other edit may.
        inner.observe(() -> graphWith(start), changed -> {
            pictures.restart();
            Optional<OutputPort> port =
                    form.document().edited().flatMap(node -> form.document().shown());
            for (int index = 0; index < COUNT; index++) {
                ToggleButton cell = cells.get(index);
                graphWith(start + index).ifPresent(root -> cell.setGraphic(pictures.of(cell.getText(), root, port)));
            }
        });
        Button more = Buttons.icon(
                id + "-more", Feather.CHEVRONS_RIGHT, "Try the next seeds", () -> show(Optional.of(start + COUNT)));
        more.setText("More");
        FlowPane sheet = Layouts.styled(new FlowPane(), "seed-sheet");
        sheet.getChildren().addAll(cells);
        sheet.getChildren().add(more);
        return sheet;
    }

    private ToggleButton cell(Form inner, int value) {
        ToggleButton cell = Buttons.toggle(
                id + "-is-" + value,
                String.valueOf(value),
                "",
                () -> form.session().attempt(() -> seed.set(value)));
        cell.setAccessibleText("Seed " + value);
        cell.setContentDisplay(ContentDisplay.TOP);
        inner.observe(() -> seed.get() == value, cell::setSelected);
        return cell;
    }

    /** Empty while an expression sets the seed. */
    private Optional<Graph> graphWith(int value) {
        try {
            return Optional.of(seed.rootWith(value));
        } catch (GraphException e) {
            return Optional.empty();
        }
    }
}
