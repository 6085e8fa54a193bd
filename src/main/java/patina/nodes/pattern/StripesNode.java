package patina.nodes.pattern;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import patina.algorithm.raster.AxisPainters;
import patina.algorithm.raster.Waveform;
import patina.math.Approx;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.RenderContext;

/** Soft or hard bands across the tile. */
final class StripesNode extends GeneratorNode {
    enum Wave {
        SQUARE,
        SINE,
        TRIANGLE,
        SAW,
        ROUND
    }

    enum Direction {
        VERTICAL,
        HORIZONTAL
    }

    /** A double holds the phase of any pixel exactly, if that is a multiple of this. */
    private static final double FINEST_PHASE = 0x1p-38;

    private static final int PHASES_PER_RUN = 4096;

    private final Param<Integer> count = integer("count", 8, range(1, 4096).slider(1, 64), "Stripes across one tile.");
    private final Param<Direction> direction = choice("direction", Direction.VERTICAL, "The way the stripes run.");
    private final Param<Integer> slant = integer(
            "slant",
            0,
            range(-4096, 4096).slider(-32, 32),
            "Stripes crossed along the other axis, so any slant tiles. As many as the count gives 45 degrees.");
    private final Param<Wave> wave = choice("wave", Wave.SQUARE, "Cross-section of a stripe.");
    private final Param<Float> duty =
            real("duty", 0.5f, range(0, 1), "Bright share of a period.").when(wave, Wave.SQUARE);
    private final Param<Float> softness =
            real("softness", 0, range(0, 1), "Blurs the stripes, by a share of a period.");
    private final Param<Float> phase = real("phase", 0, range(-1, 1), "Shifts the stripes, in periods.");

    StripesNode() {
        super("stripes", Category.PATTERN, "Parallel bands, from hard bars to waves.");
        alsoCalled("Lines", "Sine Wave", "Waves", "Pattern");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        boolean vertical = args.get(direction) == Direction.VERTICAL;
        double perX = (double) args.get(vertical ? count : slant) / context.width();
        double perY = (double) args.get(vertical ? slant : count) / context.height();
        double window = Math.max(Math.sqrt(perX * perX + perY * perY), args.get(softness) / 2);
        double start = perX / 2 - args.get(phase);
        Waveform waveform = Waveform.endless(period(args.get(wave), args.get(duty)));
        RenderContext.Painter painter = (y, rows) -> {
            float[] row = rows[0];
            for (int x = 0; x < row.length; x++) {
                row[x] = waveform.mean(start + x * perX + (y + 0.5) * perY, window);
            }
        };
        if (args.get(slant) == 0) {
            return () -> vertical ? AxisPainters.across(painter, 1, context.width()) : AxisPainters.down(painter, 1);
        }
        RenderContext.Painter slanted = tabulated(waveform, start + perY / 2, perX, perY, window, context)
                .orElse(painter);
        return () -> slanted;
    }

    /**
     * Where the sides are powers of two, the pixels' phases are free of rounding and lie whole steps apart. Many pixels
     * then share each one, unless the stripes are very fine.
     */
    private static Optional<RenderContext.Painter> tabulated(
            Waveform waveform, double start, double perX, double perY, double window, RenderContext context) {
        int side = Math.max(context.width(), context.height());
        int across = (int) (perX * side);
        int down = (int) (perY * side);
        long phases = (long) Math.abs(across) * context.width() + (long) Math.abs(down) * context.height();
        if (Integer.bitCount(context.size().pixels()) != 1
                || start % FINEST_PHASE != 0
                || phases > context.size().pixels() / 8) {
            return Optional.empty();
        }
        int lowest = Math.min(0, across) * (context.width() - 1) + Math.min(0, down) * (context.height() - 1);
        float[] means = new float[(int) phases];
        context.workers()
                .forEach(
                        means.length,
                        PHASES_PER_RUN,
                        () -> i -> means[i] = waveform.mean(start + (double) (lowest + i) / side, window));
        return Optional.of((y, rows) -> {
            for (int x = 0; x < rows[0].length; x++) {
                rows[0][x] = means[x * across + y * down - lowest];
            }
        });
    }

    private static DoubleUnaryOperator period(Wave wave, float duty) {
        return switch (wave) {
            case SQUARE -> t -> Math.abs(2 * t - 1) < duty ? 1 : 0;
            case SINE -> t -> 0.5 - Approx.cos((float) t) / 2;
            case TRIANGLE -> t -> 1 - Math.abs(2 * t - 1);
            case SAW -> t -> t;
            case ROUND -> t -> 2 * Math.sqrt(Math.max(0, t * (1 - t)));
        };
    }
}
