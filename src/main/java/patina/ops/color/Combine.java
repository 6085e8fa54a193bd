package patina.ops.color;

import java.util.List;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Texture;

/** Grey textures as the channels of one. */
final class Combine extends Operator {
    private record Channel(Input input, Param<Float> level) {}

    private final List<Channel> channels =
            List.of(channel("red", 0), channel("green", 0), channel("blue", 0), channel("alpha", 1));

    Combine() {
        super(
                "combine",
                Category.COLOR,
                "Packs grey pictures into the channels of one.",
                "RGBA Merge",
                "Compose",
                "Channel pack");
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
    public Texture render(Args args, Frame frame) {
        Channel alpha = channels.get(3);
        boolean opaque = args.find(alpha.input()).isEmpty() && args.get(alpha.level()) == 1;
        short[][] planes = channels.subList(0, opaque ? 3 : 4).stream()
                .map(channel -> args.find(channel.input())
                        .map(texture -> frame.greyOf(texture).plane(0))
                        .orElseGet(() -> Planes.flat(args.get(channel.level()), frame)))
                .toArray(short[][]::new);
        return Texture.of(frame.size(), planes);
    }
}
