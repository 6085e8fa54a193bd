package patina.bench.editor;

import com.sun.javafx.perf.PerformanceTracker;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import patina.ui.Fx;
import patina.ui.platform.FileDialogs;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.ui.window.MainWindow;
import patina.user.UserFolder;
import patina.work.Workers;

/** Opens the editor in a window of its own, and drives it with a robot's mouse. */
final class EditorDriver implements FileDialogs {
    private static final long MOUSE_PERIOD_NANOS = 1_000_000_000 / 60;

    final Stage stage;
    final MainWindow window;

    /** When each frame had been drawn. */
    final List<Long> frames = new CopyOnWriteArrayList<>();

    private final Robot robot;

    EditorDriver(Path home) {
        stage = Fx.get(Stage::new);
        robot = Fx.get(Robot::new);
        window = Fx.get(() -> new MainWindow(stage, new UserFolder(home), this, Workers.all(), () -> {}));
        Fx.run(() -> {
            window.show(List.of());
            PerformanceTracker.getSceneTracker(stage.getScene())
                    .setOnRenderedFrameTask(() -> frames.add(System.nanoTime()));
        });
    }

    /** Opens a graph in place of the last, and waits until all of it has been drawn. */
    Session open(Path file) {
        Fx.run(() -> window.session().ifPresent(last -> {
            last.document().undo();
            robot.keyPress(KeyCode.CONTROL);
            robot.keyType(KeyCode.W);
            robot.keyRelease(KeyCode.CONTROL);
        }));
        Fx.await("the tab has closed", () -> window.session().isEmpty());
        Fx.run(() -> window.open(file));
        Session session = Fx.get(() -> window.session().orElseThrow());
        rest(session);
        return session;
    }

    /** Waits until nothing has been rendered or drawn for a while. */
    void rest(Session session) {
        int seen;
        do {
            seen = frames.size();
            LockSupport.parkNanos(700_000_000);
        } while (seen != frames.size() || Fx.get(session.renders()::isBusy));
    }

    <T extends Panel> T panel(Class<T> type) {
        return Fx.get(() -> window.panel(type).orElseThrow());
    }

    Bounds bounds(Panel panel, String query) {
        return Fx.get(() -> {
            javafx.scene.Node node = panel.view().lookup(query);
            return node.localToScreen(node.getLayoutBounds());
        });
    }

    /** Drags to and fro, 60 moves a second whether or not the window keeps up. Gives the frames a second. */
    double drag(Bounds area, MouseButton button, int reach, int moves) {
        Fx.run(() -> robot.mouseMove(area.getCenterX(), area.getCenterY()));
        Fx.run(() -> robot.mousePress(button));
        // The pace changes a little with each move, so that no place is met twice and found in the cache.
        double rate = repeat(
                moves, move -> robot.mouseMove(area.getCenterX() + reach * Math.sin(move * 0.083), area.getCenterY()));
        Fx.run(() -> robot.mouseRelease(button));
        return rate;
    }

    /** Turns the wheel one way and back again. Gives the frames a second. */
    double wheel(Bounds area, int turns) {
        Fx.run(() -> robot.mouseMove(area.getCenterX(), area.getCenterY()));
        return repeat(turns, turn -> robot.mouseWheel(turn / 8 % 2 == 0 ? -1 : 1));
    }

    private double repeat(int times, IntConsumer action) {
        long start = System.nanoTime();
        for (int i = 1; i <= times; i++) {
            int number = i;
            Platform.runLater(() -> action.accept(number));
            LockSupport.parkNanos(start + i * MOUSE_PERIOD_NANOS - System.nanoTime());
        }
        long end = System.nanoTime();
        return frames.stream().filter(time -> time > start && time <= end).count() * 1e9 / (end - start);
    }

    @Override
    public Optional<Path> open(String title, Path folder, List<String> extensions) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> save(String title, Path suggestion) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> folder(String title, Path start) {
        return Optional.empty();
    }
}
