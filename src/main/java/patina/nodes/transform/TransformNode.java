package patina.nodes.transform;

import java.util.List;
import patina.algorithm.resample.Affine;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.Version;
import patina.node.form.Handles;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.Sampling;
import patina.node.form.SamplingParams;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Size;

/** An affine transform. */
final class TransformNode extends ResamplingNode implements ShowsHandles {
    private final Param<Axes<Float>> offset = realPerAxis(
            "offset", Axes.both(0f), position().slider(-1, 1), "Moves the picture right and down, after the rest.");
    private final Param<Float> angle = real(
            "angle",
            0,
            degrees(),
            "Turns the picture about the centre. A quarter turn stretches a wrapping picture to fit the tile.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale", Axes.both(1f), range(-256, 256).slider(0, 4), "Above 1 enlarges the picture; below 0 flips it.");
    private final Param<Float> skew =
            real("skew", 0, range(-16, 16).slider(-1, 1), "Slides rows to the right by this much of their depth.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The point that turning and scaling leave in place.");
    private final Param<Axes<Integer>> tiling = integerPerAxis(
            "tiling", Axes.both(1), range(1, 256).slider(1, 16), "Fits this many copies into the tile, seamlessly.");
    private final SamplingParams sampling = sampling();
    private final Version fitsQuarterTurns =
            version(2, "A quarter turn of a tile that is not square stretches it to fit, which keeps it seamless.");

    TransformNode() {
        super(
                "transform",
                "Moves, turns, scales and tiles a picture. Offsets, tiling and quarter turns keep a tile seamless.");
        alsoCalled(
                "Rotate", "CoordMatrixTransform", "Transformation 2D", "Translate", "Scale", "Shear", "Flip", "Tile");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Sampling reading = sampling.get(args);
        Affine mapping = undoing(args, reading.outside(), context.size())
                .between(movedCenter(args.values()), Handles.point(args.get(center)), context.size())
                .then(Affine.stretch(args.get(tiling).x(), args.get(tiling).y()));
        return new Resampling.Linear(reading, mapping);
    }

    /** The geometric mean of the two axes. */
    @Override
    public float magnification(Values values) {
        float area = Math.abs(values.get(scale).x() * values.get(scale).y());
        return (float)
                Math.sqrt(area / (values.get(tiling).x() * values.get(tiling).y()));
    }

    /** A picture that repeats would be cut off by a quarter turn, so its width and its height change places. */
    private Affine undoing(Args args, Edges outside, Size size) {
        boolean repeats = outside.x() == Edge.WRAP && outside.y() == Edge.WRAP;
        boolean quarterTurn = Math.abs(args.get(angle)) % 180 == 90;
        if (!args.has(fitsQuarterTurns) || !repeats || !quarterTurn) {
            return Affine.undoing(args.get(scale), args.get(angle), args.get(skew));
        }
        double aspect = (double) size.width() / size.height();
        return Affine.turn(-args.get(angle))
                .then(Affine.scale(aspect, 1 / aspect))
                .then(Affine.undoing(args.get(scale), 0, args.get(skew)));
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        Point pivot = Handles.point(values.get(center));
        Point moved = movedCenter(values);
        return List.of(
                new Handle(
                        "Offset",
                        moved,
                        pivot,
                        to -> values.with(offset, new Axes<>(to.x() - pivot.x(), to.y() - pivot.y()))),
                Handles.turnAndScale(moved, angle, scale, values, size));
    }

    private Point movedCenter(Values values) {
        return Handles.point(values.get(center))
                .plus(values.get(offset).x(), values.get(offset).y());
    }
}
