package patina.node.form;

import patina.algorithm.resample.NormalTurn;
import patina.algorithm.resample.RemapSource;
import patina.texture.Edges;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.Vectors;

/** How a picture is read beyond its edges and between its pixels, and whether it holds normals. */
public record Sampling(Edges outside, Sampler.Filter filter, Vectors vectors) {
    public RemapSource source(Texture picture) {
        return new RemapSource(picture, outside, filter);
    }

    public NormalTurn turn(Texture picture) {
        return new NormalTurn(vectors, outside, picture.size());
    }
}
