package patina.ui.preview;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.DrawingQueue;
import patina.live.RenderedPictures;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.command.DragCancellation;
import patina.ui.session.Images;
import patina.ui.session.Session;
import patina.ui.widget.HistogramChart;

/** The 2D view: one texture, which can be panned, zoomed, tiled and compared. */
final class FlatView implements AutoCloseable {
    private final Consumer<Graph> drawn;
    private final DrawingQueue queue;
    private final PixelView screen = new PixelView("preview-picture", this::redraw);
    private final FlatScene.Reductions reductions;
    private final SplitBar splitBar = new SplitBar(screen, this::redraw);
    private final HandleLayer handles;
    private final PixelProbe probe;
    private final HistogramChart histogram;
    private final ReadOnlyDoubleWrapper zoom = new ReadOnlyDoubleWrapper(1);

    private Graph graph;
    private Optional<Texture> picture = Optional.empty();
    private Optional<Texture> before = Optional.empty();
    private Optional<FlatScene> scene = Optional.empty();
    private Channel channel = Channel.ALL;
    private boolean tiled;
    private Point2D lastPointer = Point2D.ZERO;

    /** Empty while the picture is fitted to the panel. */
    private Optional<PreviewViewport> chosen = Optional.empty();

    /** {@code drawn} hears of the graph whenever new pixels of it are on show. */
    FlatView(Session session, Consumer<Graph> drawn) {
        this.drawn = drawn;
        graph = session.document().root();
        queue = session.newDrawingQueue();
        reductions = new FlatScene.Reductions(session.renders().memory());
        handles = new HandleLayer(session, screen, this::viewport);
        probe = new PixelProbe(session, screen, () -> scene);
        histogram = new HistogramChart(session);
        histogram.setId("preview-histogram");
        histogram.setVisible(false);
        histogram.setMouseTransparent(true);
        histogram
                .layoutXProperty()
                .bind(screen.widthProperty().subtract(histogram.widthProperty()).subtract(6));
        histogram
                .layoutYProperty()
                .bind(screen.heightProperty()
                        .subtract(histogram.heightProperty())
                        .subtract(32));
        splitBar.show(Optional.empty());
        screen.getChildren().addAll(splitBar, histogram, handles, probe.view());
        screen.setOnScroll(event -> zoomTo(viewport().zoom() * PixelView.zoomOf(event), event.getX(), event.getY()));
        screen.setOnZoom(event -> zoomTo(viewport().zoom() * event.getZoomFactor(), event.getX(), event.getY()));
        screen.setOnMousePressed(event -> lastPointer = new Point2D(event.getX(), event.getY()));
        screen.setOnMouseDragged(this::pan);
        DragCancellation.cancellable(screen, () -> {
            Optional<PreviewViewport> old = chosen;
            return () -> {
                chosen = old;
                redraw();
            };
        });
        screen.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && !handles.addPoint(new Point2D(event.getX(), event.getY()))) {
                fit();
            }
        });
    }

    Region view() {
        return screen;
    }

    ReadOnlyDoubleProperty zoom() {
        return zoom.getReadOnlyProperty();
    }

    void show(RenderedPictures rendered, Optional<OutputPort> output, Optional<OutputPort> earlier) {
        if (output.isPresent() && !rendered.outcomes().containsKey(output.get())) {
            return;
        }
        graph = rendered.graph();
        picture = output.flatMap(rendered::picture);
        before = earlier.flatMap(rendered::picture).filter(texture -> picture.isPresent());
        splitBar.show(earlier.filter(source -> before.isPresent()).map(OutputPort::toString));
        if (picture.isEmpty()) {
            screen.explain(output.flatMap(rendered::problem)
                    .map(PixelView::reasonFor)
                    .orElse("Select a node to see its picture here."));
        }
        redraw();
    }

    /** Lets go of the textures, which may be large, while the view is out of sight. */
    void release() {
        if (picture.isPresent()) {
            picture = Optional.empty();
            before = Optional.empty();
            redraw();
            reductions.clear();
        }
    }

    /** Handles follow the document at once, without waiting for a picture. */
    void followDocument(boolean showsHandles) {
        handles.setVisible(showsHandles);
        handles.update();
    }

    Channel channel() {
        return channel;
    }

    void setChannel(Channel other) {
        channel = other;
        redraw();
    }

    boolean isTiled() {
        return tiled;
    }

    void toggleTiling() {
        tiled = !tiled;
        fit();
    }

    boolean showsHistogram() {
        return histogram.isVisible();
    }

    void toggleHistogram() {
        histogram.setVisible(!histogram.isVisible());
        redraw();
    }

    void fit() {
        chosen = Optional.empty();
        redraw();
    }

    /** About the middle of the panel. */
    void zoomTo(double wanted) {
        zoomTo(wanted, screen.getWidth() / 2, screen.getHeight() / 2);
    }

    @Override
    public void close() {
        queue.close();
        reductions.close();
        histogram.close();
    }

    private PreviewViewport viewport() {
        Size area = screen.pixels();
        return chosen.map(old -> old.adapted(area.width(), area.height(), graph.size()))
                .orElseGet(() -> PreviewViewport.fitted(area.width(), area.height(), graph.size(), tiled));
    }

    private void zoomTo(double wanted, double x, double y) {
        chosen = Optional.of(viewport().zoomedTo(wanted, x * screen.scale(), y * screen.scale()));
        redraw();
    }

    private void pan(MouseEvent event) {
        Point2D pointer = new Point2D(event.getX(), event.getY());
        Point2D moved = pointer.subtract(lastPointer).multiply(screen.scale());
        lastPointer = pointer;
        chosen = Optional.of(viewport().panned(moved.getX(), moved.getY()));
        redraw();
    }

    private void redraw() {
        PreviewViewport viewport = viewport();
        int split = (int) Math.round(splitBar.share() * viewport.width());
        Optional<FlatScene> next = picture.map(texture -> new FlatScene(texture, before, split, channel, viewport));
        if (!next.equals(scene)) {
            scene = next;
            next.ifPresentOrElse(this::paint, queue::supersede);
        }
        histogram.show(picture.filter(texture -> histogram.isVisible()).map(channel::of));
        zoom.set(viewport.zoom());
        handles.update();
        probe.update();
    }

    private void paint(FlatScene wanted) {
        Graph shown = graph;
        Size size = new Size(wanted.viewport().width(), wanted.viewport().height());
        Consumer<Image> show = image -> {
            if (scene.isPresent()) {
                screen.show(image, size);
                drawn.accept(shown);
            }
        };
        queue.submit(workers -> Images.of(size, wanted.paint(reductions, workers)), show);
        if (!wanted.isExactWith(reductions)) {
            queue.refine(
                    workers -> {
                        wanted.reduce(reductions, workers);
                        return Images.of(size, wanted.paint(reductions, workers));
                    },
                    show);
        }
    }
}
