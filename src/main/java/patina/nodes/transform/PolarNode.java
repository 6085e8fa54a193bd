package patina.nodes.transform;

import java.util.List;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.PolarRows;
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

/** Bends a picture's rows into rings, or unrolls rings into rows. */
final class PolarNode extends ResamplingNode implements ShowsHandles {
    enum Mode {
        TO_RINGS,
        TO_SQUARES,
        FROM_RINGS
    }

    private final Param<Mode> mode = choice(
            "mode",
            Mode.TO_RINGS,
            "To-rings bends rows round the centre, the top one innermost; to-squares does so with corners; from-rings"
                    + " unrolls rings into rows.");
    private final Param<Float> radius =
            real("radius", 0.5f, length(0.001f, 4).slider(0.05f, 1), "The ring that stands for the bottom row.");
    private final Param<Integer> count =
            integer("count", 1, range(1, 256).slider(1, 16), "How many widths of the picture make one turn.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Where the turn starts: 0 is straight up.");
    private final Param<Float> spiral = real(
            "spiral", 0, range(-64, 64).slider(-4, 4), "How many turns the start moves on between centre and radius.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The middle of the rings.");
    private final SamplingParams sampling = sampling();

    PolarNode() {
        super("polar", "Bends rows into rings, or unrolls rings into rows. It does not tile.");
        alsoCalled("Unwrap", "Cartesian to Polar", "Polar to Cartesian", "Circle Map");
        doesNotTile();
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Affine middle = Affine.originAt(args.get(center).x(), args.get(center).y(), context.size());
        float start = args.get(angle) / 360 - 0.25f;
        return args.get(mode) == Mode.FROM_RINGS
                ? unroll(args, middle, start, context)
                : bend(args, middle, start, context);
    }

    private Resampling bend(Args args, Affine middle, float start, RenderContext context) {
        float reach = context.pixels(args.get(radius));
        int copies = args.get(count);
        float twist = args.get(spiral) / reach;
        boolean square = args.get(mode) == Mode.TO_SQUARES;
        float rim = (float) (2 * Math.PI) * reach;
        Axes<Float> footprint = new Axes<>(copies * context.width() / rim, context.height() / reach);
        return new Resampling.Curved(sampling.get(args), footprint, size -> {
            PolarRows polar = new PolarRows();
            return (xs, ys, us, vs) -> {
                polar.measure(xs, ys, middle, start, us, vs);
                if (square) {
                    polar.squareDistances(vs);
                }
                RowMath.add(us, vs, -twist);
                RowMath.scale(us, us, copies, -0.5f);
                RowMath.centerWithin(us, 1);
                RowMath.scale(us, us, size.width(), (size.width() - 1) / 2f);
                RowMath.scale(vs, vs, size.height() / reach, -0.5f);
                // The top row meets only itself at the centre; wrapping would leak the bottom row into it.
                RowMath.clamp(vs, 0, Float.MAX_VALUE);
            };
        });
    }

    private Resampling unroll(Args args, Affine middle, float start, RenderContext context) {
        float reach = context.pixels(args.get(radius));
        float perColumn = 1f / args.get(count) / context.width();
        float perLine = reach / context.height();
        float twist = args.get(spiral) / reach;
        return new Resampling.Curved(sampling.get(args), () -> {
            PolarRows polar = new PolarRows();
            return (xs, ys, us, vs) -> {
                RowMath.scale(us, xs, perColumn, perColumn / 2 + start);
                RowMath.scale(vs, ys, perLine, perLine / 2);
                RowMath.add(us, vs, twist);
                polar.place(us, vs, middle);
            };
        });
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.arm(
                        "Radius and angle",
                        Handles.point(values.get(center)),
                        values.get(radius),
                        values.get(angle) - 90,
                        size,
                        (length, degrees) -> values.with(radius, length).with(angle, degrees + 90)));
    }
}
