package patina.algorithm.pattern;

import java.util.function.Supplier;
import patina.algorithm.raster.Supersampler;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** A pattern of separate elements, such as bricks, that can say where in its element a sample lay. */
public interface ElementProbe extends Supersampler.Probe {
    /** Which of the greys is the share of mortar. */
    int MORTAR = 1;

    /** Gives the last sample's place along and across its element's box, and the element's random number. */
    void lastPlace(float[] place);

    /**
     * The uv output, which never mixes two elements. It is opaque wherever a pixel is not all mortar, so that the
     * mortar output can smooth an outline without a fringe.
     */
    static Texture uv(Supplier<ElementProbe> perThread, int greyCount, RenderContext context) {
        return context.paint(Channels.RGBA, () -> {
            ElementProbe probe = perThread.get();
            float[] greys = new float[greyCount];
            float[] place = new float[3];
            float[] part = new float[greyCount];
            return (y, rows) -> {
                for (int x = 0; x < rows[0].length; x++) {
                    boolean onEdge = probe.sample(x + 0.5f, y + 0.5f, 1, greys);
                    probe.lastPlace(place);
                    for (int plane = 0; plane < place.length; plane++) {
                        rows[plane][x] = place[plane];
                    }
                    if (onEdge && greys[MORTAR] > 0.5f) {
                        Supersampler.average(probe, x, y, part, greys);
                    }
                    rows[3][x] = Samples.fromFloat(greys[MORTAR]) < Samples.ONE ? 1 : 0;
                }
            };
        });
    }
}
