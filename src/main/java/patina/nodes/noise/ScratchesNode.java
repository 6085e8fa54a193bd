package patina.nodes.noise;

import java.util.function.Supplier;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Strokes;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.RenderContext;

/** Thin curved strokes in random places. */
final class ScratchesNode extends GeneratorNode {
    private static final int PIECES = 20;

    private final Param<Integer> count = integer("count", 160, range(0, 10000).slider(1, 2000), "How many strokes.")
            .start("Light wear", 40)
            .start("Heavy wear", 600)
            .start("Fibres", 4000);
    private final Param<Float> length = real("length", 0.35f, length(0, 1), "Length of the longest stroke.");
    private final Param<Float> width =
            real("width", 0.005f, length(0, 0.02f).slider(0, 0.01f), "Width of the widest stroke.");
    private final Param<Float> angle = real("angle", 0, degrees(), "The direction that strokes take on average.");
    private final Param<Float> spread =
            real("spread", 90, degrees(0, 90), "How far they turn from it: 0 is parallel, 90 any way at all.");
    private final Param<Float> bend = real("bend", 0.1f, range(0, 1), "Curves them, up to a half circle.");
    private final Param<Float> waviness = real("waviness", 0, range(0, 1), "Makes them wander, like fibres or hair.");
    private final Param<Float> taper = real("taper", 1, range(0, 1), "Thins them towards both ends.");
    private final Param<EdgeProfile> profile =
            choice("profile", EdgeProfile.ROUND, "Cross-section: linear for a sharp cut, round for a fibre.");
    private final Param<Float> sizeRandom =
            real("size-random", 0.8f, range(0, 1), "Makes strokes shorter and thinner at random.");
    private final Param<Float> brightnessRandom =
            real("brightness-random", 0.5f, range(0, 1), "Makes strokes fainter at random.");
    private final Param<Float> breakup =
            real("breakup", 0.3f, range(0, 1), "Lets each stroke fade and return along its length.");
    private final Param<Integer> seed = seed();

    ScratchesNode() {
        super("scratches", Category.NOISE, "Thin random strokes: scratches, fibres, hair and straw.");
        alsoCalled("Scratches Generator", "Fibers", "Fibres", "Hair", "Fur");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Strokes strokes = new Strokes(context, args.get(profile), 1);
        for (int i = 0; i < args.get(count); i++) {
            scratch(args, context, Hash.of(args.seed(seed), i), strokes);
        }
        return () -> (y, rows) -> strokes.paint(y, rows[0]);
    }

    private void scratch(Args args, RenderContext context, int random, Strokes strokes) {
        float x = context.width() * Hash.unit(Hash.of(random, 0));
        float y = context.height() * Hash.unit(Hash.of(random, 1));
        float step = context.pixels(args.get(length)) / PIECES * lessened(args.get(sizeRandom), Hash.of(random, 2));
        float radius = context.pixels(args.get(width)) / 2 * lessened(args.get(sizeRandom), Hash.of(random, 3));
        float grey = lessened(args.get(brightnessRandom), Hash.of(random, 4));
        // Directions are in turns.
        float heading = (args.get(angle) + args.get(spread) * Hash.signed(Hash.of(random, 5))) / 360;
        float arc = args.get(bend) / 2 * Hash.signed(Hash.of(random, 6));
        float waves = 1 + 1.5f * Hash.unit(Hash.of(random, 7));
        float phase = Hash.unit(Hash.of(random, 8));
        float sway = args.get(waviness) / 8;
        float thinning = args.get(taper);
        float fading = args.get(breakup);
        // Pieces much shorter than a pixel are drawn several at a time.
        int stride = Integer.highestOneBit((int) Floats.clamp(2 / step, 1, PIECES / 2f));
        Strokes.End last = null;
        for (int i = 0; i <= PIECES; i++) {
            float t = (float) i / PIECES;
            if (i % stride == 0 || i == PIECES) {
                float swell = 1 - thinning * (2 * t - 1) * (2 * t - 1);
                Strokes.End end =
                        new Strokes.End(x, y, radius * swell, grey * lessened(fading, Hash.of(random, 9 + i)));
                if (last != null) {
                    strokes.add(last, end);
                }
                last = end;
            }
            float direction = heading + arc * (t - 0.5f) + sway * Approx.sin(phase + waves * t);
            x += step * Approx.cos(direction);
            y += step * Approx.sin(direction);
        }
    }

    private static float lessened(float variation, int hash) {
        return 1 - variation * Hash.unit(hash);
    }
}
