package patina.ops.stamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.MultiOperator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Texture;

/** What the nodes that lay down many stamps share: all but the layout. */
abstract class Stamping extends MultiOperator {
    private final List<Input> pictures = List.of(
            optionalInput("stamp", "The picture to repeat. Without one, the built-in shape is used."),
            optionalInput("stamp-2", "Another picture; each stamp picks one at random."),
            optionalInput("stamp-3", "A third picture to pick from."));
    private final Input background = optionalInput("background", "What the stamps are laid on.");
    private final Variation.Maps maps = new Variation.Maps(
            optionalInput("density-map", "The chance that a stamp centred here appears."),
            optionalInput("size-map", "Stamps shrink where this is dark."),
            optionalInput("rotation-map", "Stamps turn clockwise where this is bright: a whole turn at white."),
            optionalInput("brightness-map", "Stamps darken where this is dark."));

    protected Stamping(String type, String summary, String... aliases) {
        super(type, Category.TRANSFORM, summary, aliases);
        output("image", "The stamps on their background.");
        output("random", "A random grey for each stamp, where it shows. Black between them.");
        output("mask", "White where a stamp shows.");
    }

    /** The parameters that follow those of the layout. A subclass declares them by making one of these. */
    protected final class Style {
        private final Param<Form> shape = choice("shape", Form.DOME, "The stamp to use while no picture is wired.");
        private final Variation variation;
        private final Param<Canvas.Mode> mode;
        private final Param<Pile.Order> order;
        private final Param<Boolean> cutOut;
        private final Param<Rgba> ground;
        private final Param<Integer> seed;

        /** {@code disorder} is the default of the random changes, from 0 to 1. */
        Style(float disorder) {
            variation = new Variation(
                    real("density", 1, range(0, 1), "The share of the stamps that appear."),
                    real("size-random", disorder / 2, range(0, 1), "How much smaller a stamp may be."),
                    real("stretch-random", 0, range(0, 1), "How much narrower or flatter a stamp may be."),
                    real("rotation", 0, degrees(), "Turns every stamp."),
                    real("rotation-random", disorder * 180, degrees(0, 180), "How far a stamp may turn either way."),
                    real("rotation-step", 0, degrees(0, 180), "Above 0, random turns are multiples of this."),
                    toggle("mirror-random", false, "Mirrors half of the stamps from left to right."),
                    real("brightness-random", disorder / 2, range(0, 1), "How much darker a stamp may be."),
                    real(
                            "lift-random",
                            0,
                            range(0, 1),
                            "The share of the range of greys spent on raising stamps to random levels."),
                    maps);
            mode = choice(
                    "mode", Canvas.Mode.MAX, "How stamps combine: max makes heights intersect, over stacks them.");
            order = choice(
                            "on-top",
                            Pile.Order.RANDOM,
                            "Which of two stamps covers the other. Upper lays them like roof tiles.")
                    .when(mode, Canvas.Mode.OVER);
            cutOut = toggle("cut-out", true, "Takes black as transparent in a picture that has no alpha.");
            ground = color("background-color", Rgba.BLACK, "What the stamps are laid on while no background is wired.");
            seed = seed();
        }

        int randomSeed(Args args) {
            return args.seed(seed);
        }

        List<Texture> draw(List<Place> places, Args args, Frame frame) {
            List<Stamp> stamps = variation.apply(places, args, frame);
            Channels channels = args.find(background)
                    .map(Texture::channels)
                    .orElse(args.get(ground).channels());
            List<Supplier<Motif>> motifs = new ArrayList<>();
            for (Texture picture : wiredPictures(args)) {
                motifs.add(PictureMotif.prepare(picture, args.get(cutOut), stamps, frame));
                channels = channels.union(picture.withoutAlpha().channels());
            }
            if (motifs.isEmpty()) {
                motifs.add(() -> args.get(shape));
            }
            Pile pile =
                    new Pile(stamps, args.get(mode) == Canvas.Mode.OVER ? args.get(order) : Pile.Order.RANDOM, frame);
            return draw(pile, motifs, channels, args, frame);
        }

        private List<Texture> draw(Pile pile, List<Supplier<Motif>> motifs, Channels channels, Args args, Frame frame) {
            List<Texture> outputs = Stream.of(channels, Channels.GREY, Channels.GREY)
                    .map(frame::allocate)
                    .toList();
            Frame.Painter under = backdrop(channels, args, frame);
            frame.workers().forEach(pile.bands(), 1, () -> {
                Canvas canvas = new Canvas(args.get(mode), channels, Pile.BAND, frame);
                Press press = new Press(motifs.stream().map(Supplier::get).toList(), canvas, channels, frame);
                return band -> {
                    int top = band * Pile.BAND;
                    int bottom = Math.min(frame.height(), top + Pile.BAND);
                    canvas.clear(under, top, bottom);
                    pile.in(band).forEach(stamp -> press.print(stamp, top, bottom));
                    canvas.store(under, top, bottom, outputs);
                };
            });
            return outputs;
        }

        private Frame.Painter backdrop(Channels channels, Args args, Frame frame) {
            Rgba color = args.get(ground);
            return args.find(background)
                    .<Frame.Painter>map(picture -> (y, rows) -> frame.read(picture, y, channels, rows))
                    .orElse((y, rows) -> {
                        for (int plane = 0; plane < channels.count(); plane++) {
                            Arrays.fill(rows[plane], color.in(channels, plane));
                        }
                    });
        }
    }

    protected final List<Texture> wiredPictures(Args args) {
        return pictures.stream().flatMap(input -> args.find(input).stream()).toList();
    }
}
