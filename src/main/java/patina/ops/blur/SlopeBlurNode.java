package patina.ops.blur;

import patina.filter.BlurSource;
import patina.filter.Mixing;
import patina.filter.box.Box;
import patina.filter.box.BoxBlur;
import patina.filter.path.Merge;
import patina.filter.path.SlopeBlur;
import patina.op.Args;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Param;
import patina.texture.Axes;
import patina.texture.Frame;
import patina.texture.Texture;

/** Smears, erodes or swells a picture along the slopes of a height map. */
final class SlopeBlurNode extends BlurOperator {
    private final Input height = optionalInput(
            "height", "The map whose slopes lead the way. Without it, the picture's own brightness does.");
    private final Param<Float> distance = real(
            "distance",
            0.02f,
            length(-1, 1).slider(-0.1f, 0.1f),
            "How far the picture runs down steep slopes. Below 0 it runs uphill.");
    private final Param<Merge> mode = choice(
            "mode",
            Merge.AVERAGE,
            "Average smears. Min eats into bright shapes, which chips their edges, and max makes them grow.");
    private final Param<Integer> passes =
            integer("passes", 4, range(1, 8), "Each pass doubles the samples along the way. Few leave visible steps.");
    private final Param<Float> smoothing = real(
            "smoothing",
            0.002f,
            length(0, 0.25f).slider(0, 0.02f),
            "Blurs the height map first, so that its larger shapes lead and not its grain.");
    private final Common common = common(Mixing.Space.DATA);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    SlopeBlurNode() {
        super(
                "slope-blur",
                "Makes the picture run down the slopes of a height map, for chipped edges, leaks and erosion.",
                "Smear",
                "Flow Blur",
                "Erode",
                "Melt");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        BlurSource source = common.source(args, frame);
        Mixing ground = source.mixing().forMaps();
        Texture heights = frame.greyOf(masks.find(height, args, frame).orElse(source.texture()));
        Texture smooth = BoxBlur.apply(
                new BlurSource(heights, ground, frame.workers()),
                Axes.both(Box.gaussian(frame.pixels(args.get(smoothing)), 3)));
        return new SlopeBlur(frame.pixels(args.get(distance)), args.get(passes), args.get(mode))
                .apply(source, new BlurSource(smooth, ground, frame.workers()));
    }
}
