package patina.nodes.pattern;

import java.util.function.Supplier;
import patina.algorithm.pattern.WeavePainter;
import patina.algorithm.pattern.WeavePattern;
import patina.algorithm.pattern.WeaveThreads;
import patina.algorithm.raster.EdgeProfile;
import patina.math.Floats;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Woven threads. */
public final class WeaveNode extends GeneratorNode {
    private final Param<WeavePattern> pattern = choice(
            "pattern",
            WeavePattern.PLAIN,
            "How the threads cross. Twill goes over two and under two, denim over three.");
    private final Param<Axes<Integer>> count = integerPerAxis(
            "count",
            Axes.both(16),
            range(1, 1024).slider(2, 128),
            "Warp threads, which run down, and weft threads. Rounded to whole repeats of the pattern.");
    private final Param<Axes<Float>> width = realPerAxis(
            "width", Axes.both(0.85f), range(0, 1), "Width of the warp and the weft threads. At 1 they touch.");
    private final Param<Float> variation = real("variation", 0.15f, range(0, 1), "Makes threads thinner at random.");
    private final Param<EdgeProfile> profile = choice("profile", EdgeProfile.ROUND, "Cross-section of a thread.");
    private final Param<Float> crimp = real("crimp", 0.8f, range(0, 1), "How far a thread sinks to pass under.");
    private final Param<Integer> strands = integer("strands", 3, range(1, 16), "Strands across one thread.");
    private final Param<Float> strandDepth =
            real("strand-depth", 0.2f, range(0, 1), "Depth of the grooves between the strands.");
    private final Param<Float> twist = real("twist", 0.4f, range(-2, 2), "Slant of the strands: 1 is 45 degrees.");
    private final Param<Integer> seed = seed();

    WeaveNode() {
        super("weave", Category.PATTERN, "Woven threads: cloth, canvas, carbon fibre and wicker.");
        alsoCalled("Weave Generator", "Fabric", "Cloth", "Twill");
        output("height", "The threads' relief.");
        output("warp", "White where a thread that runs down is seen.");
        output("mask", "White on all threads, black in the holes between them.");
        output("random", "A random grey for each thread.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        WeavePattern weave = args.get(pattern);
        Axes<Integer> threads = args.get(count).map(weave::wholeRepeats);
        float pixels = Math.min((float) context.width() / threads.x(), (float) context.height() / threads.y());
        // Fine cloth is sampled more than once a pixel, and strands finer than the samples fade out.
        int shift = pixels >= 6 ? 0 : pixels >= 3 ? 1 : 2;
        float samplesPerStrand = pixels * (1 << shift) / args.get(strands) / Floats.length(1, args.get(twist));
        WeavePainter painter = new WeavePainter(
                new WeaveThreads(
                        threads.x(),
                        context.width() << shift,
                        yarn(args, args.get(width).x()),
                        args.seed(seed)),
                new WeaveThreads(
                        threads.y(),
                        context.height() << shift,
                        yarn(args, args.get(width).y()),
                        ~args.seed(seed)),
                weave,
                new WeavePainter.Relief(
                        args.get(crimp),
                        args.get(strandDepth) * Floats.saturate(samplesPerStrand - 1.5f),
                        args.get(twist) * args.get(strands)));
        return () -> (y, rows) -> {
            RowMath.clear(rows);
            for (int step = y << shift; step < (y + 1) << shift; step++) {
                painter.addRow(step, shift, rows);
            }
        };
    }

    private WeaveThreads.Yarn yarn(Args args, float threadWidth) {
        return new WeaveThreads.Yarn(threadWidth, args.get(variation), args.get(profile), args.get(strands));
    }
}
