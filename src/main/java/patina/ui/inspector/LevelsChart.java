package patina.ui.inspector;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.EditableValue;
import patina.graph.OutputPort;
import patina.math.Floats;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.NumberText;
import patina.ui.widget.HistogramChart;
import patina.ui.widget.Layouts;

/** The histogram of what goes into a levels node, with markers for black, the midtones and white. */
final class LevelsChart {
    static final String TYPE = "levels";

    private LevelsChart() {}

    static Region of(Form form, String id, NodeType type) {
        HistogramChart chart = Layouts.named(new HistogramChart(form.session()), "levels-histogram");
        form.onClose(chart::close);
        Supplier<Optional<OutputPort>> source =
                () -> form.sourceOf(id, type.inputs().get(0).name());
        form.watch(
                () -> source.get().stream().toList(),
                rendered -> chart.show(source.get().flatMap(rendered::picture)));

        EditableValue<Float> low = parameter(form, id, type, "in-low");
        EditableValue<Float> high = parameter(form, id, type, "in-high");
        // The midtone marker stands on the value that becomes one half.
        EditableValue<Float> middle = parameter(form, id, type, "gamma")
                .part(gamma -> Floats.lerp(low.get(), high.get(), (float) Math.pow(0.5, gamma)), (old, at) -> {
                    float share = Floats.clamp((at - low.get()) / (high.get() - low.get()), 0.01f, 0.99f);
                    return (float) NumberText.rounded(Math.log(share) / Math.log(0.5), 0.01);
                });
        Pane markers = Layouts.styled(new Pane(), "stops");
        markers.getChildren()
                .addAll(
                        marker(form, markers, middle, "midtone"),
                        marker(form, markers, low, "black"),
                        marker(form, markers, high, "white"));
        // With an automatic range the values are shares of the picture's own, which this axis does not show.
        Param<?> range = type.findParam("range").orElseThrow();
        form.observe(
                () -> EditableValue.of(form.document(), id, range).get().equals(range.defaultValue()),
                markers::setVisible);
        return Layouts.styled(new VBox(chart, markers), "gradient-track");
    }

    @SuppressWarnings("unchecked") // Names and kinds of parameters are permanent.
    private static EditableValue<Float> parameter(Form form, String id, NodeType type, String name) {
        return EditableValue.of(
                form.document(), id, (Param<Float>) type.findParam(name).orElseThrow());
    }

    private static Region marker(Form form, Pane track, EditableValue<Float> editable, String name) {
        Region marker = Layouts.named(Layouts.styled(new Region(), "level-marker"), "levels-" + name);
        form.observe(
                editable::get,
                at -> marker.layoutXProperty()
                        .bind(track.widthProperty()
                                .multiply(at)
                                .subtract(marker.widthProperty().divide(2))));
        marker.setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()) {
                double share = track.sceneToLocal(event.getSceneX(), 0).getX() / track.getWidth();
                form.session().attempt(() -> editable.adjust(NumberText.share(share)));
            }
        });
        marker.setAccessibleText(Names.label(name) + " marker");
        DragCancellation.cancellable(marker, form.document());
        // A marker cannot be removed, but Delete on it must not remove the node.
        PointKeys.install(
                marker,
                () -> {},
                steps -> form.session().attempt(() -> editable.set(NumberText.nudged(editable.get(), steps.getX()))));
        marker.setOnMouseReleased(event -> editable.finish());
        return marker;
    }
}
