package patina.algorithm.resample;

import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Texture;

/** Warps a texture: each pixel of the result is read from the source at an offset that the caller supplies. */
public final class Displacement {
    /** Fills a row with how far to the right of and below each pixel its source lies, in pixels. */
    @FunctionalInterface
    public interface Offsets {
        void fill(int y, float[] right, float[] down);
    }

    private Displacement() {}

    /** With one field of offsets for each thread. */
    public static Texture apply(RemapSource source, Supplier<Offsets> perThread, RenderContext context) {
        int width = context.width();
        float[] columns = new float[width];
        RowMath.count(columns, 0, 1);
        Supplier<Sampler> samplers = source.samplers(context, width);
        return context.paint(source.channels(), () -> {
            Offsets offsets = perThread.get();
            Sampler sampler = samplers.get();
            float[] us = new float[width];
            float[] vs = new float[width];
            return (y, rows) -> {
                offsets.fill(y, us, vs);
                RowMath.add(us, columns, 1);
                RowMath.scale(vs, vs, 1, y);
                sampler.read(us, vs, width, rows);
            };
        });
    }
}
