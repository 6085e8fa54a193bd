package patina.nodes.combine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patina.algorithm.color.MathFunction;
import patina.algorithm.raster.AntialiasedFloor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Arithmetic on each colour channel. */
final class MathNode extends WholeImageNode {
    private final Input image = input("image", "The first number. The result has its alpha.");
    private final Input operand =
            optionalInput("operand", "The second number, in place of the constant. For a wave, it adds to the phase.");
    private final Param<MathFunction> function = choice(
            "function",
            MathFunction.MULTIPLY,
            "What to compute. Fold is the distance from mid-grey. The waves, from sine on, turn a slope into rings.");
    private final Param<Float> constant = real(
                    "constant", 0.5f, range(0, 256).slider(0, 2), "The second number while no operand is connected.")
            .when(function, MathFunction.BINARY);
    private final Param<Float> frequency = real(
                    "frequency", 4, range(-1024, 1024).slider(0, 32), "Periods between black and white.")
            .when(function, MathFunction.WAVES);
    private final Param<Float> phase =
            real("phase", 0, range(-1, 1), "Moves the wave on, in periods.").when(function, MathFunction.WAVES);
    private final Param<Float> gain =
            real("gain", 1, range(-256, 256).slider(-2, 4), "Multiplies the result before it is held to 0..1.");
    private final Param<Float> offset =
            real("offset", 0, range(-256, 256).slider(-1, 1), "Is added to the result after the gain.");
    private final Version plainFraction =
            version(2, "Fraction takes each pixel by itself, and no longer smooths its steps.");

    MathNode() {
        super("math", Category.COMBINE, "Computes with the values of one picture, and of a second or a constant.");
        alsoCalled("Arithmetic", "Add", "Multiply", "Min", "Max", "Pow", "Sine", "Fract", "Modulo");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        MathFunction formula = args.get(function);
        boolean usesOperand = MathFunction.BINARY.contains(formula) || MathFunction.WAVES.contains(formula);
        Optional<Texture> second = args.find(operand).filter(texture -> usesOperand);
        Texture first = args.get(image);
        Channels channels = Channels.of(
                first.channels().isColor()
                        || second.filter(other -> other.channels().isColor()).isPresent(),
                false);
        float factor = args.get(gain);
        float addend = args.get(offset);
        Texture result = context.paint(channels, () -> {
            List<RenderContext.GreyPainter> planes = IntStream.range(0, channels.count())
                    .mapToObj(plane -> finish(formula, args, field(args, second, plane, context), context))
                    .toList();
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    planes.get(plane).paint(y, rows[plane]);
                    RowMath.scale(rows[plane], rows[plane], factor, addend);
                }
            };
        });
        return result.withAlphaOf(first);
    }

    private RenderContext.GreyPainter field(Args args, Optional<Texture> second, int plane, RenderContext context) {
        MathFunction formula = args.get(function);
        boolean wave = MathFunction.WAVES.contains(formula);
        float periods = args.get(frequency);
        float start = args.get(phase);
        float fixed = wave ? 0 : args.get(constant);
        short[] samples = args.get(image).colorPlane(plane);
        float[] b = new float[context.width()];
        return (y, a) -> {
            Rows rows = context.workers().rows();
            rows.unpack(samples, y * a.length, a, 0, a.length);
            if (wave) {
                RowMath.scale(a, a, periods, start);
            }
            if (second.isPresent()) {
                rows.unpack(second.get().colorPlane(plane), y * b.length, b, 0, b.length);
            } else {
                Arrays.fill(b, fixed);
            }
            formula.apply(a, b);
        };
    }

    private RenderContext.GreyPainter finish(
            MathFunction formula, Args args, RenderContext.GreyPainter field, RenderContext context) {
        if (!MathFunction.STEPPED.contains(formula)) {
            return field;
        }
        if (formula == MathFunction.FRACTION && args.has(plainFraction)) {
            return (y, row) -> {
                field.paint(y, row);
                for (int x = 0; x < row.length; x++) {
                    row[x] -= (float) Math.floor(row[x]);
                }
            };
        }
        AntialiasedFloor stairs = new AntialiasedFloor(field, context, 0, true);
        return (y, row) -> {
            stairs.paint(y, row);
            if (formula == MathFunction.FRACTION) {
                RowMath.scale(row, row, -1, 0);
                RowMath.add(row, stairs.field(), 1);
            }
        };
    }
}
