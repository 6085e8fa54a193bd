package patina.nodes.stamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.algorithm.stamp.Stamp;
import patina.algorithm.stamp.StampBand;
import patina.algorithm.stamp.StampImage;
import patina.algorithm.stamp.StampOrder;
import patina.algorithm.stamp.StampPicture;
import patina.algorithm.stamp.StampPlace;
import patina.algorithm.stamp.StampRasteriser;
import patina.algorithm.stamp.StampShape;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.MultiOutputNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The inputs, parameters and outputs that all stamping nodes share. A subclass places the stamps. */
abstract class StampingNode extends MultiOutputNode {
    private final List<Input> pictures = List.of(
            optionalInput("stamp", "The picture to repeat. Without one, the built-in shape is used."),
            optionalInput("stamp-2", "Another picture; each stamp picks one at random."),
            optionalInput("stamp-3", "A third picture to pick from."));
    private final Input background = optionalInput("background", "What the stamps are laid on.");
    private final StampVariation.Maps maps = new StampVariation.Maps(
            optionalInput("density-map", "The chance that a stamp centred here appears."),
            optionalInput("size-map", "Stamps shrink where this is dark."),
            optionalInput("rotation-map", "Stamps turn clockwise where this is bright: a whole turn at white."),
            optionalInput("brightness-map", "Stamps darken where this is dark."));

    protected StampingNode(String type, String summary, String... aliases) {
        super(type, Category.TRANSFORM, summary, aliases);
        output("image", "The stamps on their background.");
        output("random", "A random grey for each stamp, where it shows. Black between them.");
        output("mask", "White where a stamp shows.");
    }

    /** The parameters that follow those of the layout. A subclass declares them by making one of these. */
    protected final class Style {
        private final Param<StampShape> shape =
                choice("shape", StampShape.DOME, "The stamp to use while no picture is wired.");
        private final StampVariation variation;
        private final Param<StampBand.Mode> mode;
        private final Param<StampOrder.Order> order;
        private final Param<Boolean> cutOut;
        private final Param<Rgba> backgroundColor;
        private final Param<Integer> seed;

        /** {@code disorder} is the default of the random changes, from 0 to 1. */
        Style(float disorder) {
            variation = new StampVariation(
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
                    "mode", StampBand.Mode.MAX, "How stamps combine: max makes heights intersect, over stacks them.");
            order = choice(
                            "on-top",
                            StampOrder.Order.RANDOM,
                            "Which of two stamps covers the other. Upper lays them like roof tiles.")
                    .when(mode, StampBand.Mode.OVER);
            cutOut = toggle("cut-out", true, "Takes black as transparent in a picture that has no alpha.");
            backgroundColor =
                    color("background-color", Rgba.BLACK, "What the stamps are laid on while no background is wired.");
            seed = seed();
        }

        int randomSeed(Args args) {
            return args.seed(seed);
        }

        List<Texture> draw(List<StampPlace> places, Args args, RenderContext context) {
            List<Stamp> stamps = variation.apply(places, args, context);
            Channels channels = args.find(background)
                    .map(Texture::channels)
                    .orElse(args.get(backgroundColor).channels());
            List<Supplier<StampImage>> motifs = new ArrayList<>();
            for (Texture picture : wiredPictures(args)) {
                motifs.add(StampPicture.prepare(picture, args.get(cutOut), stamps, context));
                channels = channels.union(picture.withoutAlpha().channels());
            }
            if (motifs.isEmpty()) {
                motifs.add(() -> args.get(shape));
            }
            StampOrder stampOrder = new StampOrder(
                    stamps, args.get(mode) == StampBand.Mode.OVER ? args.get(order) : StampOrder.Order.RANDOM, context);
            return draw(stampOrder, motifs, channels, args, context);
        }

        private List<Texture> draw(
                StampOrder order,
                List<Supplier<StampImage>> motifs,
                Channels channels,
                Args args,
                RenderContext context) {
            List<Texture> outputs = Stream.of(channels, Channels.GREY, Channels.GREY)
                    .map(context::allocate)
                    .toList();
            RenderContext.Painter under = backdrop(channels, args, context);
            context.workers().forEach(order.bands(), 1, () -> {
                StampBand stampBand = new StampBand(args.get(mode), channels, StampOrder.BAND, context);
                StampRasteriser rasteriser =
                        new StampRasteriser(motifs.stream().map(Supplier::get).toList(), stampBand, channels, context);
                return band -> {
                    int top = band * StampOrder.BAND;
                    int bottom = Math.min(context.height(), top + StampOrder.BAND);
                    stampBand.clear(under, top, bottom);
                    order.in(band).forEach(stamp -> rasteriser.draw(stamp, top, bottom));
                    stampBand.store(under, top, bottom, outputs);
                };
            });
            return outputs;
        }

        private RenderContext.Painter backdrop(Channels channels, Args args, RenderContext context) {
            Rgba color = args.get(backgroundColor);
            return args.find(background)
                    .<RenderContext.Painter>map(picture -> (y, rows) -> context.read(picture, y, channels, rows))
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
