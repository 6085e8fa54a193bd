package patina.ui.preview;

import java.util.List;
import java.util.function.ToLongFunction;
import patina.export.RenderedOutput;
import patina.shading.SurfaceMaps;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.MemoryBudget;
import patina.work.Workers;

/** Prepares a graph's outputs to be lit, and caches the result until they change. For one thread. */
final class MaterialCache {
    /** Stands for the side of maps that have not been shrunk. */
    private static final int FULL_SIZE = 0;

    private final MemoryBudget.Cache<Integer, SurfaceMaps> bySide;
    private final MemoryBudget.Cache<RenderedOutput, RenderedOutput> shrunk;
    private List<RenderedOutput> outputs = List.of();
    private int side;

    MaterialCache(MemoryBudget memory) {
        bySide = memory.newCache();
        shrunk = memory.newCache();
    }

    /** Of maps no finer than a picture of this size can show, which is quick at any size of graph. */
    SurfaceMaps quickest(List<RenderedOutput> wanted, Size picture, Workers workers) {
        switchTo(wanted);
        SurfaceMaps full = bySide.get(FULL_SIZE);
        if (full != null) {
            return full;
        }
        int needed = Integer.highestOneBit(2 * Math.max(picture.width(), picture.height()));
        if (needed != side) {
            side = needed;
            shrunk.clear();
            bySide.clear();
        }
        return bySide.get(side, () -> SurfaceMaps.of(shrunkOutputs(workers), workers), SurfaceMaps::bytes);
    }

    SurfaceMaps finest(List<RenderedOutput> wanted, Workers workers) {
        switchTo(wanted);
        return bySide.get(FULL_SIZE, () -> SurfaceMaps.of(outputs, workers), SurfaceMaps::bytes);
    }

    /** Any thread may call it. */
    void close() {
        bySide.close();
        shrunk.close();
    }

    private void switchTo(List<RenderedOutput> wanted) {
        if (!wanted.equals(outputs)) {
            outputs = wanted;
            shrunk.retain(wanted::contains);
            bySide.clear();
        }
    }

    private List<RenderedOutput> shrunkOutputs(Workers workers) {
        ToLongFunction<RenderedOutput> bytes = small -> small.texture().bytes();
        return outputs.stream()
                .map(output -> shrunk.get(output, () -> shrink(output, workers), bytes))
                .toList();
    }

    private RenderedOutput shrink(RenderedOutput output, Workers workers) {
        RenderContext context = new RenderContext(output.texture().size().within(side), workers);
        return output.withTexture(AreaAverage.resize(output.texture(), context));
    }
}
