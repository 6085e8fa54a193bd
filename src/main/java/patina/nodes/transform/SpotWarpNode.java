package patina.nodes.transform;

import java.util.List;
import java.util.function.Supplier;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Mapping;
import patina.algorithm.resample.TiledPainter;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.Sampling;
import patina.node.form.SamplingParams;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;

/** A node that bends the picture within an ellipse and leaves the rest alone. */
abstract class SpotWarpNode extends ResamplingNode {
    /** Changes the points within the unit circle, in place, and leaves the others. */
    @FunctionalInterface
    interface Bend {
        void apply(float[] xs, float[] ys);
    }

    SpotWarpNode(String type, String summary) {
        super(type, summary);
    }

    /** Declares {@code radius}, {@code center}, {@code wrap} and the parameters of a {@link Sampling}. */
    final Spot spot() {
        return new Spot();
    }

    /** The parameters that say where the effect is. */
    final class Spot {
        private final Param<Axes<Float>> radius = realPerAxis(
                "radius", Axes.both(0.45f), length(0.001f, 4).slider(0.01f, 0.5f), "How far the effect reaches.");
        private final Param<Axes<Float>> center =
                realPerAxis("center", Axes.both(0.5f), position(), "The middle of the effect.");
        private final Param<Boolean> wrap =
                toggle("wrap", true, "Carries the effect across the edges, and shrinks it if need be to fit one tile.");
        private final SamplingParams sampling = sampling();

        Resampling resampling(Args args, Bend bend, RenderContext context) {
            Affine middle =
                    Affine.originAt(args.get(center).x(), args.get(center).y(), context.size());
            Axes<Float> asked = args.get(radius).map(context::pixels);
            boolean tiled = args.get(wrap);
            float largestScale = Math.min(context.width() / asked.x(), context.height() / asked.y()) / 2;
            Axes<Float> reach = asked.map(length -> tiled ? length * Math.min(1, largestScale) : length);
            Supplier<Mapping> mappings = () -> {
                float[] fromXs = new float[TiledPainter.PIXELS];
                float[] fromYs = new float[TiledPainter.PIXELS];
                return (xs, ys, us, vs) -> {
                    normalise(fromXs, xs, (float) middle.u0(), reach.x(), tiled ? context.width() : 0);
                    normalise(fromYs, ys, (float) middle.v0(), reach.y(), tiled ? context.height() : 0);
                    RowMath.copy(us, fromXs);
                    RowMath.copy(vs, fromYs);
                    bend.apply(us, vs);
                    restore(us, fromXs, xs, reach.x());
                    restore(vs, fromYs, ys, reach.y());
                };
            };
            return new Resampling.Curved(sampling.get(args), mappings);
        }

        List<ShowsHandles.Handle> handles(Values values, Size size) {
            Axes<Float> old = values.get(radius);
            return List.of(
                    Handles.place("Centre", center, values),
                    Handles.arm(
                            "Radius",
                            Handles.point(values.get(center)),
                            old.x(),
                            0,
                            size,
                            (length, degrees) -> values.with(radius, old.map(axis -> axis / old.x() * length))));
        }
    }

    private static void normalise(float[] offsets, float[] positions, float middle, float reach, int period) {
        RowMath.scale(offsets, positions, 1, -middle);
        if (period > 0) {
            RowMath.centerWithin(offsets, period);
        }
        RowMath.scale(offsets, offsets, 1 / reach, 0);
    }

    /** Adds only the movement to the positions, so that pixels which stay are exact. */
    private static void restore(float[] bent, float[] unbent, float[] positions, float reach) {
        for (int i = 0; i < bent.length; i++) {
            bent[i] = (bent[i] - unbent[i]) * reach + positions[i];
        }
    }
}
