package patina.ui.canvas;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import patina.document.Document;
import patina.ui.widget.Layouts;

/** Tells a new user how to add the first nodes. It is shown while the canvas is empty. */
final class EmptyHint extends VBox {
    private static final List<Map.Entry<String, String>> STEPS = List.of(
            Map.entry("Space", "Search for a node, or right-click"),
            Map.entry("N  C  K", "Add noise, cells or bricks"),
            Map.entry("B  L  R", "Follow it with a blur, levels or colours"),
            Map.entry("O", "End with an output, to export it"));

    EmptyHint(Document document) {
        getStyleClass().add("empty-hint");
        setMouseTransparent(true);
        Label title = Layouts.label("Start with a node", "heading");
        GridPane steps = Layouts.styled(new GridPane(), "steps");
        for (Map.Entry<String, String> step : STEPS) {
            HBox keys = Layouts.styled(new HBox(), "keys");
            Stream.of(step.getKey().split("  ", -1)).map(Label::new).forEach(keys.getChildren()::add);
            steps.addRow(steps.getRowCount(), keys, new Label(step.getValue()));
        }
        getChildren().addAll(title, steps, new Label("Or drop a photo here. Scroll to zoom, and right-drag to pan."));
        Runnable follow = () -> setVisible(document.graph().nodes().isEmpty()
                && document.graph().body().frames().isEmpty());
        follow.run();
        document.onChange(follow);
    }
}
