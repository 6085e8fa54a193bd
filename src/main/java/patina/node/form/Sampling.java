package patina.node.form;

import patina.algorithm.resample.RemapSource;
import patina.texture.Edges;
import patina.texture.Sampler;
import patina.texture.Texture;

/** How a picture is read beyond its edges and between its pixels. */
public record Sampling(Edges outside, Sampler.Filter filter) {
    public RemapSource source(Texture picture) {
        return new RemapSource(picture, outside, filter);
    }
}
