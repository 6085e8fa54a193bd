package patina.nodes.material;

import patina.algorithm.surface.GreenFlip;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Turns a DirectX normal map into the OpenGL one that a material carries. */
public final class GreenFlipStep extends WholeImageNode {
    public static final GreenFlipStep TYPE = new GreenFlipStep();

    public final Input normal = input("normal", "The DirectX normal map.");

    private GreenFlipStep() {
        super("material:flip-green", Category.SURFACE, "Changes a normal map's convention.");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return GreenFlip.of(args.get(normal));
    }
}
