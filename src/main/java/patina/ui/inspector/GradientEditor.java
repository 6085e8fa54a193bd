package patina.ui.inspector;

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
import patina.document.Setting;
import patina.texture.Ramp;
import patina.ui.command.Drags;
import patina.ui.command.PointKeys;
import patina.ui.widget.Buttons;
import patina.ui.widget.Swatches;

/** A gradient with its stops. Click the bar to add one; drag one to move it; right-click or Delete removes it. */
final class GradientEditor {
    private static final int MOST_STOPS = 256;
    private static final double REACH = 7;

    private final Form form;
    private final Setting<Ramp> setting;
    private final Region bar = Layouts.styled(new Region(), "ramp");
    private final Pane markers = Layouts.styled(new Pane(), "stops");
    private final VBox view;
    private int selected;
    private double grip;

    GradientEditor(Form form, String id, Setting<Ramp> setting) {
        this.form = form;
        this.setting = setting;
        VBox track = Layouts.styled(new VBox(Layouts.named(bar, id + "-bar"), markers), "ramp-track");
        Buttons.explain(bar, "Click to add a stop. Drag a stop to move it; Delete or a right click removes it.");
        track.setOnMousePressed(this::press);
        track.setOnMouseDragged(this::drag);
        track.setOnMouseReleased(event -> setting.finish());
        Drags.cancellable(track, form.document(), () -> {
            int before = selected;
            return () -> selected = before;
        });
        track.setOnContextMenuRequested(ContextMenuEvent::consume);
        form.observe(setting::get, ramp -> bar.setBackground(Swatches.of(ramp)));
        form.section(
                markers,
                () -> setting.get().stops().size(),
                (count, inner) -> IntStream.range(0, count)
                        .mapToObj(index -> marker(inner, id, index))
                        .toList());

        Setting<Ramp.Stop> stop = setting.part(ramp -> ramp.stops().get(selectedIn(ramp)), this::replaced);
        NumberField position = NumberField.real(
                form, stop.part(Ramp.Stop::position, (old, at) -> new Ramp.Stop(at, old.color())), NumberField.SHARE);
        Button remove = Buttons.icon(id + "-remove", Feather.TRASH_2, "Remove this stop", this::remove);
        form.observe(() -> setting.get().stops().size() == 1, remove::setDisable);
        Region interpolation = Choices.of(
                form,
                setting.part(Ramp::interpolation, (old, way) -> new Ramp(old.stops(), way)),
                List.of(Ramp.Interpolation.values()));
        interpolation.setMinWidth(Region.USE_PREF_SIZE);
        view = Layouts.stack(
                track,
                Layouts.line(
                        Layouts.named(Layouts.growing(position.titled("At")), id + "-position"),
                        remove,
                        interpolation,
                        Buttons.icon(id + "-reverse", Feather.REPEAT, "Reverse the gradient", this::reverse),
                        Buttons.icon(id + "-spread", Feather.COLUMNS, "Space the stops evenly", this::spread)),
                ColorEditor.of(
                        form, id, stop.part(Ramp.Stop::color, (old, color) -> new Ramp.Stop(old.position(), color))));
        view.getStyleClass().add("point-editor");
        PointKeys.install(view, this::remove, steps -> {
            Ramp.Stop old = stop.get();
            stop.set(new Ramp.Stop(Numerals.nudged(old.position(), steps.getX()), old.color()));
        });
    }

    Region view() {
        return view;
    }

    private Region marker(Form inner, String id, int index) {
        Region chip = new Region();
        StackPane marker = Layouts.named(Layouts.styled(new StackPane(chip), "stop"), id + "-stop-" + index);
        inner.observe(() -> setting.get().stops().get(index), stop -> {
            chip.setBackground(Swatches.of(stop.color().withAlpha(1)));
            marker.layoutXProperty()
                    .bind(bar.widthProperty()
                            .multiply(stop.position())
                            .subtract(marker.widthProperty().divide(2)));
        });
        inner.observe(
                () -> selectedIn(setting.get()) == index,
                chosen -> marker.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), chosen));
        return marker;
    }

    private int selectedIn(Ramp ramp) {
        return Math.min(selected, ramp.stops().size() - 1);
    }

    /** The selection follows the stop when it passes another. */
    private Ramp replaced(Ramp ramp, Ramp.Stop stop) {
        List<Ramp.Stop> stops = new ArrayList<>(ramp.stops());
        stops.set(selectedIn(ramp), stop);
        return selecting(new Ramp(stops, ramp.interpolation()), stop);
    }

    private Ramp selecting(Ramp ramp, Ramp.Stop stop) {
        selected = ramp.stops().indexOf(stop);
        return ramp;
    }

    private double xOf(MouseEvent event) {
        return event.getX() - bar.getLayoutX();
    }

    private void press(MouseEvent event) {
        Ramp ramp = setting.get();
        IntToDoubleFunction offset =
                index -> xOf(event) - ramp.stops().get(index).position() * bar.getWidth();
        int nearest = IntStream.range(0, ramp.stops().size())
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(offset.applyAsDouble(index))))
                .orElseThrow();
        grip = offset.applyAsDouble(nearest);
        if (Math.abs(grip) <= REACH) {
            selected = nearest;
            if (event.isSecondaryButtonDown()) {
                remove();
            }
        } else if (event.isPrimaryButtonDown() && ramp.stops().size() < MOST_STOPS) {
            grip = 0;
            float at = Numerals.share(xOf(event) / bar.getWidth());
            Ramp.Stop stop = new Ramp.Stop(
                    at, ColorEditor.parse(Swatches.hex(ramp.at(at))).orElseThrow());
            setting.adjust(selecting(
                    new Ramp(
                            Stream.concat(ramp.stops().stream(), Stream.of(stop))
                                    .toList(),
                            ramp.interpolation()),
                    stop));
        }
        form.refresh();
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            Ramp ramp = setting.get();
            float at = Numerals.share((xOf(event) - grip) / bar.getWidth());
            setting.adjust(replaced(
                    ramp, new Ramp.Stop(at, ramp.stops().get(selectedIn(ramp)).color())));
        }
    }

    private void remove() {
        Ramp ramp = setting.get();
        if (ramp.stops().size() > 1) {
            List<Ramp.Stop> stops = new ArrayList<>(ramp.stops());
            stops.remove(selectedIn(ramp));
            setting.set(new Ramp(stops, ramp.interpolation()));
        }
    }

    private void reverse() {
        Ramp ramp = setting.get();
        List<Ramp.Stop> stops = new ArrayList<>();
        ramp.stops()
                .forEach(stop ->
                        stops.add(0, new Ramp.Stop((float) Numerals.rounded(1 - stop.position(), 1e-6), stop.color())));
        selected = stops.size() - 1 - selectedIn(ramp);
        setting.set(new Ramp(stops, ramp.interpolation()));
    }

    /** With steps, the last colour needs room of its own. */
    private void spread() {
        Ramp ramp = setting.get();
        int count = ramp.stops().size();
        int gaps = ramp.interpolation() == Ramp.Interpolation.STEP ? count : Math.max(1, count - 1);
        setting.set(new Ramp(
                IntStream.range(0, count)
                        .mapToObj(index -> new Ramp.Stop(
                                Numerals.share((double) index / gaps),
                                ramp.stops().get(index).color()))
                        .toList(),
                ramp.interpolation()));
    }
}
