package patina.nodes.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import patina.algorithm.raster.AxisPainters;
import patina.algorithm.raster.Waveform;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.ShowsGradient;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.Version;
import patina.node.form.GeneratorNode;
import patina.node.form.Handles;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.RenderContext;
import patina.texture.Size;

/** A gradient of colours along a line, outwards or around. */
final class GradientNode extends GeneratorNode implements ShowsGradient, ShowsHandles {
    enum Mode {
        LINEAR,
        RADIAL,
        ANGULAR,
        SQUARE
    }

    private final Param<Mode> mode =
            choice("mode", Mode.LINEAR, "Along a line, out from the centre in circles or squares, or around it.");
    private final Param<ColorGradient> colors = gradient(
                    "colors", ColorGradient.BLACK_TO_WHITE, "The colours, from start to end.")
            .start("White to black", ColorGradient.evenly(0xffffff, 0x000000))
            .start("Sunset", ColorGradient.evenly(0x1b1f4b, 0x8c3a6b, 0xf0713a, 0xffe29a));
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The middle of a linear ramp; the start of the others.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Direction: 0 runs to the right, 90 downwards.")
            .when(values -> values.get(mode) != Mode.RADIAL);
    private final Param<Float> span = real(
                    "span", 1, range(0.001f, 16).slider(0.01f, 2), "Size of the ramp: 1 just covers the texture.")
            .when(values -> values.get(mode) != Mode.ANGULAR);
    private final Param<Integer> repeat =
            integer("repeat", 1, range(1, 1024).slider(1, 32), "How many times the colours run within the span.");
    private final Param<Boolean> mirror =
            toggle("mirror", false, "Runs the colours there and back each time, which leaves no seam.");
    private final Param<Boolean> extend = toggle(
                    "extend", false, "Goes on repeating beyond the span, in place of holding the end colours.")
            .when(values -> values.get(mode) != Mode.ANGULAR);
    private final Version weighted = version(2, "Colours mix by their alpha, so a transparent stop tints nothing.");

    GradientNode() {
        super(
                "gradient",
                Category.PATTERN,
                "A linear, radial or angular ramp of colours. A linear one does not tile unless it is mirrored.");
        alsoCalled("Ramp", "Gradient Linear", "Gradient Radial", "Gradient Axial", "Circular Gradient");
        doesNotTile();
    }

    @Override
    public ColorGradient asRendered(ColorGradient gradient, int version) {
        return version >= weighted.number() ? gradient.weightedByAlpha() : gradient;
    }

    @Override
    protected Channels channels(Args args) {
        return args.get(colors).channels();
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Mode kind = args.get(mode);
        Placement placement = Placement.of(args.get(center), args.get(angle), context.size());
        Supplier<RenderContext.Painter> painters = pixelPainters(args, placement);
        int planes = channels(args).count();
        if (kind != Mode.LINEAR || args.get(angle) % 90 != 0) {
            return painters;
        }
        return args.get(angle) % 180 == 0
                ? () -> AxisPainters.across(painters.get(), planes, context.width())
                : () -> AxisPainters.down(painters.get(), planes);
    }

    /** These compute every pixel of the rows that they are given. */
    private Supplier<RenderContext.Painter> pixelPainters(Args args, Placement placement) {
        Mode kind = args.get(mode);
        ColorGradient gradient = asRendered(args.get(colors), args.values().version());
        Channels channels = channels(args);
        List<Waveform> waves = IntStream.range(0, channels.count())
                .mapToObj(plane -> wave(averaged(gradient, channels, plane), args))
                .toList();
        Optional<Waveform> weights =
                gradient.weighted() ? Optional.of(wave(gradient.weights(), args)) : Optional.empty();
        int count = args.get(repeat);
        double perPixel = count / (double) (args.get(span) * reach(kind, placement));
        return () -> {
            double[] phases = new double[placement.size().width()];
            double[] widths = new double[placement.size().width()];
            return (y, rows) -> {
                float dy = y + 0.5f - placement.y();
                for (int x = 0; x < rows[0].length; x++) {
                    float dx = x + 0.5f - placement.x();
                    float u = placement.along(dx, dy);
                    float v = placement.across(dx, dy);
                    phases[x] = switch (kind) {
                        case LINEAR -> (u * perPixel + count) / 2;
                        case RADIAL -> Floats.length(dx, dy) * perPixel;
                        case SQUARE -> Math.max(Math.abs(u), Math.abs(v)) * perPixel;
                        case ANGULAR -> (double) Approx.atan2(v, u) * count;
                    };
                    widths[x] = switch (kind) {
                        case LINEAR -> perPixel / 2;
                        case RADIAL, SQUARE -> perPixel;
                        case ANGULAR -> count / (2 * Math.PI * Floats.length(dx, dy) + 1e-3);
                    };
                }
                for (int plane = 0; plane < rows.length; plane++) {
                    Waveform wave = waves.get(plane);
                    for (int x = 0; x < rows[0].length; x++) {
                        rows[plane][x] = wave.mean(phases[x], widths[x]);
                    }
                }
                weights.ifPresent(weight -> divideColors(rows, weight, phases, widths));
            };
        };
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        Mode kind = values.get(mode);
        Placement placement = Placement.of(values.get(center), values.get(angle), size);
        float arm = reach(kind, placement) * (kind == Mode.ANGULAR ? 0.5f : values.get(span));
        return List.of(Handles.place("Centre", center, values), placement.arm("End", arm, 0, to -> {
            Values turned = values.with(angle, placement.degreesTo(to));
            float full = reach(kind, Placement.of(values.get(center), turned.get(angle), size));
            return kind == Mode.ANGULAR ? turned : turned.with(span, placement.distanceTo(to) / full);
        }));
    }

    /** Pixels from the centre to the end of a span of 1. */
    private static float reach(Mode kind, Placement placement) {
        Size size = placement.size();
        return kind == Mode.LINEAR
                ? (Math.abs(placement.cos()) * size.width() + Math.abs(placement.sin()) * size.height()) / 2
                : size.width() / 2f;
    }

    /** What to average over a pixel. Weighted colours are multiplied by their weights first, and divided afterwards. */
    private static ColorGradient.Plane averaged(ColorGradient gradient, Channels channels, int plane) {
        ColorGradient.Plane values = gradient.plane(channels, plane);
        if (!gradient.weighted() || plane == channels.colors()) {
            return values;
        }
        ColorGradient.Plane weights = gradient.weights();
        return position -> values.at(position) * weights.at(position);
    }

    /** The last row is alpha. */
    private static void divideColors(float[][] rows, Waveform weights, double[] phases, double[] widths) {
        for (int x = 0; x < rows[0].length; x++) {
            float weight = weights.mean(phases[x], widths[x]);
            for (int plane = 0; plane < rows.length - 1; plane++) {
                rows[plane][x] /= weight;
            }
        }
    }

    private Waveform wave(ColorGradient.Plane plane, Args args) {
        boolean mirrored = args.get(mirror);
        DoubleUnaryOperator period = t -> plane.at((float) (mirrored ? 1 - Math.abs(2 * t - 1) : t));
        return args.get(extend) || args.get(mode) == Mode.ANGULAR
                ? Waveform.endless(period)
                : Waveform.times(args.get(repeat), period);
    }
}
