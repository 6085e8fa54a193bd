package patina.ui.window;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.eval.Problem;
import patina.graph.Graph;
import patina.ui.session.Session;
import patina.ui.widget.Layouts;

/** The line at the foot of the window: messages, the export in progress, and the state of the graph. */
final class StatusBar {
    private final Label message = Layouts.label("", "status-message");
    private final Label problem = Layouts.label("", "status-problem");
    private final Label state = Layouts.label("", "status-state");
    private final ProgressBar progress = new ProgressBar(0);
    private final Button cancel = new Button("Cancel");
    private final HBox task = new HBox(8, new Label("Exporting"), progress, cancel);
    private final HBox view = new HBox(message, WindowControls.spacer(), problem, task, state);
    private final PauseTransition fade = new PauseTransition();

    StatusBar() {
        view.getStyleClass().add("status-bar");
        task.setAlignment(Pos.CENTER);
        task.managedProperty().bind(task.visibleProperty());
        task.setVisible(false);
        task.setMinWidth(Region.USE_PREF_SIZE);
        state.setMinWidth(Region.USE_PREF_SIZE);
        cancel.setId("cancel-export");
        fade.setOnFinished(event -> {
            message.setText("");
            message.setGraphic(null);
        });
        for (Label label : List.of(message, problem)) {
            Tooltip whole = new Tooltip();
            whole.textProperty().bind(label.textProperty());
            label.setTooltip(whole);
        }
    }

    Region view() {
        return view;
    }

    void tell(String text) {
        show(text, false);
    }

    /** For something that could not be done. It has an icon too, so that colour is not the only sign. */
    void refuse(String reason) {
        show(reason, true);
    }

    /** A longer message stays for longer. */
    private void show(String text, boolean refused) {
        message.pseudoClassStateChanged(PseudoClass.getPseudoClass("refused"), refused);
        message.setGraphic(refused ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
        message.setText(text);
        fade.setDuration(javafx.util.Duration.seconds(5 + text.length() / 12.0));
        fade.playFromStart();
    }

    void describe(Optional<Session> session) {
        problem.setText(
                session.flatMap(open -> open.renders().problems().stream().findFirst())
                        .map(Problem::message)
                        .orElse(""));
        state.setText(session.map(StatusBar::describe).orElse(""));
    }

    void startTask(Runnable onCancel) {
        progress.setProgress(0);
        cancel.setOnAction(event -> onCancel.run());
        task.setVisible(true);
    }

    void advanceTask(double share) {
        progress.setProgress(share);
    }

    void endTask() {
        task.setVisible(false);
    }

    private static String describe(Session session) {
        Graph graph = session.document().graph();
        int nodes = graph.nodes().size();
        return (session.renders().isBusy() ? "Rendering  ·  " : "") + nodes + (nodes == 1 ? " node" : " nodes")
                + "  ·  " + graph.size().width() + " × " + graph.size().height();
    }
}
