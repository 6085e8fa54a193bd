package patina.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import patina.document.Document;
import patina.document.Rendered;
import patina.export.Layer;
import patina.export.Layers;
import patina.export.MaterialOutputs;
import patina.graph.Graph;
import patina.graph.Link;
import patina.graph.Node;
import patina.material.Material;
import patina.material.MaterialRenderer;
import patina.material.Quality;
import patina.material.View;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.command.Drags;
import patina.ui.session.Host;
import patina.ui.session.Images;
import patina.ui.session.Session;
import patina.ui.widget.Backstage;
import patina.work.Workers;

/** The graph's outputs, lit on a shape. Drag to orbit, drag with Shift or the right button to move the light. */
final class MaterialView implements AutoCloseable {
    private static final double DEGREES_PER_UNIT = 0.45;

    /** While a parameter is dragged, the graph needs most of the time, so the first picture is coarse. */
    private static final double EDITING_MILLIS = 4;

    private static final double MOVING_MILLIS = 20;

    private final Document document;
    private final Host host;
    private final Consumer<Graph> drawn;
    private final Backstage backstage;
    private final RayBudget budget = new RayBudget();
    private final Screen screen = new Screen("preview-material", this::redraw);

    // Used by the backstage thread alone.
    private final LitMaps materials = new LitMaps();
    private final Enlarger enlarger = new Enlarger();

    private Graph graph;
    private Optional<List<Layer>> maps = Optional.empty();
    private List<String> mentioned = List.of();
    private View camera = View.DEFAULT;
    private boolean draft;
    private boolean dragMovesLight;
    private Point2D lastPointer = Point2D.ZERO;

    /** {@code drawn} hears of the graph whenever new pixels of it are on show. */
    MaterialView(Session session, Consumer<Graph> drawn) {
        this.document = session.document();
        this.host = session.host();
        this.drawn = drawn;
        graph = document.root();
        backstage = new Backstage(session);
        screen.setOnScroll(event -> look(view -> view.withZoom((float) (view.zoom() * Screen.zoomOf(event)))));
        screen.setOnZoom(event -> look(view -> view.withZoom((float) (view.zoom() * event.getZoomFactor()))));
        screen.setOnMousePressed(event -> lastPointer = new Point2D(event.getX(), event.getY()));
        screen.setOnMouseDragged(this::drag);
        Drags.cancellable(screen, () -> {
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

    List<Link> wanted() {
        return MaterialOutputs.of(document.root()).values().stream()
                .map(node -> Link.to(node.id()))
                .toList();
    }

    void show(Rendered rendered) {
        mentionSharedRoles(rendered.graph());
        List<Layer> layers = new ArrayList<>();
        for (Node node : MaterialOutputs.of(rendered.graph()).values()) {
            Link link = Link.to(node.id());
            Optional<Texture> texture = rendered.picture(link);
            if (texture.isEmpty()) {
                // With no problem either, the pictures were asked for before this view was shown.
                rendered.problem(link).map(Screen::reasonFor).ifPresent(this::explain);
                return;
            }
            layers.add(Layers.of(node, texture.get()));
        }
        if (layers.isEmpty()) {
            explain("A material is made of output nodes.\nWire one up and give it a role, such as color or normal.");
        } else if (!maps.equals(Optional.of(layers))) {
            boolean drafted = draft && maps.isPresent() && rendered.graph().equals(graph);
            graph = rendered.graph();
            draft = rendered.draft();
            maps = Optional.of(layers);
            if (!drafted) {
                draw(layers, EDITING_MILLIS);
            } else if (draft) {
                backstage.improve(drafting(layers, MOVING_MILLIS), showing());
            } else {
                refine(layers);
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
            redraw();
        }
    }

    /** Brings the camera and the light back. */
    void reset() {
        look(view ->
                View.DEFAULT.withShape(view.shape()).withRepeats(view.repeats()).withDepth(view.depth()));
    }

    boolean dragMovesLight() {
        return dragMovesLight;
    }

    void toggleDragMovesLight() {
        dragMovesLight = !dragMovesLight;
    }

    @Override
    public void close() {
        backstage.close();
    }

    /** Says once why an output has no effect on the picture. */
    private void mentionSharedRoles(Graph shown) {
        List<String> now = MaterialOutputs.passedOver(shown);
        now.stream().filter(message -> !mentioned.contains(message)).findFirst().ifPresent(host::tell);
        mentioned = now;
    }

    private void explain(String reason) {
        maps = Optional.empty();
        backstage.supersede();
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

    private void draw(List<Layer> layers, double millis) {
        backstage.submit(drafting(layers, millis), showing());
        // Refining a draft would only hold up the full size, which is on its way.
        if (!draft) {
            refine(layers);
        }
    }

    private Function<Workers, Supplier<Image>> drafting(List<Layer> layers, double millis) {
        View view = camera;
        Size room = screen.pixels();
        Size size = budget.sizeFor(millis, room);
        return workers -> {
            Material material = materials.quickest(layers, size, workers);
            long start = System.nanoTime();
            Texture picture = MaterialRenderer.render(material, view, size, Quality.DRAFT, workers);
            budget.note(size, System.nanoTime() - start);
            return enlarger.enlarge(picture, room);
        };
    }

    private void refine(List<Layer> layers) {
        View view = camera;
        Size room = screen.pixels();
        backstage.refine(
                workers -> {
                    Material material = materials.finest(layers, workers);
                    Image image = Images.of(MaterialRenderer.render(material, view, room, Quality.FINE, workers));
                    return () -> image;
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
