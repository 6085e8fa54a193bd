package patina.nodes.transform;

import patina.algorithm.resample.HaarWavelet;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The Haar transform, in the usual nested layout. */
final class WaveletNode extends WholeImageNode {
    enum Mode {
        ENCODE,
        DECODE
    }

    private final Input image = input("image", "A picture to encode, or an encoded one to rebuild. Alpha is data too.");
    private final Param<Mode> mode = choice("mode", Mode.ENCODE, "Decode undoes encode with the same steps.");
    private final Param<Integer> steps =
            integer("steps", 2, range(0, 14).slider(1, 8), "How often the picture in the corner is halved.");

    WaveletNode() {
        super(
                "wavelet",
                Category.TRANSFORM,
                "Splits a picture into a small copy and its details at each scale, or rebuilds it. It does not tile.");
        alsoCalled("Haar");
        doesNotTile();
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return HaarWavelet.apply(args.get(image), args.get(steps), args.get(mode) == Mode.ENCODE, context);
    }
}
