package patina.algorithm.resample;

import java.util.function.Supplier;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texels;
import patina.texture.Texture;

/** A texture to resample, with what lies beyond its edges and the filter to read it with. */
public record RemapSource(Texture texture, Edges outside, Sampler.Filter filter) {
    /** Bilinear reading covers up to this many pixels well enough, and averaging first would only blur. */
    private static final float MILD_SHRINK = 1.25f;

    public Channels channels() {
        return outside.around(texture.channels());
    }

    public RemapSource with(Texture other) {
        return new RemapSource(other, outside, filter);
    }

    /** Prepares the texture once, and then makes a sampler for each thread that asks. */
    public Supplier<Sampler> samplers(RenderContext context, int capacity) {
        Texels texels = Texels.dense(texture, context.workers());
        return () -> new Sampler(texels, outside, filter, context.workers(), capacity);
    }

    /** Averaged down until one pixel is as large as the footprint, unless it is to be read unfiltered. */
    public RemapSource shrunk(Axes<Float> footprint, RenderContext context) {
        if (filter == Sampler.Filter.NEAREST) {
            return this;
        }
        Size size = new Size(shrink(texture.width(), footprint.x()), shrink(texture.height(), footprint.y()));
        return with(AreaAverage.resize(texture, context.resized(size)));
    }

    private static int shrink(int length, float footprint) {
        return footprint > MILD_SHRINK ? Math.max(1, Math.round(length / footprint)) : length;
    }
}
