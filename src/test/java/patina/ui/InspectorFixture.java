package patina.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.ui.inspector.InspectorPanel;
import patina.ui.preview.PreviewPanel;

/** The inspector beside the preview, and the gestures that their tests share. */
public abstract class InspectorFixture extends ApplicationTest {
    @TempDir
    protected Path folder;

    protected PanelStage host;
    protected Document document;
    protected PreviewPanel preview;
    private Stage stage;

    @Override
    public void start(Stage window) {
        stage = window;
    }

    @AfterEach
    void closePanels() {
        host.close();
    }

    /** Opens the graph from a file in {@link #folder}, with some nodes selected. */
    protected void open(Graph graph, String... selected) {
        Path file = folder.resolve("graph.json");
        GraphFile.write(file, graph);
        Fx.run(() -> {
            document = Document.open(file, same -> same);
            document.select(List.of(selected));
            host = new PanelStage(document, folder.resolve("groups"));
            preview = new PreviewPanel(host.session);
            host.show(stage, 840, 640, new InspectorPanel(host.session), preview);
        });
        rest();
    }

    protected Graph graph() {
        return Fx.get(document::root);
    }

    /** A parameter as the file would have it, or "unset". */
    protected String stored(String node, String param) {
        return Optional.ofNullable(graph().node(node).params().get(param))
                .map(Json::toString)
                .orElse("unset");
    }

    protected boolean shows(String query) {
        return Fx.get(() -> visible(query).isPresent());
    }

    protected String textOf(String query) {
        return Fx.get(() -> ((Labeled) visible(query).orElseThrow()).getText());
    }

    protected Bounds boundsOf(String query) {
        rest();
        Fx.await(query + " is shown", () -> visible(query).isPresent());
        return Fx.get(() -> {
            Node node = visible(query).orElseThrow();
            node.getScene().getRoot().applyCss();
            node.getScene().getRoot().layout();
            return node.localToScreen(node.getLayoutBounds());
        });
    }

    /** A place on a control, in shares of its width and height. */
    protected Point2D on(String query, double across, double down) {
        Bounds bounds = boundsOf(query);
        return new Point2D(
                Math.rint(bounds.getMinX() + across * bounds.getWidth()),
                Math.rint(bounds.getMinY() + down * bounds.getHeight()));
    }

    /** Jumps, where TestFX would glide. */
    protected void hover(Point2D place) {
        Fx.run(() -> new Robot().mouseMove(place));
        settle();
    }

    protected void click(String query) {
        click(on(query, 0.5, 0.5), MouseButton.PRIMARY);
    }

    protected void click(Point2D place, MouseButton button) {
        hover(place);
        Fx.run(() -> new Robot().mouseClick(button));
        settle();
    }

    protected void pull(Point2D from, double dx, double dy) {
        hold(from, dx, dy);
        letGo();
    }

    /** Drags, and keeps the button down. In two moves, so that a drag is more than one event. */
    protected void hold(Point2D from, double dx, double dy) {
        hover(from);
        Fx.run(() -> new Robot().mousePress(MouseButton.PRIMARY));
        hover(from.add(Math.rint(dx / 2), Math.rint(dy / 2)));
        hover(from.add(dx, dy));
    }

    protected void letGo() {
        Fx.run(() -> new Robot().mouseRelease(MouseButton.PRIMARY));
        settle();
    }

    /** Scrolls up by so many pixels, which is the headless robot's unit. */
    protected void wheel(Point2D place, int pixels) {
        hover(place);
        Fx.run(() -> new Robot().mouseWheel(pixels));
        settle();
    }

    /** Replaces a field's text and presses Enter. */
    protected void enter(String query, String text) {
        click(query);
        Fx.run(() -> ((TextInputControl) stage.getScene().getFocusOwner()).selectAll());
        write(text, 0).type(KeyCode.ENTER);
    }

    protected void undo() {
        Fx.run(document::undo);
    }

    /** The ARGB that the window has at a place on the screen. */
    protected int pixelAt(Point2D place) {
        return Fx.get(() -> {
            Point2D local = stage.getScene().getRoot().screenToLocal(place);
            SnapshotParameters one = new SnapshotParameters();
            one.setViewport(new Rectangle2D(local.getX(), local.getY(), 1, 1));
            return stage.getScene()
                    .getRoot()
                    .snapshot(one, null)
                    .getPixelReader()
                    .getArgb(0, 0);
        });
    }

    protected void awaitPixel(Point2D place, int rgb) {
        Fx.await("the pixel at " + place + " is " + Integer.toHexString(rgb), () -> (pixelAt(place) & 0xffffff) == rgb);
    }

    private Optional<Node> visible(String query) {
        return lookup(query).queryAll().stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst();
    }

    /** A render's news, such as an error, moves the controls below it. */
    private void rest() {
        Fx.await("nothing is being rendered", () -> !host.session.renders().isBusy());
    }

    private static void settle() {
        WaitForAsyncUtils.waitForFxEvents(2);
    }
}
