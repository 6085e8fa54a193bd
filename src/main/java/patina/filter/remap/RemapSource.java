package patina.filter.remap;

import java.util.function.Supplier;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texels;
import patina.texture.Texture;

/** A texture and the way to read it. */
public record RemapSource(Texture texture, Outside outside, Sampler.Filter filter) {
    /** Bilinear reading covers up to this many pixels well enough, and averaging first would only blur. */
    private static final float MILD_SHRINK = 1.25f;

    public Channels channels() {
        return outside.around(texture.channels());
    }

    public RemapSource with(Texture other) {
        return new RemapSource(other, outside, filter);
    }

    /** Prepares the texture once, and then makes a sampler for each thread that asks. */
    public Supplier<Sampler> samplers(Frame frame, int capacity) {
        Texels texels = Texels.dense(texture, frame.workers());
        return () -> new Sampler(texels, outside, filter, frame.workers(), capacity);
    }

    /** Averaged down until one pixel is as large as the footprint, unless it is to be read unfiltered. */
    public RemapSource shrunk(Axes<Float> footprint, Frame frame) {
        if (filter == Sampler.Filter.NEAREST) {
            return this;
        }
        Size size = new Size(shrink(texture.width(), footprint.x()), shrink(texture.height(), footprint.y()));
        return with(AreaAverage.resize(texture, frame.resized(size)));
    }

    private static int shrink(int length, float footprint) {
        return footprint > MILD_SHRINK ? Math.max(1, Math.round(length / footprint)) : length;
    }
}
