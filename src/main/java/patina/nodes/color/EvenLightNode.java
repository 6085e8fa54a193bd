package patina.nodes.color;

import patina.algorithm.photo.EvenLight;
import patina.algorithm.photo.PhotoLighting;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Divides a photograph by its lighting. */
final class EvenLightNode extends WholeImageNode {
    private final Input image = input("image", "A photograph under uneven light.");
    private final Param<Float> radius = real(
            "radius",
            0.08f,
            length(0.02f, 1).slider(0.02f, 0.3f),
            "Changes broader than this count as light. Lower it for shadows, and raise it to keep stains.");
    private final Param<Float> amount = real("amount", 1, range(0, 1), "How much of the unevenness is taken out.");

    EvenLightNode() {
        super(
                "even-light",
                Category.COLOR,
                "Takes broad changes of light and colour out of a photograph. It does not keep a tile seamless.");
        alsoCalled("Color Equalizer", "Lighting Cancel Low Frequencies", "Delight", "Flat Field");
        doesNotTile();
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Axes<Float> sigma = new Axes<>(args.get(radius), context.pixels(args.get(radius)) / context.height());
        PhotoLighting lighting = new PhotoLighting(args.get(image), Axes.both(true), sigma, context);
        return EvenLight.divided(args.get(image), args.get(amount), lighting, context);
    }
}
