package patina.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patina.texture.Pyramid;
import patina.texture.Texture;
import patina.work.MemoryBudget;
import patina.work.Workers;

/**
 * All that decides the pixels of the 2D view.
 *
 * @param before shown to the left of {@code split}, a column of the viewport
 */
record FlatScene(Texture picture, Optional<Texture> before, int split, Channel channel, PreviewViewport viewport) {
    /** Caches smaller copies of the textures that are shown, so that a view that is zoomed out does not alias. */
    static final class Reductions {
        private final MemoryBudget.Cache<List<short[]>, Pyramid> pyramids;

        Reductions(MemoryBudget memory) {
            pyramids = memory.newCache();
        }

        void clear() {
            pyramids.clear();
        }

        void close() {
            pyramids.close();
        }

        private Texture levelFor(Texture shown, PreviewViewport viewport) {
            Pyramid pyramid = pyramids.get(shown.planes());
            return pyramid == null
                    ? shown
                    : pyramid.levels().stream()
                            .filter(level -> TexturePainter.isExact(level, viewport))
                            .findFirst()
                            .orElse(pyramid.levels().get(pyramid.levels().size() - 1));
        }
    }

    /** Whether {@link #paint} would now leave out no pixel of a texture. */
    boolean isExactWith(Reductions reductions) {
        return shown().stream()
                .allMatch(shown ->
                        TexturePainter.isExact(shown, viewport) || reductions.pyramids.get(shown.planes()) != null);
    }

    /** Takes a time that grows with the textures. */
    void reduce(Reductions reductions, Workers workers) {
        for (Texture shown : shown()) {
            // Each level has a quarter of the pixels of the last, so together they have a third.
            reductions.pyramids.get(shown.planes(), () -> Pyramid.of(shown, workers), pyramid -> shown.bytes() / 3);
        }
    }

    /** ARGB, row after row; clear where there is no tile. Forgets the reductions of other textures. */
    int[] paint(Reductions reductions, Workers workers) {
        reductions.pyramids.retain(shown().stream().map(Texture::planes).toList()::contains);
        int[] pixels = new int[viewport.width() * viewport.height()];
        painter(picture, reductions).paint(pixels, before.isPresent() ? split : 0, viewport.width(), workers);
        before.ifPresent(texture -> painter(texture, reductions).paint(pixels, 0, split, workers));
        return pixels;
    }

    private TexturePainter painter(Texture texture, Reductions reductions) {
        boolean draft = !texture.size().equals(viewport.size());
        return new TexturePainter(reductions.levelFor(channel.of(texture), viewport), viewport, draft);
    }

    private List<Texture> shown() {
        return Stream.concat(Stream.of(picture), before.stream())
                .map(channel::of)
                .toList();
    }
}
