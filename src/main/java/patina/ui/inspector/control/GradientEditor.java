package patina.ui.inspector.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.algorithm.photo.PhotoGradient;
import patina.codec.ImageReader;
import patina.document.EditableValue;
import patina.texture.ColorGradient;
import patina.texture.ColorGradient.Stop;
import patina.ui.command.DragCancellation;
import patina.ui.command.PointKeys;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** A gradient with its stops. Click the bar to add one; drag one to move it; right-click or Delete removes it. */
final class GradientEditor {
    private static final int MAX_STOPS = 256;
    private static final double HIT_RADIUS = 7;

    private final Form form;
    private final EditableValue<ColorGradient> editable;
    private final Region bar = Layouts.styled(new Region(), "gradient-bar");
    private final Pane markers = Layouts.styled(new Pane(), "stops");
    private final VBox view;
    private int selected;
    private double grabOffset;

    GradientEditor(Form form, String id, EditableValue<ColorGradient> editable) {
        this.form = form;
        this.editable = editable;
        VBox track = Layouts.styled(new VBox(Layouts.named(bar, id + "-bar"), markers), "gradient-track");
        Buttons.explain(bar, "Click to add a stop. Drag a stop to move it; Delete or a right click removes it.");
        track.setOnMousePressed(this::press);
        track.setOnMouseDragged(this::drag);
        track.setOnMouseReleased(event -> editable.finish());
        DragCancellation.cancellable(track, form.document(), () -> {
            int before = selected;
            return () -> selected = before;
        });
        track.setOnContextMenuRequested(ContextMenuEvent::consume);
        form.observe(editable::get, gradient -> bar.setBackground(Swatches.of(gradient)));
        form.section(
                markers,
                () -> editable.get().stops().size(),
                (count, inner) -> IntStream.range(0, count)
                        .mapToObj(index -> marker(inner, id, index))
                        .toList());

        EditableValue<Stop> stop =
                editable.part(gradient -> gradient.stops().get(selectedIn(gradient)), this::replaced);
        NumberField position = NumberField.real(
                form, stop.part(Stop::position, (old, at) -> new Stop(at, old.color())), NumberField.SHARE);
        Button remove = Buttons.icon(id + "-remove", Feather.TRASH_2, "Remove this stop", this::remove);
        form.observe(() -> editable.get().stops().size() == 1, remove::setDisable);
        Region interpolation = ChoiceEditors.of(
                form,
                editable.part(ColorGradient::interpolation, (old, way) -> new ColorGradient(old.stops(), way)),
                List.of(ColorGradient.Interpolation.values()));
        interpolation.setMinWidth(Region.USE_PREF_SIZE);
        view = Layouts.stack(
                track,
                Layouts.line(
                        Layouts.field(position.titled("At"), id + "-position"),
                        remove,
                        interpolation,
                        Buttons.icon(id + "-reverse", Feather.REPEAT, "Reverse the gradient", this::reverse),
                        Buttons.icon(id + "-spread", Feather.COLUMNS, "Space the stops evenly", this::spread),
                        Buttons.icon(
                                id + "-photo",
                                Feather.IMAGE,
                                "Pick the colours of a photo, from dark to light",
                                this::pickFromPhoto)),
                ColorEditor.of(form, id, stop.part(Stop::color, (old, color) -> new Stop(old.position(), color))));
        view.getStyleClass().add("point-editor");
        view.setAccessibleText("Gradient");
        PointKeys.installSelection(view, this::selectNeighbour, this::addAfterSelected);
        PointKeys.install(view, this::remove, steps -> {
            Stop old = stop.get();
            stop.set(new Stop(NumberText.nudged(old.position(), steps.getX()), old.color()));
        });
    }

    Region view() {
        return view;
    }

