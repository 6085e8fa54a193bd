package patina.ui.inspector.control;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import patina.document.EditableValue;
import patina.node.Names;
import patina.node.Range;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.ui.command.DragCancellation;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** The colour picker: saturation and brightness on a square, hue on a strip, and HSV and RGBA as numbers. */
final class ColorSquare {
    private static final List<String> CHANNELS = List.of("R", "G", "B", "A");
    private static final Range DEGREES = new Range(0, 360, 0, 360, Range.Unit.ANGLE);
    private static final Paint PALE = LinearGradient.valueOf("to right, white, rgba(255,255,255,0)");
    private static final Paint DARK = LinearGradient.valueOf("to top, black, transparent");
    private static final Paint HUES = LinearGradient.valueOf("to bottom, red, yellow, lime, cyan, blue, magenta, red");

    private final EditableValue<Rgba> editable;
    private final Pane square = Layouts.growing(Layouts.styled(new Pane(), "color-square"));
    private final Pane strip = Layouts.styled(new Pane(), "hue-strip");
    private final HBox view;

    // Kept apart from the colour, which forgets its hue when it is grey and its saturation when it is black.
    private final DoubleProperty hue = new SimpleDoubleProperty();
    private final DoubleProperty saturation = new SimpleDoubleProperty();
    private final DoubleProperty brightness = new SimpleDoubleProperty();

    ColorSquare(Form form, String id, EditableValue<Rgba> editable) {
        this.editable = editable;
        Circle spot = marker(square, id + "-square", event -> {
            saturation.set(NumberText.share(event.getX() / square.getWidth()));
            brightness.set(1 - NumberText.share(event.getY() / square.getHeight()));
        });
        spot.centerXProperty().bind(square.widthProperty().multiply(saturation));
        spot.centerYProperty()
                .bind(square.heightProperty().subtract(square.heightProperty().multiply(brightness)));
        Circle ring =
                marker(strip, id + "-hue", event -> hue.set(360 * NumberText.share(event.getY() / strip.getHeight())));
        ring.centerXProperty().bind(strip.widthProperty().divide(2));
        ring.centerYProperty().bind(strip.heightProperty().multiply(hue).divide(360));
        strip.setBackground(Swatches.layers(HUES));
        square.backgroundProperty()
                .bind(hue.map(angle -> Swatches.layers(Color.hsb(angle.doubleValue(), 1, 1), PALE, DARK)));
        form.observe(editable::get, this::follow);
        List.of(square, strip)
                .forEach(area -> DragCancellation.cancellable(area, form.document(), this::markerRestorer));
        VBox numbers = Layouts.styled(new VBox(), "channels");
        for (int plane = 0; plane < CHANNELS.size(); plane++) {
            NumberField field =
                    NumberField.real(form, channel(plane), NumberField.SHARE).titled(CHANNELS.get(plane));
            numbers.getChildren().add(Layouts.named(field, id + "-" + Names.fold(CHANNELS.get(plane))));
        }
        VBox hsv = Layouts.styled(
                new VBox(
                        Layouts.named(
                                NumberField.real(form, component(hue), DEGREES).titled("H"), id + "-h"),
                        Layouts.named(
                                NumberField.real(form, component(saturation), NumberField.SHARE)
                                        .titled("S"),
                                id + "-s"),
                        Layouts.named(
                                NumberField.real(form, component(brightness), NumberField.SHARE)
                                        .titled("V"),
                                id + "-v")),
                "channels");
        view = Layouts.line(square, strip, hsv, numbers);
        // The hue of a grey changes nothing in the document, and its field must still follow.
        List.of(hue, saturation)
                .forEach(part -> part.addListener((property, old, now) -> Platform.runLater(form::refresh)));
    }

    Region view() {
        return view;
    }

    private EditableValue<Float> channel(int plane) {
        return editable.part(
                color -> color.in(Channels.RGBA, plane),
                (old, value) -> new Rgba(
                        plane == 0 ? value : old.red(), plane == 1 ? value : old.green(),
                        plane == 2 ? value : old.blue(), plane == 3 ? value : old.alpha()));
    }

    private EditableValue<Float> component(DoubleProperty part) {
        return editable.part(
                color -> (float) NumberText.rounded(part.get(), part.equals(hue) ? 0.1 : 0.001), (old, value) -> {
                    part.set(value);
                    return picked().withAlpha(old.alpha());
                });
    }

    private Circle marker(Pane area, String id, Consumer<MouseEvent> move) {
        Circle marker = Layouts.styled(new Circle(4.5), "color-marker");
        marker.setManaged(false);
        area.setId(id);
        area.getChildren().add(marker);
        EventHandler<MouseEvent> pick = event -> {
            if (event.isPrimaryButtonDown()) {
                move.accept(event);
                editable.adjust(picked().withAlpha(editable.get().alpha()));
            }
        };
        area.setOnMousePressed(pick);
        area.setOnMouseDragged(pick);
        area.setOnMouseReleased(event -> editable.finish());
        return marker;
    }

    private Runnable markerRestorer() {
        double oldHue = hue.get();
        double oldSaturation = saturation.get();
        double oldBrightness = brightness.get();
        return () -> {
            hue.set(oldHue);
            saturation.set(oldSaturation);
            brightness.set(oldBrightness);
        };
    }

    /** In 8 bits, so that the file has it in hexadecimal. */
    private Rgba picked() {
        Color color = Color.hsb(hue.get(), saturation.get(), brightness.get());
        return Rgba.hex(byteOf(color.getRed()) << 16 | byteOf(color.getGreen()) << 8 | byteOf(color.getBlue()));
    }

    private static int byteOf(double part) {
        return (int) Math.round(part * 255);
    }

    private void follow(Rgba value) {
        if (!value.withAlpha(1).equals(picked())) {
            Color color = Swatches.color(value);
            hue.set(color.getSaturation() > 0 ? color.getHue() : hue.get());
            saturation.set(color.getBrightness() > 0 ? color.getSaturation() : saturation.get());
            brightness.set(color.getBrightness());
        }
    }
}
