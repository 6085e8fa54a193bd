package patina.ui.preview;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import patina.json.Json;
import patina.math.Floats;
import patina.node.ParamKind;
import patina.texture.Channels;
import patina.texture.Point;
import patina.texture.Rgba;
import patina.texture.Texture;
import patina.ui.session.Session;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** Shows the value under the pointer, and is the eyedropper while a colour editor asks for one. */
final class PixelProbe {
    private final Session session;
    private final PixelView screen;
    private final Supplier<Optional<FlatScene>> scene;
    private final Label readout = Layouts.label("", "chip");
    private final Region sample = Layouts.styled(new Region(), "sample");
    private final EventHandler<KeyEvent> escape = this::escape;
    private Optional<Point2D> pointer = Optional.empty();

    private record Pixel(int x, int y, Rgba color, Channels channels) {}

    PixelProbe(Session session, PixelView screen, Supplier<Optional<FlatScene>> scene) {
        this.session = session;
        this.screen = screen;
        this.scene = scene;
        readout.setId("preview-readout");
        readout.setMouseTransparent(true);
        readout.setLayoutX(6);
        readout.setWrapText(true);
        readout.maxWidthProperty().bind(screen.widthProperty().subtract(12));
        readout.layoutYProperty()
                .bind(screen.heightProperty().subtract(readout.heightProperty()).subtract(6));
        screen.addEventFilter(MouseEvent.ANY, this::follow);
        session.colorRequest().addListener((property, old, request) -> {
            screen.setCursor(request == null ? null : Cursor.CROSSHAIR);
            Scene window = screen.getScene();
            if (window != null) {
                window.removeEventFilter(KeyEvent.KEY_PRESSED, escape);
                if (request != null) {
                    window.addEventFilter(KeyEvent.KEY_PRESSED, escape);
                }
            }
            update();
        });
    }

    Label view() {
        return readout;
    }

    void update() {
        Optional<Pixel> pixel = pixel();
        readout.setVisible(pixel.isPresent() || session.colorRequest().get() != null);
        readout.setText(pixel.map(PixelProbe::describe).orElse("Click a colour, or press Escape"));
        readout.setGraphic(pixel.isPresent() ? sample : null);
        pixel.ifPresent(found -> sample.setBackground(Swatches.of(found.color())));
    }

    private void follow(MouseEvent event) {
        pointer = Optional.of(new Point2D(event.getX(), event.getY()))
                .filter(at -> screen.isHover() && screen.contains(at));
        update();
        Consumer<Rgba> request = session.colorRequest().get();
        if (request != null && event.getEventType() == MouseEvent.MOUSE_CLICKED && event.isStillSincePress()) {
            session.colorRequest().set(null);
            pixel().filter(found -> event.getButton() == MouseButton.PRIMARY)
                    .ifPresent(found -> request.accept(eightBit(found.color())));
            event.consume();
        }
    }

    private void escape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            session.colorRequest().set(null);
            event.consume();
        }
    }

    private Optional<Pixel> pixel() {
        return pointer.flatMap(at -> scene.get().flatMap(shown -> pixelAt(shown, at.multiply(screen.scale()))));
    }

    private static Optional<Pixel> pixelAt(FlatScene shown, Point2D at) {
        PreviewViewport viewport = shown.viewport();
        Point place = viewport.placeAt(Math.floor(at.getX()) + 0.5, Math.floor(at.getY()) + 0.5);
        if (!viewport.covers(place.x()) || !viewport.covers(place.y())) {
            return Optional.empty();
        }
        Texture texture =
                shown.before().filter(before -> at.getX() < shown.split()).orElse(shown.picture());
        Rgba color = texture.pixel(index(place.x(), texture.width()), index(place.y(), texture.height()));
        return Optional.of(new Pixel(
                index(place.x(), viewport.size().width()),
                index(place.y(), viewport.size().height()),
                color,
                texture.channels()));
    }

    private static int index(float share, int side) {
        return Math.floorMod(Floats.floor(share * side), side);
    }

    /** Rounded to 8 bits, as a graph file stores it. */
    private static Rgba eightBit(Rgba color) {
        return new ParamKind.Color().read(Json.of(Swatches.hex(color)));
    }

    private static String describe(Pixel pixel) {
        Channels channels = pixel.channels();
        String values = IntStream.range(0, channels.count())
                .mapToObj(plane -> (plane == channels.colors() ? "A " : "")
                        + String.format(Locale.ROOT, "%.3f", pixel.color().in(channels, plane)))
                .collect(Collectors.joining("  "));
        return pixel.x() + ", " + pixel.y() + "    " + values
                + (channels.isColor() ? "    " + Swatches.hex(pixel.color().withAlpha(1)) : "");
    }
}
