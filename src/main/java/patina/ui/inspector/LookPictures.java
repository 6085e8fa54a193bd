package patina.ui.inspector;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.RenderException;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.DrawingQueue;
import patina.shading.LitRenderer;
import patina.shading.Quality;
import patina.shading.SurfaceMaps;
import patina.shading.View;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.inspector.control.Form;
import patina.ui.session.Images;
import patina.work.Workers;

/** Renders the small pictures in a menu of looks or on a sheet of seeds, in the background. */
final class LookPictures {
    private static final int SHOWN_SIDE = 64;
    private static final int RENDERED_SIDE = 128;

    private final Form form;
    private final DrawingQueue queue;
    private final Map<String, Picture> pictures = new HashMap<>();

    private record Picture(Graph graph, Image image) {}

    LookPictures(Form form) {
        this.form = form;
        queue = form.session().newDrawingQueue();
        form.onClose(queue::close);
    }

    /** Drops the pictures that are still waiting. */
    void restart() {
        queue.supersede();
    }

    /**
     * A view that is filled when the picture is ready, and stays empty if the graph has an error.
     *
     * @param root the whole graph with the look or the seed applied
     * @param port what to show, or nothing for the graph's result, which is lit if it is a material
     */
    ImageView of(String look, Graph root, Optional<OutputPort> port) {
        ImageView view = new ImageView();
        view.getStyleClass().add("look-picture");
        view.setFitWidth(SHOWN_SIDE);
        view.setFitHeight(SHOWN_SIDE);
        Picture known = pictures.get(look);
        if (known != null && known.graph().equals(root)) {
            view.setImage(known.image());
            return view;
        }
        Path folder = form.document().folder();
        Evaluator evaluator = form.session().renders().evaluator();
        Optional<OutputPort> shown = form.document().shown();
        // After a pause, so that a drag under an open sheet is not slowed.
        queue.refine(
                workers -> render(Plan.forEditing(root, folder), port, shown, evaluator, workers)
                        .map(Images::of),
                result -> result.ifPresent(image -> {
                    pictures.put(look, new Picture(root, image));
                    view.setImage(image);
                }));
        return view;
    }

    private static Optional<Texture> render(
            Plan plan, Optional<OutputPort> port, Optional<OutputPort> shown, Evaluator evaluator, Workers workers) {
        Optional<OutputPort> flat =
                port.or(() -> shown.filter(any -> plan.outputs().byRole().isEmpty()));
        RenderContext context = new RenderContext(plan.graph().size().within(RENDERED_SIDE), workers);
        try {
            if (flat.isPresent()) {
                return Optional.of(evaluator
                        .renderAll(plan, List.of(flat.get()), context, share -> {})
                        .get(0));
            }
            List<RenderedOutput> outputs = OutputRenderer.render(plan, evaluator, context, share -> {});
            return Optional.of(LitRenderer.render(
                    SurfaceMaps.of(outputs, workers),
                    View.DEFAULT,
                    Size.square(2 * SHOWN_SIDE),
                    Quality.FINE,
                    workers));
        } catch (RenderException e) {
            // The nodes at fault already show it.
            return Optional.empty();
        }
    }
}
