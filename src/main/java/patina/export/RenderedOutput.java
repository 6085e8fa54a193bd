package patina.export;

import java.util.Optional;
import patina.eval.GraphOutput;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.Texture;

/** The pixels of a {@link GraphOutput}, with what an export or a preview needs to know of it. */
public record RenderedOutput(
        String id, Role role, NormalConvention convention, Optional<Float> depth, boolean spare, Texture texture) {
    /** A picture that is no map of a material wire. */
    public RenderedOutput(String id, Role role, NormalConvention convention, Texture texture) {
        this(id, role, convention, Optional.empty(), false, texture);
    }

    public static RenderedOutput of(GraphOutput output, Texture texture) {
        return new RenderedOutput(
                output.name(), output.role(), output.convention(), output.depth(), output.spare(), texture);
    }

    public RenderedOutput withTexture(Texture other) {
        return new RenderedOutput(id, role, convention, depth, spare, other);
    }
}
