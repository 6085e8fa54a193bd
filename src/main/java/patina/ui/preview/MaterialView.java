package patina.ui.preview;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.Rendered;
import patina.export.Layer;
import patina.graph.Graph;
import patina.graph.Link;
import patina.graph.Node;
import patina.material.Material;
import patina.material.MaterialRenderer;
import patina.material.Quality;
import patina.material.View;
import patina.ops.graph.OutputNode;
import patina.ops.graph.Role;
import patina.texture.AreaAverage;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.session.Images;
import patina.ui.session.Session;
import patina.ui.widget.Backstage;
import patina.work.Workers;

/** The graph's outputs, lit on a shape. Drag to orbit, drag with Shift or the right button to move the light. */
final class MaterialView implements AutoCloseable {
    private static final double DEGREES_PER_UNIT = 0.45;

    /** The maps of a first picture are shrunk to this, which is quick at any size of graph. */
    private static final int DRAFT_SIDE = 256;

    /** While a parameter is dragged, the graph needs most of the time, so the first picture is coarse. */
    private static final int EDITING_RAYS_PER_THREAD = 6_000;

    private static final int ORBITING_RAYS_PER_THREAD = 24_000;

    private final Document document;
    private final Consumer<Graph> drawn;
    private final Backstage backstage;
    private final int threads;
    private final Screen screen = new Screen("preview-material", this::redraw);

    private Graph graph;
    private Optional<Maps> maps = Optional.empty();
    private View camera = View.DEFAULT;
    private boolean draft;
    private boolean dragMovesLight;
    private Point2D lastPointer = Point2D.ZERO;

    /** Layers, and the materials made from them so far. Only the view's own thread makes or reads those. */
    private static final class Maps {
        private final List<Layer> layers;
        private @Nullable Material small;
        private @Nullable Material full;

        Maps(List<Layer> layers) {
            this.layers = layers;
        }

        Material quickest(Workers workers) {
            if (full != null) {
                return full;
            }
            if (small == null) {
                small = Material.of(
                        layers.stream().map(layer -> shrunk(layer, workers)).toList(), workers);
            }
            return small;
        }

        Material finest(Workers workers) {
            if (full == null) {
                full = Material.of(layers, workers);
            }
            return full;
        }

        private static Layer shrunk(Layer layer, Workers workers) {
            Frame frame = new Frame(layer.texture().size().within(DRAFT_SIDE), workers);
            return new Layer(layer.id(), layer.role(), layer.convention(), AreaAverage.resize(layer.texture(), frame));
        }
    }

    /** {@code drawn} hears of the graph whenever new pixels of it are on show. */
    MaterialView(Session session, Consumer<Graph> drawn) {
        this.document = session.document();
        this.drawn = drawn;
        graph = document.root();
        backstage = new Backstage(session);
        threads = session.renders().workers().threads();
        screen.setOnScroll(event -> look(view -> view.withZoom((float) (view.zoom() * Screen.zoomOf(event)))));
        screen.setOnZoom(event -> look(view -> view.withZoom((float) (view.zoom() * event.getZoomFactor()))));
        screen.setOnMousePressed(event -> lastPointer = new Point2D(event.getX(), event.getY()));
        screen.setOnMouseDragged(this::drag);
        screen.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                reset();
            }
        });
    }

    /** The output nodes that are part of the material: the first that is wired, for each role. */
    static Map<Role, Node> outputsOf(Graph graph) {
        Map<Role, Node> outputs = new EnumMap<>(Role.class);
        graph.body().ofType(OutputNode.TYPE).stream()
                .filter(node -> !node.inputs().isEmpty())
                .forEach(node -> outputs.putIfAbsent(node.value(OutputNode.TYPE.role), node));
        outputs.remove(Role.OTHER);
        return outputs;
    }

    Region view() {
        return screen;
    }

    List<Link> wanted() {
        return outputsOf(document.root()).values().stream()
                .map(node -> Link.to(node.id()))
                .toList();
    }

    void show(Rendered rendered) {
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<Role, Node> output : outputsOf(rendered.graph()).entrySet()) {
            Node node = output.getValue();
            Link link = Link.to(node.id());
            Optional<Texture> texture = rendered.picture(link);
            if (texture.isEmpty()) {
                // With no problem either, the pictures were asked for before this view was shown.
                rendered.problem(link).map(Screen::reasonFor).ifPresent(this::explain);
                return;
            }
            layers.add(new Layer(node.id(), output.getKey(), node.value(OutputNode.TYPE.convention), texture.get()));
        }
        if (layers.isEmpty()) {
            explain("A material is made of output nodes.\nWire one up and give it a role, such as color or normal.");
        } else if (maps.filter(old -> old.layers.equals(layers)).isEmpty()) {
            boolean drafted = draft && maps.isPresent() && rendered.graph().equals(graph);
            graph = rendered.graph();
            draft = rendered.draft();
            maps = Optional.of(new Maps(layers));
            if (drafted && !draft) {
                refine(maps.get());
            } else {
                draw(maps.get(), draftSize(EDITING_RAYS_PER_THREAD));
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
        maps.ifPresent(current -> draw(current, draftSize(ORBITING_RAYS_PER_THREAD)));
    }

    private Size draftSize(int raysPerThread) {
        Size room = screen.pixels();
        double shrink = Math.sqrt((double) raysPerThread * threads / room.pixels());
        return room.within((int) Math.ceil(shrink * Math.max(room.width(), room.height())));
    }

    private void draw(Maps current, Size draftSize) {
        backstage.submit(drawing(current::quickest, draftSize, Quality.DRAFT), showing());
        // Refining a draft would only hold up the full size, which is on its way.
        if (!draft) {
            refine(current);
        }
    }

    private void refine(Maps current) {
        backstage.refine(drawing(current::finest, screen.pixels(), Quality.FINE), showing());
    }

    private Function<Workers, Image> drawing(Function<Workers, Material> material, Size size, Quality quality) {
        View view = camera;
        Size room = screen.pixels();
        return workers ->
                Images.stretched(MaterialRenderer.render(material.apply(workers), view, size, quality, workers), room);
    }

    private Consumer<Image> showing() {
        Graph shown = graph;
        Size size = screen.pixels();
        return image -> {
            if (maps.isPresent()) {
                screen.show(image, size);
                drawn.accept(shown);
            }
        };
    }
}
