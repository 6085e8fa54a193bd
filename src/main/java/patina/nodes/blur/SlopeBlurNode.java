package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.blur.path.PathMerge;
import patina.algorithm.blur.path.SlopeBlur;
import patina.node.Args;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Smears, erodes or swells a picture along the slopes of a height map. */
final class SlopeBlurNode extends BlurNode {
    private final Input height = optionalInput(
            "height", "The map whose slopes lead the way. Without it, the picture's own brightness does.");
    private final Param<Float> distance = real(
            "distance",
            0.02f,
            length(-1, 1).slider(-0.1f, 0.1f),
            "How far the picture runs down steep slopes. Below 0 it runs uphill.");
    private final Param<PathMerge> mode = choice(
            "mode",
            PathMerge.AVERAGE,
            "Average smears. Min eats into bright shapes, which chips their edges, and max makes them grow.");
    private final Param<Integer> passes =
            integer("passes", 4, range(1, 8), "Each pass doubles the samples along the way. Few leave visible steps.");
    private final Param<Float> smoothing = real(
            "smoothing",
            0.002f,
            length(0, 0.25f).slider(0, 0.02f),
            "Blurs the height map first, so that its larger shapes lead and not its grain.");
    private final Common common = common(BlurOptions.Space.DATA);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    SlopeBlurNode() {
        super(
                "slope-blur",
                "Makes the picture run down the slopes of a height map, for chipped edges, leaks and erosion.");
        alsoCalled("Smear", "Flow Blur", "Erode", "Melt");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        BlurSource source = common.source(args, context);
        BlurOptions mapOptions = source.options().forMaps();
        Texture heights = context.greyOf(masks.find(height, args, context).orElse(source.texture()));
        Texture smooth = BoxBlur.apply(
                new BlurSource(heights, mapOptions, context.workers()),
                Axes.both(Box.gaussian(context.pixels(args.get(smoothing)), 3)));
        return new SlopeBlur(context.pixels(args.get(distance)), args.get(passes), args.get(mode))
                .apply(source, new BlurSource(smooth, mapOptions, context.workers()));
    }
}
