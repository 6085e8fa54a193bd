package patina.texture;

import java.util.ArrayList;
import java.util.List;
import patina.work.Workers;

/**
 * A mipmap: a texture and ever smaller copies of it, to read from when it is drawn small. Threads may share one.
 *
 * @param levels from the texture itself to the single pixel
 */
public record Pyramid(List<Texture> levels) {

    /** Halves each side, rounding up, until one pixel is left. */
    public static Pyramid of(Texture texture, Workers workers) {
        List<Texture> levels = new ArrayList<>(List.of(texture));
        for (Texture last = texture; last.size().pixels() > 1; levels.add(last)) {
            Size half = new Size((last.width() + 1) / 2, (last.height() + 1) / 2);
            last = AreaAverage.resize(last, new RenderContext(half, workers));
        }
        return new Pyramid(List.copyOf(levels));
    }

    /** A pyramid of one level, for a texture that is never drawn small. */
    public static Pyramid flat(Texture texture) {
        return new Pyramid(List.of(texture));
    }

    /** The index of the level whose pixels are nearest in size to {@code shrink} pixels of the texture. */
    public int levelFor(float shrink) {
        return Math.min(levels.size() - 1, Math.max(0, Math.getExponent(shrink * 1.4142135f)));
    }
}
