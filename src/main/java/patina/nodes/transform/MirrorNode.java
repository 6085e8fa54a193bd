package patina.nodes.transform;

import java.util.List;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Mapping;
import patina.math.Approx;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.SamplingParams;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;

/** One side of a line reflected onto the other. */
final class MirrorNode extends ResamplingNode implements ShowsHandles {
    enum Axis {
        X,
        Y,
        BOTH,
        ANGLED
    }

    private final Param<Axis> axis = choice(
            "axis",
            Axis.X,
            "X copies the left to the right, and y the top to the bottom. An angled mirror does not tile.");
    private final Param<Float> angle = real("angle", 45, degrees(), "The direction in which the picture is copied.")
            .when(axis, Axis.ANGLED);
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "A point on the mirror.");
    private final Param<Boolean> flip = toggle("flip", false, "Keeps the other side.");
    private final SamplingParams sampling = sampling();

    MirrorNode() {
        super("mirror", "Reflects one half of a picture onto the other.");
        alsoCalled("Symmetry", "Reflect");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Affine origin = Affine.originAt(args.get(center).x(), args.get(center).y(), context.size());
        float side = args.get(flip) ? 1 : -1;
        Axis chosen = args.get(axis);
        Mapping mapping = chosen == Axis.ANGLED
                ? angled(origin, args.get(angle) / 360, side)
                : (xs, ys, us, vs) -> {
                    fold(us, xs, (float) origin.u0(), chosen == Axis.Y ? 0 : side, context.width());
                    fold(vs, ys, (float) origin.v0(), chosen == Axis.X ? 0 : side, context.height());
                };
        return new Resampling.Curved(sampling.get(args), () -> mapping);
    }

    /** Also folds half a tile from the line, so that the result tiles wherever the line is. Side 0 folds nothing. */
    private static void fold(float[] folded, float[] positions, float line, float side, int period) {
        if (side == 0) {
            RowMath.copy(folded, positions);
            return;
        }
        RowMath.scale(folded, positions, 1, -line);
        RowMath.centerWithin(folded, period);
        RowMath.abs(folded);
        RowMath.scale(folded, folded, side, line);
    }

    private static Mapping angled(Affine origin, float turns, float side) {
        float cos = Approx.cos(turns);
        float sin = Approx.sin(turns);
        float line = (float) (origin.u0() * cos + origin.v0() * sin);
        return (xs, ys, us, vs) -> {
            for (int i = 0; i < xs.length; i++) {
                float beyond = xs[i] * cos + ys[i] * sin - line;
                float move = side * Math.abs(beyond) - beyond;
                us[i] = xs[i] + move * cos;
                vs[i] = ys[i] + move * sin;
            }
        };
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(Handles.place("Centre", center, values));
    }
}
