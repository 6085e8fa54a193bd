package patina.ops.color;

import java.util.List;
import java.util.stream.IntStream;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.MultiOperator;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Each channel as a grey texture, with no copy. */
final class Split extends MultiOperator {
    private final Input image = input("image", "The picture to take apart.");

    Split() {
        super("split", Category.COLOR, "Gives each channel as a grey picture.", "RGBA Split", "Decompose", "Separate");
        output("red", "The red channel.");
        output("green", "The green channel.");
        output("blue", "The blue channel.");
        output("alpha", "The alpha channel: white for an opaque picture.");
    }

    @Override
    public List<Texture> renderAll(Args args, Frame frame) {
        Texture all = Planes.widen(args.get(image), Channels.RGBA, frame);
        return IntStream.range(0, 4).mapToObj(all::channel).toList();
    }
}
