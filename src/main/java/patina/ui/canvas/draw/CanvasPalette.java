package patina.ui.canvas.draw;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import patina.graph.Frame;
import patina.node.Category;
import patina.node.Names;

/**
 * Reads the canvas's colours from the style sheet. CSS cannot style what is drawn on a canvas, so each colour is taken
 * from an invisible rectangle, a swatch.
 */
public final class CanvasPalette {
    private final Group swatches = new Group();
    private final Map<Enum<?>, Color> colors = new HashMap<>();

    /** {@code changed} runs when the theme does. */
    public CanvasPalette(Runnable changed) {
        swatches.setManaged(false);
        swatches.setVisible(false);
        follow("-canvas-", CanvasColor.values(), changed);
        follow("-family-", Category.values(), changed);
        follow("-tint-", Frame.Tint.values(), changed);
    }

    /** The caller must add these to the scene, or the style sheet does not reach them. */
    public Group swatches() {
        return swatches;
    }

    /** The colour for a {@link CanvasColor}, a node type's category or a frame's tint. */
    Color of(Enum<?> key) {
        return colors.getOrDefault(key, Color.TRANSPARENT);
    }

    /**
     * How a colour looks over the background at an opacity of {@code strength}. The result is opaque, which is much
     * quicker to fill with.
     */
    public Color overBackground(Enum<?> key, double strength) {
        return of(CanvasColor.BACKGROUND).interpolate(of(key), strength);
    }

    private void follow(String prefix, Enum<?>[] keys, Runnable changed) {
        for (Enum<?> key : keys) {
            Rectangle swatch = new Rectangle(0, 0, Color.TRANSPARENT);
            swatch.setStyle("-fx-fill: " + prefix + Names.of(key));
            swatch.fillProperty().addListener((property, old, fill) -> {
                if (fill instanceof Color color) {
                    colors.put(key, color);
                    changed.run();
                }
            });
            swatches.getChildren().add(swatch);
        }
    }
}
