package patina.ui.preview;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import patina.math.Floats;
import patina.ui.command.DragCancellation;
import patina.ui.widget.Layouts;

/** The line between before and after, which can be dragged. */
final class SplitBar extends Group {
    private final Region bar = Layouts.styled(new Region(), "split-bar");
    private final Label before = Layouts.label("", "chip");
    private final Label after = new Label("After");
    private double share = 0.5;

    SplitBar(PixelView screen, Runnable moved) {
        bar.setId("preview-split-bar");
        bar.prefHeightProperty().bind(screen.heightProperty());
        bar.translateXProperty().bind(bar.widthProperty().divide(-2));
        after.getStyleClass().add("chip");
        after.relocate(6, 6);
        before.setLayoutY(6);
        before.layoutXProperty().bind(before.widthProperty().negate().subtract(6));
        getChildren().addAll(before, after, bar);
        screen.widthProperty()
                .addListener((property, old, width) -> setLayoutX(Math.rint(share * width.doubleValue())));
        DoubleConsumer moveTo = place -> {
            share = place;
            setLayoutX(Math.rint(share * screen.getWidth()));
            moved.run();
        };
        setOnMouseDragged(event -> {
            moveTo.accept(Floats.saturate(
                    (float) (screen.sceneToLocal(event.getSceneX(), 0).getX() / screen.getWidth())));
            event.consume();
        });
        DragCancellation.cancellable(this, () -> {
            double old = share;
            return () -> moveTo.accept(old);
        });
    }

    /** From the left edge of the preview. */
    double share() {
        return share;
    }

    /** Hides the bar if there is no node to compare with. */
    void show(Optional<String> source) {
        setVisible(source.isPresent());
        source.ifPresent(name -> before.setText("Before: " + name));
    }
}
