package patina.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import patina.document.Document;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.export.RenderedOutput;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.DrawingQueue;
import patina.live.RenderedPictures;
import patina.nodes.graph.Role;
import patina.shading.Implausibility;
import patina.shading.Lighting;
import patina.shading.LitRenderer;
import patina.shading.Quality;
import patina.shading.SurfaceMaps;
import patina.shading.View;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.command.DragCancellation;
import patina.ui.session.Host;
import patina.ui.session.Images;
import patina.ui.session.Session;
import patina.work.Workers;

/** A material, lit on a shape. Drag to orbit, drag with Shift or the right button to move the light. */
final class MaterialView implements AutoCloseable {
    private static final double DEGREES_PER_UNIT = 0.45;

    private static final double MOVING_MILLIS = 20;

    /** Maps up to this side are drafts that will soon be replaced, so they are not worth lighting finely. */
    private static final int COARSE_SIDE = 512;

    private final Document document;
    private final Host host;
    private final Consumer<Graph> drawn;
    private final DrawingQueue queue;

    /** For reading a panorama, which the next picture must neither wait for nor replace. */
    private final DrawingQueue files;

    private final MaterialNotices notices = new MaterialNotices(this::look);
    private final RayBudget budget = new RayBudget();
    private final PixelView screen = new PixelView("preview-material", this::redraw);

    // Used by the drawing queue alone.
    private final MaterialCache materials;
    private final DraftEnlarger enlarger = new DraftEnlarger();

    private Graph graph;
    private Optional<List<RenderedOutput>> maps = Optional.empty();
    private List<String> toldWarnings = List.of();
    private View camera = View.DEFAULT;
    private boolean draft;
    private boolean coarse;
    private boolean dragMovesLight;
    private Point2D lastPointer = Point2D.ZERO;

