package patina.ops.surface;

import patina.filter.DistanceField;
import patina.filter.box.BoxBlur;
import patina.math.Floats;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Curve;
import patina.texture.Frame;
import patina.texture.Samples;
import patina.texture.Texture;

/** Sloping sides for flat shapes. */
final class Bevel extends Operator {
    private static final int STEPS = 1024;

    private final Input image = input("image", "The shapes: whatever is above one half.");
    private final Param<Float> width = real("width", 0.02f, length(0, 1).slider(0, 0.2f), "How wide the slope is.");
    private final Param<Side> side = choice("side", Side.INSIDE, "Which side of the outline the slope lies on.");
    private final Param<Curve> profile = curve(
                    "profile", Curve.IDENTITY, "The height from the foot of the slope to its top.")
            .start("Chamfer", Curve.IDENTITY)
            .start(
                    "Round",
                    Curve.through(0, 0, 0.08f, 0.39f, 0.29f, 0.71f, 0.62f, 0.92f, 1, 1)
                            .smoothed())
            .start(
                    "Cove",
                    Curve.through(0, 0, 0.38f, 0.08f, 0.71f, 0.29f, 0.92f, 0.61f, 1, 1)
                            .smoothed())
            .start("Ogee", Curve.through(0, 0, 0.25f, 0.12f, 0.75f, 0.88f, 1, 1).smoothed())
            .start("Rim", Curve.through(0, 0, 0.3f, 1, 0.7f, 1, 1, 0.5f));
    private final Param<Float> smoothing = real(
            "smoothing",
            0.0005f,
            length(0, 0.1f).slider(0, 0.01f),
            "Rounds off the creases and the ripples that a jagged outline leaves.");

    Bevel() {
        super(
                "bevel",
                Category.SURFACE,
                "Raises shapes into a height map with sloping sides.",
                "Chamfer",
                "Emboss",
                "Inflate");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture shapes = Heights.of(args.get(image), frame);
        // A slope narrower than a pixel would be jagged.
        float reach = Math.max(1, frame.pixels(args.get(width)));
        Texture distances = DistanceField.toContour(shapes, reach, frame);
        float outline =
                switch (args.get(side)) {
                    case INSIDE -> 0;
                    case BOTH -> 0.5f;
                    case OUTSIDE -> 1;
                };
        float[] table = new float[STEPS + 2];
        for (int i = 0; i < table.length; i++) {
            table[i] = args.get(profile).at((float) i / STEPS);
        }
        short[] samples = shapes.plane(0);
        Texture heights = frame.map(distances, Channels.GREY, (y, rows) -> {
            float[] row = rows[0];
            for (int x = 0; x < row.length; x++) {
                float inwards = samples[y * row.length + x] > Samples.ONE / 2 ? row[x] : -row[x];
                float at = Floats.saturate(outline + inwards) * STEPS;
                int step = (int) at;
                row[x] = Floats.lerp(table[step], table[step + 1], at - step);
            }
        });
        return BoxBlur.gaussian(heights, frame.pixels(args.get(smoothing)), frame.workers());
    }
}
