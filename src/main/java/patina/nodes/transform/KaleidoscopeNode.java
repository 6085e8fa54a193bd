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

/** One wedge of a picture repeated round a point. */
final class KaleidoscopeNode extends ResamplingNode implements ShowsHandles {
    private final Param<Integer> count =
            integer("count", 6, range(1, 256).slider(2, 16), "How many times the wedge goes round.");
    private final Param<Boolean> mirror =
            toggle("mirror", true, "Reflects each wedge about its middle, so that neighbours join.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Turns the finished pattern.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The middle of the pattern.");
    private final Param<Axes<Float>> sourceCenter =
            realPerAxis("source-center", Axes.both(0.5f), position(), "The tip of the wedge in the picture.");
    private final Param<Float> sourceAngle =
            real("source-angle", 0, degrees(), "The direction of the wedge in the picture.");
    private final Param<Float> scale = real("scale", 1, range(0.05f, 16).slider(0.25f, 4), "Enlarges the pattern.");
    private final SamplingParams sampling = sampling();

    KaleidoscopeNode() {
        super(
                "kaleidoscope",
                "Repeats a wedge round a point. It tiles while it is centred and upright, with an even count.");
        alsoCalled("Radial symmetry", "Mandala");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Affine middle = Affine.originAt(args.get(center).x(), args.get(center).y(), context.size());
        Affine intoFullSize = Affine.turn(args.get(sourceAngle))
                .then(Affine.scale(1 / args.get(scale), 1 / args.get(scale)))
                .then(Affine.originAt(
                        args.get(sourceCenter).x(), args.get(sourceCenter).y(), context.size()));
        float wedge = 1f / args.get(count);
        float start = args.get(angle) / 360;
        boolean mirrored = args.get(mirror);
        return new Resampling.Curved(sampling.get(args), Axes.both(1 / args.get(scale)), size -> {
            Affine intoSource = intoFullSize.resized(context.size(), size);
            PolarRows polar = new PolarRows();
            return (xs, ys, us, vs) -> {
                polar.measure(xs, ys, middle, start, us, vs);
                RowMath.centerWithin(us, wedge);
                if (mirrored) {
                    RowMath.abs(us);
                }
                polar.place(us, vs, intoSource);
            };
        });
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.arm(
                        "Turn and scale",
                        Handles.point(values.get(center)),
                        values.get(scale) / 4,
                        values.get(angle),
                        size,
                        (length, degrees) -> values.with(scale, 4 * length).with(angle, degrees)));
    }
}
