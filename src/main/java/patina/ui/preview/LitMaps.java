package patina.ui.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patina.export.Layer;
import patina.material.Material;
import patina.texture.AreaAverage;
import patina.texture.Frame;
import patina.texture.Size;
import patina.work.Workers;

/** Makes layers into materials, and keeps what it made of the last ones. For one thread. */
final class LitMaps {
    private List<Layer> layers = List.of();
    private int side;
    private final Map<Layer, Layer> shrunk = new HashMap<>();
    private @Nullable Material small;
    private @Nullable Material full;

    /** Of maps no finer than a picture of this size can show, which is quick at any size of graph. */
    Material quickest(List<Layer> wanted, Size picture, Workers workers) {
        turnTo(wanted);
        if (full != null) {
            return full;
        }
        int needed = Integer.highestOneBit(2 * Math.max(picture.width(), picture.height()));
        if (needed != side) {
            side = needed;
            shrunk.clear();
            small = null;
        }
        if (small == null) {
            small = Material.of(
                    layers.stream()
                            .map(layer -> shrunk.computeIfAbsent(layer, whole -> shrink(whole, workers)))
                            .toList(),
                    workers);
        }
        return small;
    }

    Material finest(List<Layer> wanted, Workers workers) {
        turnTo(wanted);
        if (full == null) {
            full = Material.of(layers, workers);
        }
        return full;
    }

    private void turnTo(List<Layer> wanted) {
        if (!wanted.equals(layers)) {
            layers = wanted;
            shrunk.keySet().retainAll(wanted);
            small = null;
            full = null;
        }
    }

    private Layer shrink(Layer layer, Workers workers) {
        Frame frame = new Frame(layer.texture().size().within(side), workers);
        return new Layer(layer.id(), layer.role(), layer.convention(), AreaAverage.resize(layer.texture(), frame));
    }
}
