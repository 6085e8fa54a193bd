package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.PlacedGraphs;
import patina.texture.Point;
import patina.ui.Fx;
import patina.ui.PanelStage;
import patina.ui.library.LibraryPanel;

/** A library and a canvas in a window, with a small graph at life size. */
@SuppressWarnings("NullAway.Init") // TestFX calls start() before each test.
public abstract class CanvasFixture extends ApplicationTest {
    protected static final Graph START = PlacedGraphs.of(
            "wall bricks 0 0",
            "soft invert 320 0 image=wall",
            "out output 640 0 image=soft",
            "clouds noise 0 320",
            "mix blend 320 320");

    /** Points of the canvas where there is nothing, and only the wire from "wall" to "soft". */
    protected static final Point EMPTY = new Point(620, 260);

    protected static final Point ON_WIRE = new Point(208, 36);

    @TempDir
    protected Path folder;

    protected PanelStage host;
    protected Document document;
    protected GraphPanel panel;

    @Override
    public void start(Stage stage) {
        document = Document.untitled("test", START);
        host = new PanelStage(document, folder.resolve("groups"));
        panel = new GraphPanel(host.session);
        LibraryPanel library = new LibraryPanel(host.session, panel);
        library.view().setMaxWidth(190);
        host.show(stage, 1200, 760, library, panel);
        panel.view().requestFocus();
    }

    @AfterEach
    void closePanels() {
        host.close();
    }

    protected Point2D at(Point point) {
        return Fx.get(() -> new ScreenPoints(panel).of(point));
    }

    /** The middle of the control that a query finds, once it is there and has been laid out. */
    protected Point2D at(String query) {
        Fx.await("there is " + query, () -> lookup(query).tryQuery().isPresent());
        return Fx.get(() -> {
            javafx.scene.Node control = lookup(query).query();
            control.getScene().getRoot().applyCss();
            control.getScene().getRoot().layout();
            return point(control).query();
        });
    }

    protected Point2D node(String id) {
        return Fx.get(() -> new ScreenPoints(panel).node(id));
    }

    protected Point2D input(String id, String port) {
        return Fx.get(() -> new ScreenPoints(panel).input(id, port));
    }

    protected Point2D output(String port) {
        return Fx.get(() -> new ScreenPoints(panel).output(OutputPort.parse(port)));
    }

    protected Graph graph() {
        return Fx.get(document::graph);
    }

    protected void change(UnaryOperator<Graph> change) {
        Fx.run(() -> document.edit("Prepare", change));
    }

    protected void select(String... ids) {
        Fx.run(() -> document.select(List.of(ids)));
    }

    /** Puts the pointer there at once, where TestFX would glide. */
    protected void hover(Point2D point) {
        robotContext().getBaseRobot().moveMouse(point);
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    protected void click(Point2D point, MouseButton button, int times) {
        hover(point);
        for (int i = 0; i < times; i++) {
            robotContext().getBaseRobot().pressMouse(button);
            robotContext().getBaseRobot().releaseMouse(button);
        }
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    protected void click(Point2D point) {
        click(point, MouseButton.PRIMARY, 1);
    }

    /** Drags, and keeps the button down. */
    protected void hold(Point2D from, Point2D to, MouseButton button) {
        hover(from);
        robotContext().getBaseRobot().pressMouse(button);
        hover(from.midpoint(to));
        hover(to);
    }

    protected void letGo(MouseButton button) {
        robotContext().getBaseRobot().releaseMouse(button);
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    protected void pull(Point2D from, Point2D to) {
        hold(from, to, MouseButton.PRIMARY);
        letGo(MouseButton.PRIMARY);
    }

    protected void holding(KeyCode key, Runnable action) {
        robotContext().getBaseRobot().pressKeyboard(key);
        action.run();
        robotContext().getBaseRobot().releaseKeyboard(key);
        WaitForAsyncUtils.waitForFxEvents(1);
    }

    /** Presses the keys in order, and lets go in reverse. */
    protected void keys(KeyCode... chord) {
        if (chord.length > 0) {
            holding(chord[0], () -> keys(Arrays.copyOfRange(chord, 1, chord.length)));
        }
    }

    protected void enter(String text) {
        write(text, 0);
        keys(KeyCode.ENTER);
    }

    /** Runs a command that has no key, as its menu item would. */
    protected void choose(String label) {
        Fx.run(() -> host.session.attempt(panel.commands().stream()
                .filter(command ->
                        command.label().equals(label) && command.enabled().getAsBoolean())
                .findFirst()
                .orElseThrow()
                .action()));
    }

    protected void awaitWires(String... wires) {
        Fx.await(
                "there are the wires " + List.of(wires),
                () -> PlacedGraphs.wires(document.graph()).containsAll(List.of(wires)));
    }

    /** Checks that all that has happened is one step to undo. */
    protected void assertOneStep() {
        assertThat(graph()).isNotEqualTo(START);
        Fx.run(document::undo);
        assertThat(graph()).isEqualTo(START);
    }

    /** Call on the JavaFX thread. */
    protected Color colorAt(Point2D screen) {
        Point2D local = panel.view().screenToLocal(screen);
        return panel.view().snapshot(null, null).getPixelReader().getColor((int) local.getX(), (int) local.getY());
    }

    protected static KeyCode shortcut() {
        return System.getProperty("os.name", "").startsWith("Mac") ? KeyCode.META : KeyCode.CONTROL;
    }
}
