package patina.nodes.blur;

import java.util.List;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.path.SpiralBlur;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** Streaks away from a centre, around it, or both. */
final class ZoomBlurNode extends BlurNode implements ShowsHandles {
    private final Param<Float> zoom = real(
            "zoom",
            0.1f,
            range(0, 2).slider(0, 0.5f),
            "The length of the streaks away from the centre, as a share of their distance from it.");
    private final Param<Float> spin = real(
            "spin",
            0,
            degrees().slider(-45, 45),
            "The angle that the streaks cover around the centre. With zoom, they become spirals.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The point that stays sharp.");
    private final Common common = common(BlurOptions.Space.DATA);

    ZoomBlurNode() {
        super("zoom-blur", "Streaks the picture away from a centre or around it. The result does not tile.");
        alsoCalled("Radial Blur", "Spin Blur", "Rotational Blur");
        doesNotTile();
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Point pivot = new Point(
                args.get(center).x() * context.width(), args.get(center).y() * context.height());
        return new SpiralBlur(pivot, args.get(zoom), args.get(spin)).apply(common.source(args, context));
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(Handles.place("Centre", center, values));
    }
}
