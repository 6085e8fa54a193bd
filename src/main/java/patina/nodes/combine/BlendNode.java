package patina.nodes.combine;

import java.util.List;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.Compositor;
import patina.algorithm.color.TextureCompositor;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.PixelSource;
import patina.node.form.SampleOperation;
import patina.texture.Channels;
import patina.texture.RenderContext;

/** One picture over another. */
final class BlendNode extends PixelNode {
    private final Input base = input("base", "The picture below.");
    private final Input layer = input("layer", "The picture on top.");
    private final Input mask = optionalInput("mask", "The layer shows where this is bright.");
    private final Param<BlendMode> mode = choice(
            "mode",
            BlendMode.NORMAL,
            "How the colours meet. Add-sub adds where the layer is above mid-grey and subtracts where it is below.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the layer shows.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    BlendNode() {
        super("blend", Category.COMBINE, "Lays one picture over another, with a blend mode and an optional mask.");
        alsoCalled("Merge", "Mask", "Ternary", "Mix", "Lerp", "Composite");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Channels channels =
                Compositor.channelsOf(args.get(base).channels(), args.get(layer).channels());
        List<PixelSource> sources = PixelSource.withMask(
                mask,
                masks,
                args,
                PixelSource.of(base, channels),
                PixelSource.of(layer, args.get(layer).channels()));
        return new SampleOperation(
                channels,
                sources,
                () -> new TextureCompositor(args.get(mode), args.get(opacity), channels, context)::blendRow);
    }
}
