package patina.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import patina.document.Document;
import patina.graph.Graph;
import patina.library.GraphSource;
import patina.testing.NodeRig;
import patina.ui.Fx;
import patina.ui.platform.FileDialogs;
import patina.ui.session.Session;
import patina.user.UserFolder;

/** The whole editor in a headless window, with file dialogs that answer from a queue. */
public final class WindowRig implements FileDialogs, AutoCloseable {
    public final FxRobot robot = new FxRobot();
    public final Queue<Path> choices = new ConcurrentLinkedQueue<>();
    public final Stage stage;
    public final MainWindow window;
    private volatile boolean exited;

    /** Settings and recovery files go into {@code userFolder}. */
    public WindowRig(Path userFolder, Path... graphs) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        stage = Fx.get(Stage::new);
        window = Fx.get(
                () -> new MainWindow(stage, new UserFolder(userFolder), this, NodeRig.WORKERS, () -> exited = true));
        Fx.run(() -> window.show(
                Stream.of(graphs).map(file -> new GraphSource(file.toString())).toList()));
        Fx.await("the window has the focus", stage::isFocused);
        robot.targetWindow(stage);
    }

    public Session session() {
        return Fx.get(() -> window.session().orElseThrow());
    }

    public Graph graph() {
        Document document = session().document();
        return Fx.get(document::root);
    }

    public boolean exited() {
        return exited;
    }

    /** Presses a button of the open dialog. */
    public void answer(String label) {
        Fx.await(
                "a dialog offers " + label,
                () -> dialogButton(label)
                        .filter(button -> button.getWidth() > 0)
                        .isPresent());
        robot.clickOn(Fx.get(() -> dialogButton(label).orElseThrow()));
    }

    /** Waits for a label that contains these words. */
    public void awaitText(String words) {
        Fx.await(
                "the window says " + words,
                () -> stage.getScene().getRoot().lookupAll(".label").stream()
                        .anyMatch(node -> node instanceof Label label
                                && String.valueOf(label.getText()).contains(words)));
    }

    public void shortcut(KeyCode... keys) {
        robot.push(Stream.concat(Stream.of(KeyCode.SHORTCUT), Stream.of(keys)).toArray(KeyCode[]::new));
    }

    @Override
    public Optional<Path> open(String title, Path folder, List<String> extensions) {
        return Optional.ofNullable(choices.poll());
    }

    @Override
    public Optional<Path> save(String title, Path suggestion) {
        return Optional.ofNullable(choices.poll());
    }

    @Override
    public Optional<Path> folder(String title, Path start) {
        return Optional.ofNullable(choices.poll());
    }

    @Override
    public void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        if (!exited) {
            Fx.run(window::close);
        }
    }

    private Optional<Button> dialogButton(String label) {
        return stage.getScene().getRoot().lookupAll(".modal .button").stream()
                .map(Button.class::cast)
                .filter(button -> button.getText().equals(label))
                .findFirst();
    }
}
