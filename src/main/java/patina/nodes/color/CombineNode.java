package patina.nodes.color;

import java.util.List;
import patina.algorithm.color.Planes;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Packs grey pictures into the channels of one picture. */
final class CombineNode extends WholeImageNode {
    private record Channel(Input input, Param<Float> level) {}

    private final List<Channel> channels =
            List.of(channel("red", 0), channel("green", 0), channel("blue", 0), channel("alpha", 1));

    CombineNode() {
        super("combine", Category.COLOR, "Packs grey pictures into the channels of one.");
        alsoCalled("RGBA Merge", "Compose", "Channel pack");
    }

    private Channel channel(String name, float level) {
        return new Channel(
                optionalInput(name, "Its brightness becomes the " + name + " channel."),
                real(
                        name + "-level",
                        level,
                        range(0, 1),
                        "The " + name + " channel while nothing is connected to it."));
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Channel alpha = channels.get(3);
        boolean opaque = args.find(alpha.input()).isEmpty() && args.get(alpha.level()) == 1;
        short[][] planes = channels.subList(0, opaque ? 3 : 4).stream()
                .map(channel -> args.find(channel.input())
                        .map(texture -> context.greyOf(texture).plane(0))
                        .orElseGet(() -> Planes.flat(args.get(channel.level()), context)))
                .toArray(short[][]::new);
        return Texture.of(context.size(), planes);
    }
}
