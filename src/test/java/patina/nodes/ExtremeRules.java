package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Map;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.Values;
import patina.simd.Rows;
import patina.simd.Simd;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** The ends of a range must give sound pictures. Samples are clamped and NaN is stored as 0, which hides faults. */
final class ExtremeRules {
    private static final Size SMALL = new Size(24, 16);

    /** A step from the end of a range, as a share of the slider. */
    private static final double NUDGE = 1e-4;

    /** In the mean. Up to this much comes from hard edges that cross a pixel's centre. */
    private static final double LARGEST_JUMP = 0.1;

    private static final Rows REFUSING_NAN = refusingNaN(Simd.scalar());

    private ExtremeRules() {}

    static void rendersEveryExtreme(BuiltInNode type) {
        Specimen specimen = Specimen.of(type).wired().fed(Channels.RGBA).on(Workers.of(1, () -> REFUSING_NAN));
        Extremes.of(type, specimen.values())
                .forEach((name, values) -> RenderRules.checkRenders(specimen.with(values), SMALL, name));
    }

    /** The last small step to the end of a range changes the picture little, or no more than the steps before it. */
    static void doesNotJumpAtTheEndOfARange(BuiltInNode type) {
        Specimen specimen = Specimen.of(type).wired().fed(Channels.RGBA);
        for (Param<?> param : type.params()) {
            if (Extremes.perValue(param.kind()) instanceof ParamKind.Real real) {
                Range range = real.range();
                double nudge = NUDGE * (range.sliderMax() - range.sliderMin());
                Extremes.modes(type, specimen.values()).forEach((name, mode) -> {
                    if (param.appliesTo(mode)) {
                        checkEnd(specimen.with(mode), name, param, range.min(), nudge);
                        checkEnd(specimen.with(mode), name, param, range.max(), -nudge);
                    }
                });
            }
        }
    }

    private static void checkEnd(Specimen specimen, String mode, Param<?> param, float end, double nudge) {
        Texture near = render(specimen, param, end + nudge);
        double last = meanDifference(render(specimen, param, end), near);
        if (last > LARGEST_JUMP) {
            assertThat(last)
                    .as("%s: mean jump at %s=%s", mode, param, end)
                    .isLessThan(3 * meanDifference(near, render(specimen, param, end + 2 * nudge)));
        }
    }

    /** The inputs have no pure black or white, which a threshold at the end of its range rightly flips at once. */
    private static Texture render(Specimen specimen, Param<?> param, double value) {
        Map<Input, Texture> inputs = specimen.inputs(SMALL);
        inputs.replaceAll((input, texture) -> Pictures.of(
                SMALL.width(),
                SMALL.height(),
                texture.channels(),
                (x, y, plane) -> 0.13 + 0.76 * Pictures.at(texture, x, y, plane)));
        Values values = specimen.values().withJson(param, Json.of((float) value));
        return specimen.with(values).render(SMALL, inputs).get(0);
    }

    /** Of the colours weighted by alpha, because a colour that cannot be seen may jump. */
    private static double meanDifference(Texture a, Texture b) {
        double sum = 0;
        for (int y = 0; y < a.height(); y++) {
            for (int x = 0; x < a.width(); x++) {
                Rgba p = a.pixel(x, y);
                Rgba q = b.pixel(x, y);
                sum += Math.max(
                        Math.max(Math.abs(p.alpha() - q.alpha()), Math.abs(p.red() * p.alpha() - q.red() * q.alpha())),
                        Math.max(
                                Math.abs(p.green() * p.alpha() - q.green() * q.alpha()),
                                Math.abs(p.blue() * p.alpha() - q.blue() * q.alpha())));
            }
        }
        return sum / a.size().pixels();
    }

    private static Rows refusingNaN(Rows rows) {
        return (Rows) Proxy.newProxyInstance(
                Rows.class.getClassLoader(), new Class<?>[] {Rows.class}, (proxy, method, args) -> {
                    if (method.getName().equals("pack")) {
                        float[] row = (float[]) args[0];
                        for (int i = (int) args[1]; i < (int) args[1] + (int) args[4]; i++) {
                            if (Float.isNaN(row[i])) {
                                throw new ArithmeticException("a sample is NaN");
                            }
                        }
                    }
                    return method.invoke(rows, args);
                });
    }
}
