package patina.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static patina.expression.program.PlaneLayout.COLOR;
import static patina.expression.program.PlaneLayout.COLOR_ALPHA;
import static patina.expression.program.PlaneLayout.GREY;
import static patina.expression.program.PlaneLayout.GREY_ALPHA;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.expression.program.PixelProgram;
import patina.expression.program.PlaneLayout;
import patina.simd.Simd;
import patina.work.Workers;

class PixelFormulaTest {
    private final ArrayInputs inputs = new ArrayInputs(8, 4, COLOR_ALPHA, GREY_ALPHA, COLOR);

    /** Parameters are computed in doubles with the JDK's functions, and pixels in floats with polynomials. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(x * 40 - 20) / 2 + 0.5",
                "cos(x * 40 - 20) / 2 + 0.5",
                "tan(x * 2 - 1) / 4 + 0.5",
                "atan2(y - 0.5, x - 0.5) / (2 * pi) + 0.5",
                "exp(x * 8 - 8) + exp(-1000 * x - 200)",
                "exp(x * 1000 + 100) > 1e30",
                "-log(x) / 5 + (log(0 * x) > -1e30)",
                "pow(x, 2.2 + y)",
                "pow(x - 0.5, 11 + 0 * x) * 1000 + 0.5",
                "pow(0 * x, floor(y * 2))",
                "random(floor(x * 9) + floor(y * 4) / 4)",
                "round(x * 7 - 3) / 8 + 0.5",
                "smoothstep(y, 1 - y, x)",
                "r = length(x - 0.5, y - 0.5); smoothstep(0.41, 0.3, r)",
                "luma(rgb(x, y, 0.5))"
            })
    void pixelsAgreeWithParametersToOneStep(String text) throws ExpressionException {
        short[] plane = new ArrayInputs(31, 5).render(text)[0];
        for (int i = 0; i < plane.length; i++) {
            Map<String, Quantity> place =
                    Map.of("x", new Quantity.Scalar((i % 31 + 0.5) / 31), "y", new Quantity.Scalar((i / 31 + 0.5) / 5));
            short expected = ArrayInputs.quantize(Expression.parse(text).number(place, 7));
            assertThat(plane[i]).as("pixel %d", i).isCloseTo(expected, within((short) 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a * b | GREY | GREY | GREY
            a * b | GREY | COLOR_ALPHA | COLOR
            a.r + luma(b) | COLOR_ALPHA | COLOR | GREY_ALPHA
            a | UNCONNECTED | COLOR | GREY
            rgb(x, y, 0) | GREY | GREY | COLOR
            t = rgba(x, y, 0, b); x < y ? t * 2 : 0 | GREY | COLOR | COLOR_ALPHA
            rgba(x, y, 0, 0.5).r | GREY | GREY | GREY
            """)
    void theResultHasTheChannelsThatItNeeds(String text, PlaneLayout a, PlaneLayout b, PlaneLayout result)
            throws ExpressionException {
        assertThat(new ArrayInputs(1, 1, a, b).compile(text).layout()).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c * 0.5 | rgba(c.r / 2, c.g / 2, c.b / 2, a.a)
            a(y, x) | rgba(a(y, x).r, a(y, x).g, a(y, x).b, a.a)
            a(x + 1, y - 2) | a
            b(x, y).a | b.a
            c.a + d + d(x, y) | d.a
            a * rgba(1, 1, 1, x) | rgba(a, a, a, x)
            mix(a, rgba(a, a, a, 0), x) | rgba(mix(a, a, x), mix(a, a, x), mix(a, a, x), a.a * (1 - x))
            rgba(0, 0, 0, c) | rgba(0, 0, 0, luma(c))
            sqrt(-x) + 1 | 0
            exp(sqrt(-x)) + 1 | 0
            pow(-x, 0.3) + 1 | 0
            (x + 100) - 100 + 1 / (0 * x) | 1
            abs(sin(1e30 * x)) + abs(cos(1e9 * x)) < 2.001 | 1
            """)
    void theseMeanTheSame(String text, String same) throws ExpressionException {
        assertThat(inputs.render(text)).isDeepEqualTo(inputs.render(same));
    }

    @Test
    void aBuiltInNameHidesAVariable() throws ExpressionException {
        PixelProgram program = Expression.parse("x").compile(Map.of("x", new Quantity.Scalar(1)), 0, inputs.layouts);
        assertThat(inputs.render(program, ArrayInputs.SCALAR)[0][0]).isEqualTo(ArrayInputs.quantize(1 / 16.0));
    }

    @Test
    void onlyAnInputCanBeReadElsewhere() {
        assertThatThrownBy(() -> inputs.compile("a = b; a(x, y)")).hasMessageContaining("named result");
        assertThatThrownBy(() -> inputs.compile("a(x)")).hasMessage("a(u, v) takes 2 arguments, not 1");
    }

    @Test
    void readsOnlyWhatTheResultNeeds() throws ExpressionException {
        PixelProgram program = inputs.compile("unused = b(x, y); a.g + (1 > 2 ? b : c(y, x).r)");
        assertThat(IntStream.range(0, 4).filter(plane -> program.reads(0, plane)))
                .containsExactly(1, 3);
        assertThat(IntStream.range(0, 4).filter(input -> program.reads(input, 0)))
                .isEmpty();
        assertThat(IntStream.range(0, 4).filter(program::samples)).containsExactly(2);
    }

    @Test
    void foldsConstantsAndSharesWorkAmongChannels() throws ExpressionException {
        // One product and one sine for all, then a product and a sum for each channel.
        assertThat(inputs.compile("a * sin(x * (2 * pi)) + sin(x * (2 * pi))").operationCount())
                .isEqualTo(2 + 3 * 2);
    }

    @Test
    void aLongChainReusesItsRegisters() throws ExpressionException {
        assertThat(inputs.compile("a" + "+a".repeat(4999)).bytesPerThread())
                .isEqualTo(inputs.compile("a+a+a+a").bytesPerThread());
    }

    @Test
    void thousandsOfLiveValuesFitInAMegabyte() throws ExpressionException {
        String text =
                IntStream.rangeClosed(1, 1400).mapToObj(i -> "a+" + i).collect(Collectors.joining(",", "min(", ")-1"));
        ArrayInputs wide = new ArrayInputs(101, 1, COLOR);
        assertThat(wide.compile(text).bytesPerThread()).isLessThanOrEqualTo(1 << 20);
        assertThat(wide.render(text)).isDeepEqualTo(wide.render("a + 1 - 1"));
    }

    @Test
    void rowsLongerThanARunAreWholeOnAnyNumberOfThreads() throws ExpressionException {
        ArrayInputs wide = new ArrayInputs(2 * PixelProgram.MAX_RUN + 3, 17, GREY);
        short[] expected = new short[wide.width * wide.height];
        for (int i = 0; i < expected.length; i++) {
            int x = i % wide.width;
            expected[i] = ArrayInputs.quantize(wide.at(0, 0, x, i / wide.width) * ((x + 0.5f) / wide.width));
        }
        assertThat(wide.render(wide.compile("a * x"), Workers.of(3, Simd::scalar))[0])
                .isEqualTo(expected);
    }
}
