package patina.ops.combine;

import java.util.List;
import java.util.Optional;
import patina.filter.Compositor;
import patina.filter.Staircase;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** One of several pictures. */
final class Switch extends Operator {
    private final List<Input> pictures = List.of(
            input("a", "The first choice."),
            optionalInput("b", "The second choice."),
            optionalInput("c", "The third choice."),
            optionalInput("d", "The fourth choice."));
    private final Input selector = optionalInput(
            "selector",
            "Chooses for each pixel, in place of the index: the connected pictures share black to white equally.");
    private final Param<Integer> index =
            integer("index", 1, range(1, 4), "Which picture to hand on: 1 is a. An empty input gives a.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    Switch() {
        super(
                "switch",
                Category.COMBINE,
                "Picks one of up to four pictures, for the whole tile or pixel by pixel.",
                "Multi Switch",
                "Ternary select",
                "Choose");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Optional<Texture> map = masks.find(selector, args, frame);
        if (map.isEmpty()) {
            return args.find(pictures.get(args.get(index) - 1)).orElse(args.get(pictures.get(0)));
        }
        List<Texture> choices = pictures.stream()
                .flatMap(picture -> args.find(picture).stream())
                .toList();
        Channels channels = choices.stream().map(Texture::channels).reduce(Channels.GREY, Channels::union);
        Frame.GreyPainter field = (y, row) -> {
            frame.readGrey(map.get(), y, row);
            RowMath.scale(row, row, choices.size(), 0);
        };
        return frame.paint(channels, () -> {
            Staircase stairs = new Staircase(field, frame, 0, true);
            float[] chosen = new float[frame.width()];
            float[] shares = new float[frame.width()];
            float[][] next = new float[channels.count()][frame.width()];
            return (y, rows) -> {
                stairs.paint(y, chosen);
                frame.read(choices.get(0), y, channels, rows);
                for (int i = 1; i < choices.size(); i++) {
                    frame.read(choices.get(i), y, channels, next);
                    RowMath.scale(shares, chosen, 1, 1 - i);
                    RowMath.clamp(shares, 0, 1);
                    Compositor.crossfade(rows, next, shares, channels);
                }
            };
        });
    }
}
