package patina.ui.preview;

import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import patina.eval.Problem;
import patina.texture.Size;

/** An area that shows a picture made for it, one pixel of the picture on one of the display. */
final class PixelView extends Pane {
    private final ImageView image = new ImageView();
    private final Label message = new Label();
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);

    /** {@code resized} runs when the number of pixels has changed. */
    PixelView(String id, Runnable resized) {
        setId(id);
        getStyleClass().add("screen");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        message.setId(id + "-message");
        message.getStyleClass().add("message");
        message.setWrapText(true);
        message.setMouseTransparent(true);
        message.prefWidthProperty().bind(widthProperty());
        message.prefHeightProperty().bind(heightProperty());
        getChildren().addAll(image, message);
        layoutBoundsProperty().addListener((property, old, bounds) -> resized.run());
        scale.addListener((property, old, now) -> resized.run());
    }

    /** Pixels of the display in one of JavaFX's units. */
    double scale() {
        return scale.getValue().doubleValue();
    }

    Size pixels() {
        return new Size(side(getWidth()), side(getHeight()));
    }

    /** {@code size} is what {@link #pixels} gave; a draft that is smaller is stretched to it. */
    void show(Image picture, Size size) {
        image.setImage(picture);
        image.setFitWidth(size.width() / scale());
        image.setFitHeight(size.height() / scale());
        message.setVisible(false);
    }

    /** Says why there is no picture. */
    void explain(String reason) {
        image.setImage(null);
        message.setText(reason);
        message.setVisible(true);
    }

    static String reasonFor(Problem problem) {
        return problem.node().isEmpty()
                ? "No picture: " + problem.message()
                : "No picture, because of \"" + problem.node() + "\":\n" + problem.message();
    }

    /** How much one scroll event zooms. A notch of a wheel is 40; a trackpad sends many small steps. */
    static double zoomOf(ScrollEvent event) {
        return Math.pow(2, Math.max(-120, Math.min(120, event.getDeltaY())) / 120);
    }

    private int side(double length) {
        return (int) Math.max(1, Math.min(Size.MAX_SIDE, Math.round(length * scale())));
    }
}
