package patina.nodes.combine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.color.Compositor;
import patina.algorithm.raster.AntialiasedFloor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.Values;
import patina.node.WireKind;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Picks one of several pictures or materials, by an index or pixel by pixel. */
public final class SwitchNode extends WholeImageNode {
    private final List<Input> pictures = List.of(
            input("a", "The first choice."),
            optionalInput("b", "The second choice."),
            optionalInput("c", "The third choice."),
            optionalInput("d", "The fourth choice."));
    public final Input selector = optionalInput(
            "selector",
            "Chooses for each pixel, in place of the index: the connected pictures share black to white equally.");
    private final Param<Integer> index =
            integer("index", 1, range(1, 4), "Which picture to hand on: 1 is a. An empty input gives a.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    SwitchNode() {
        super(
                "switch",
                Category.COMBINE,
                "Picks one of up to four pictures or materials, for the whole tile or pixel by pixel.");
        alsoCalled("Multi Switch", "Ternary select", "Choose");
    }

    /** The input that the index chooses, while there is no selector. */
    public Input chosen(Values values, Set<Input> connected) {
        Input wanted = pictures.get(values.get(index) - 1);
        return connected.contains(wanted) ? wanted : pictures.get(0);
    }

    @Override
    public WireKind takes(Input input) {
        return pictures.contains(input) ? WireKind.EITHER : WireKind.PICTURE;
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Optional<Texture> map = masks.find(selector, args, context);
        if (map.isEmpty()) {
            return args.get(chosen(args.values(), args.inputs().keySet()));
        }
        List<Texture> choices = pictures.stream()
                .flatMap(picture -> args.find(picture).stream())
                .toList();
        Channels channels = choices.stream().map(Texture::channels).reduce(Channels.GREY, Channels::union);
        RenderContext.GreyPainter field = (y, row) -> {
            context.readGrey(map.get(), y, row);
            RowMath.scale(row, row, choices.size(), 0);
        };
        return context.paint(channels, () -> {
            AntialiasedFloor stairs = new AntialiasedFloor(field, context, 0, true);
            float[] chosen = new float[context.width()];
            float[] shares = new float[context.width()];
            float[][] next = new float[channels.count()][context.width()];
            return (y, rows) -> {
                stairs.paint(y, chosen);
                context.read(choices.get(0), y, channels, rows);
                for (int i = 1; i < choices.size(); i++) {
                    context.read(choices.get(i), y, channels, next);
                    RowMath.scale(shares, chosen, 1, 1 - i);
                    RowMath.clamp(shares, 0, 1);
                    Compositor.crossfade(rows, next, shares, channels);
                }
            };
        });
    }
}
