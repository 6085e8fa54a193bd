package patina.ui.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patina.export.RenderedOutput;
import patina.shading.SurfaceMaps;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/** Makes layers into materials, and keeps what it made of the last ones. For one thread. */
final class MaterialCache {
    private List<RenderedOutput> outputs = List.of();
    private int side;
    private final Map<RenderedOutput, RenderedOutput> shrunk = new HashMap<>();
    private @Nullable SurfaceMaps small;
    private @Nullable SurfaceMaps full;

    /** Of maps no finer than a picture of this size can show, which is quick at any size of graph. */
    SurfaceMaps quickest(List<RenderedOutput> wanted, Size picture, Workers workers) {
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
            small = SurfaceMaps.of(
                    outputs.stream()
                            .map(output -> shrunk.computeIfAbsent(output, whole -> shrink(whole, workers)))
                            .toList(),
                    workers);
        }
        return small;
    }

    SurfaceMaps finest(List<RenderedOutput> wanted, Workers workers) {
        turnTo(wanted);
        if (full == null) {
            full = SurfaceMaps.of(outputs, workers);
        }
        return full;
    }

    private void turnTo(List<RenderedOutput> wanted) {
        if (!wanted.equals(outputs)) {
            outputs = wanted;
            shrunk.keySet().retainAll(wanted);
            small = null;
            full = null;
        }
    }

    private RenderedOutput shrink(RenderedOutput output, Workers workers) {
        RenderContext context = new RenderContext(output.texture().size().within(side), workers);
        return new RenderedOutput(
                output.id(), output.role(), output.convention(), AreaAverage.resize(output.texture(), context));
    }
}
