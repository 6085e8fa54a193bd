package patina.ui.canvas;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.graph.GroupType;
import patina.ui.canvas.state.CanvasState;
import patina.ui.widget.Buttons;

/** Shows which groups the user has entered, with a button to go back to each. It is hidden outside groups. */
final class Breadcrumb extends HBox {
    private final CanvasState state;
    private final Label linked = new Label();
    private List<String> shown = List.of();

    Breadcrumb(CanvasState state) {
        this.state = state;
        getStyleClass().addAll("canvas-bar", "breadcrumb");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        linked.getStyleClass().add("linked");
        state.document.onChange(this::follow);
    }

    private void follow() {
        List<String> scope = state.document.scope();
        int copies = state.document
                .openGroup()
                .map(name -> state.document.linkedCopies(GroupType.PREFIX + name))
                .orElse(0);
        linked.setText("Linked: an edit changes " + copies + " nodes");
        Buttons.reveal(linked, copies > 1);
        if (scope.equals(shown)) {
            return;
        }
        shown = scope;
        setVisible(!scope.isEmpty());
        getChildren().clear();
        for (int i = 0; i < scope.size(); i++) {
            int depth = i;
            Button step = new Button(depth == 0 ? state.document.name() : scope.get(depth - 1));
            step.setMnemonicParsing(false);
            step.setFocusTraversable(false);
            step.setOnAction(event -> state.leaveTo(depth));
            getChildren().addAll(step, new FontIcon(Feather.CHEVRON_RIGHT));
        }
        if (!scope.isEmpty()) {
            getChildren().addAll(new Label(scope.get(scope.size() - 1)), linked);
        }
    }
}