    private Region marker(Form inner, String id, int index) {
        Region chip = new Region();
        StackPane marker = Layouts.named(Layouts.styled(new StackPane(chip), "stop"), id + "-stop-" + index);
        inner.observe(() -> editable.get().stops().get(index), stop -> {
            chip.setBackground(Swatches.of(stop.color().withAlpha(1)));
            marker.layoutXProperty()
                    .bind(bar.widthProperty()
                            .multiply(stop.position())
                            .subtract(marker.widthProperty().divide(2)));
        });
        inner.observe(
                () -> selectedIn(editable.get()) == index,
                chosen -> marker.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), chosen));
        return marker;
    }

    private int selectedIn(ColorGradient gradient) {
        return Math.min(selected, gradient.stops().size() - 1);
    }

    /** The selection follows the stop when it passes another. */
    private ColorGradient replaced(ColorGradient gradient, Stop stop) {
        List<Stop> stops = new ArrayList<>(gradient.stops());
        stops.set(selectedIn(gradient), stop);
        return selecting(new ColorGradient(stops, gradient.interpolation()), stop);
    }

    private ColorGradient selecting(ColorGradient gradient, Stop stop) {
        selected = gradient.stops().indexOf(stop);
        return gradient;
    }

    private double xOf(MouseEvent event) {
        return event.getX() - bar.getLayoutX();
    }

    private void press(MouseEvent event) {
        ColorGradient gradient = editable.get();
        IntToDoubleFunction offset =
                index -> xOf(event) - gradient.stops().get(index).position() * bar.getWidth();
        int nearest = IntStream.range(0, gradient.stops().size())
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(offset.applyAsDouble(index))))
                .orElseThrow();
        grabOffset = offset.applyAsDouble(nearest);
        if (Math.abs(grabOffset) <= HIT_RADIUS) {
            selected = nearest;
            if (event.isSecondaryButtonDown()) {
                remove();
            }
        } else if (event.isPrimaryButtonDown() && gradient.stops().size() < MAX_STOPS) {
            grabOffset = 0;
            editable.adjust(withStopAt(gradient, NumberText.share(xOf(event) / bar.getWidth())));
        }
        form.refresh();
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            ColorGradient gradient = editable.get();
            float at = NumberText.share((xOf(event) - grabOffset) / bar.getWidth());
            Stop dragged = gradient.stops().get(selectedIn(gradient));
            editable.adjust(replaced(gradient, new Stop(at, dragged.color())));
        }
    }

    private void selectNeighbour(int direction) {
        selected = Math.floorMod(
                selectedIn(editable.get()) + direction, editable.get().stops().size());
        form.refresh();
    }

    private void addAfterSelected() {
        ColorGradient gradient = editable.get();
        if (gradient.stops().size() < MAX_STOPS) {
            List<Float> positions =
                    gradient.stops().stream().map(Stop::position).toList();
            editable.set(withStopAt(gradient, NumberText.between(positions, selectedIn(gradient))));
        }
    }

    /** The new stop has the colour that was there, and is selected. */
    private ColorGradient withStopAt(ColorGradient gradient, float at) {
        Stop stop =
                new Stop(at, ColorEditor.parse(Swatches.hex(gradient.at(at))).orElseThrow());
        List<Stop> more =
                Stream.concat(gradient.stops().stream(), Stream.of(stop)).toList();
        return selecting(new ColorGradient(more, gradient.interpolation()), stop);
    }

    private void remove() {
        ColorGradient gradient = editable.get();
        if (gradient.stops().size() > 1) {
            List<Stop> stops = new ArrayList<>(gradient.stops());
            stops.remove(selectedIn(gradient));
            editable.set(new ColorGradient(stops, gradient.interpolation()));
        }
    }

    private void pickFromPhoto() {
        Session session = form.session();
        session.attempt(() -> session.host()
                .chooseFileToOpen(
                        "Pick a gradient from a photo", form.document().folder(), ImageReader.EXTENSIONS)
                .ifPresent(file -> PhotoGradient.of(ImageReader.read(file))
                        .ifPresentOrElse(
                                editable::set,
                                () -> form.refuse(
                                        file.getFileName() + " is transparent, so it has no colours to pick."))));
    }

    private void reverse() {
        ColorGradient gradient = editable.get();
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : gradient.stops()) {
            stops.add(0, new Stop((float) NumberText.rounded(1 - stop.position(), 1e-6), stop.color()));
        }
        selected = stops.size() - 1 - selectedIn(gradient);
        editable.set(new ColorGradient(stops, gradient.interpolation()));
    }

    /** Spaces the stops evenly. With step interpolation, the last colour needs a band of its own. */
    private void spread() {
        ColorGradient gradient = editable.get();
        int count = gradient.stops().size();
        int gaps = gradient.interpolation() == ColorGradient.Interpolation.STEP ? count : Math.max(1, count - 1);
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : gradient.stops()) {
            stops.add(new Stop(NumberText.share((double) stops.size() / gaps), stop.color()));
        }
        editable.set(new ColorGradient(stops, gradient.interpolation()));
    }
}