    /** {@code drawn} hears of the graph whenever new pixels of it are on show. */
    MaterialView(Session session, Consumer<Graph> drawn) {
        this.document = session.document();
        this.host = session.host();
        this.drawn = drawn;
        graph = document.root();
        materials = new MaterialCache(session.renders().memory());
        queue = session.newDrawingQueue();
        files = session.newDrawingQueue();
        notices.addTo(screen);
        screen.setOnScroll(event -> look(view -> view.withZoom((float) (view.zoom() * PixelView.zoomOf(event)))));
        screen.setOnZoom(event -> look(view -> view.withZoom((float) (view.zoom() * event.getZoomFactor()))));
        screen.setOnMousePressed(event -> lastPointer = new Point2D(event.getX(), event.getY()));
        screen.setOnMouseDragged(this::drag);
        DragCancellation.cancellable(screen, () -> {
            View old = camera;
            return () -> look(view -> old);
        });
        screen.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                reset();
            }
        });
    }

    Region view() {
        return screen;
    }

    /**
     * The ports behind the material at one port, or else the graph's. Finding out which maps a material has would take
     * a plan at each step of a drag, so all are asked for. One that it lacks costs nothing.
     */
    List<OutputPort> wanted(Optional<OutputPort> subject) {
        if (subject.isPresent()) {
            return withMaps(subject.get()).toList();
        }
        return GraphOutputs.outline(document.root()).all().stream()
                .filter(output -> output.role() != Role.OTHER)
                .flatMap(output -> withMaps(output.port()))
                .toList();
    }

    void show(RenderedPictures rendered, Optional<OutputPort> subject) {
        Optional<String> failure = subject.flatMap(rendered::problem).map(PixelView::reasonFor);
        if (failure.isPresent()) {
            explain(failure.get());
            return;
        }
        GraphOutputs shown =
                subject.map(port -> GraphOutputs.ofPort(rendered.plan(), port)).orElseGet(rendered.plan()::outputs);
        if (subject.isEmpty()) {
            warnOfSharedRoles(shown);
        }
        List<RenderedOutput> outputs = new ArrayList<>();
        for (GraphOutput output : shown.byRole().values()) {
            Optional<Texture> texture = rendered.picture(output.port());
            if (texture.isEmpty()) {
                // With no problem either, the pictures were asked for before this view was shown.
                rendered.problem(output.port()).map(PixelView::reasonFor).ifPresent(this::explain);
                return;
            }
            outputs.add(RenderedOutput.of(output, texture.get()));
        }
        if (outputs.isEmpty()) {
            explain(
                    subject.isPresent() || shown.hasEmptyMaterial()
                            ? "This material has no map yet.\nWire a picture to its material node."
                            : "A material is made of output nodes.\nWire a material to one, or give it a role.");
        } else if (!maps.equals(Optional.of(outputs))) {
            boolean sharper = maps.isPresent() && rendered.graph().equals(graph) && draft;
            graph = rendered.graph();
            draft = rendered.draft();
            coarse = draft && rendered.size().equals(rendered.size().within(COARSE_SIDE));
            maps = Optional.of(outputs);
            if (!sharper) {
                budget.noteRender(rendered.nanos());
                draw(outputs, budget.millisWhileEditing());
            } else if (coarse) {
                queue.improve(drafting(outputs, MOVING_MILLIS), showing());
            } else {
                refine(outputs);
            }
        }
    }

    View camera() {
        return camera;
    }

    void look(UnaryOperator<View> change) {
        View changed = change.apply(camera);
        if (!changed.equals(camera)) {
            camera = changed;
            notices.follow(camera.display());
            redraw();
        }
    }

    /** Brings the camera and the light back. */
    void reset() {
        look(View::reset);
    }

    /** Asks for a panorama, and gives it to {@code chosen} once it has been read. */
    void choosePanorama(Consumer<Lighting> chosen) {
        host.chooseFileToOpen("Choose an environment", document.folder(), Lighting.EXTENSIONS)
                .ifPresent(file -> files.<Runnable>submit(
                        workers -> {
                            try {
                                Lighting lighting = Lighting.read(file);
                                return () -> chosen.accept(lighting);
                            } catch (FileException e) {
                                return () -> host.refuse(String.valueOf(e.getMessage()));
                            }
                        },
                        Runnable::run));
    }

    boolean dragMovesLight() {
        return dragMovesLight;
    }

    void toggleDragMovesLight() {
        dragMovesLight = !dragMovesLight;
    }

    @Override
    public void close() {
        queue.close();
        files.close();
        materials.close();
    }

    private static Stream<OutputPort> withMaps(OutputPort port) {
        return Stream.concat(Stream.of(port), Role.MAPS.stream().map(port::map));
    }

    /** Says once why an output has no effect on the picture. */
    private void warnOfSharedRoles(GraphOutputs shown) {
        List<String> now = shown.passedOver();
        now.stream()
                .filter(message -> !toldWarnings.contains(message))
                .findFirst()
                .ifPresent(host::refuse);
        toldWarnings = now;
    }

    private void explain(String reason) {
        maps = Optional.empty();
        queue.supersede();
        notices.warn(List.of());
        screen.explain(reason);
    }

    private void drag(MouseEvent event) {
        float right = (float) ((event.getX() - lastPointer.getX()) * DEGREES_PER_UNIT);
        float down = (float) ((event.getY() - lastPointer.getY()) * DEGREES_PER_UNIT);
        lastPointer = new Point2D(event.getX(), event.getY());
        boolean light = dragMovesLight != (event.isShiftDown() || event.isSecondaryButtonDown());
        look(view -> light
                ? view.withLight(view.lightYaw() + right, view.lightPitch() - down)
                : view.withOrbit(view.yaw() - right, view.pitch() + down));
    }

    private void redraw() {
        maps.ifPresent(current -> draw(current, MOVING_MILLIS));
    }

    private void draw(List<RenderedOutput> outputs, double millis) {
        queue.submit(drafting(outputs, millis), showing());
        if (!coarse) {
            refine(outputs);
        }
    }

    private Function<Workers, Supplier<Image>> drafting(List<RenderedOutput> outputs, double millis) {
        View view = camera;
        Size area = screen.pixels();
        Size size = budget.sizeFor(millis, area);
        return workers -> {
            SurfaceMaps material = materials.quickest(outputs, size, workers);
            long start = System.nanoTime();
            Texture picture = LitRenderer.render(material, view, size, Quality.DRAFT, workers);
            budget.note(size, System.nanoTime() - start);
            return enlarger.enlarge(picture, area);
        };
    }

    private void refine(List<RenderedOutput> outputs) {
        View view = camera;
        Size area = screen.pixels();
        queue.refine(
                workers -> {
                    SurfaceMaps material = materials.finest(outputs, workers);
                    Image image = Images.of(LitRenderer.render(material, view, area, Quality.FINE, workers));
                    List<String> warnings = Implausibility.warnings(material);
                    return () -> {
                        notices.warn(warnings);
                        return image;
                    };
                },
                showing());
    }

    private Consumer<Supplier<Image>> showing() {
        Graph shown = graph;
        Size size = screen.pixels();
        return image -> {
            if (maps.isPresent()) {
                screen.show(image.get(), size);
                drawn.accept(shown);
            }
        };
    }
}
