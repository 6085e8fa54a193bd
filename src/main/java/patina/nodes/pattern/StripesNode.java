package patina.nodes.pattern;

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
        if (args.get(slant) != 0) {
            return () -> painter;
        }
        return () -> vertical ? AxisPainters.across(painter, 1, context.width()) : AxisPainters.down(painter, 1);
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
