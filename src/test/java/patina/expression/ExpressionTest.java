package patina.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Map<String, Quantity> VARIABLES = Map.of(
            "age", new Quantity.Scalar(0.25),
            "row-count", new Quantity.Scalar(12),
            "उम्र", new Quantity.Scalar(3),
            "x", new Quantity.Scalar(5),
            "pi", new Quantity.Scalar(4),
            "mix", new Quantity.Scalar(0.5),
            "paint", new Quantity.Colored(1, 0.5f, 0, 0.5f));

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            -2^2 -> -4
            2^3^2 -> 512
            2^-1 * 3 -> 1.5
            (-2)^11 -> -2048
            0 ? 1 : 0 ? 2 : 3 -> 3
            -1 % 3 -> 2
            mod(1, -3) -> -2
            round(2.5) + round(-2.5) + round(0.4) -> 1
            clamp(5, 1, 2) + min(3, 2, 1) + max(1, 2, 3) -> 6
            length(2, 3, 6) + length(-1) -> 8
            smoothstep(0, 4, 1) -> 0.15625
            smoothstep(4, 0, 3) -> 0.15625
            smoothstep(1, 1, 1) + smoothstep(1, 1, 0) -> 1
            remap(3, 0, 2, 10, 20) -> 25
            tan(radians(45)) + pow(9, 0.5) -> 4
            atan2(1, 0) / pi -> 0.5
            row_count / उम्र -> 4
            .5 + 1. + 2e-1 -> 1.7
            2147483646 + 1 -> 2147483647
            x + mix(0, 2, mix) -> 6
            paint.g + paint.a + age.r + age.a -> 2.25
            luma(rgb(1, 0, 0)) -> 0.2126
            age = age * 2; age = age + 1; age; // done -> 1.5
            age > 1 ? sqrt(-1) : 2 -> 2
            1 / 0 -> Infinity
            """)
    void givesNumbers(String text, double expected) throws ExpressionException {
        assertThat(Expression.parse(text).number(VARIABLES, 0)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paint * 0.5 | 0.5 | 0.25 | 0 | 0.5
            1 - paint | 0 | 0.5 | 1 | 0.5
            paint * 4 | 1 | 1 | 0 | 0.5
            mix(paint, #0000FF, 0.5) | 0.5 | 0.25 | 0.5 | 0.75
            remap(1, 0, 2, paint, #0000FF) | 0.5 | 0.25 | 0.5 | 0.75
            age > 1 ? paint : #33ff0066 | 0.2 | 1 | 0 | 0.4
            rgba(age, 0, 1, age) | 0.25 | 0 | 1 | 0.25
            age | 0.25 | 0.25 | 0.25 | 1
            """)
    void givesColors(String text, float red, float green, float blue, float alpha) throws ExpressionException {
        assertThat(Expression.parse(text).color(VARIABLES, 0)).isEqualTo(new Quantity.Colored(red, green, blue, alpha));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + | '' | expected a value, but the text ends
            2 age | age | expected an operator
            (1 + 2] | ] | expected an operator or ")"
            1 + age = 2 | = | to compare, write "=="
            t = 1; | '' | the result is missing
            paint.q | q | r, g, b or a
            1 + #12 | #12 | #rrggbb
            1 + aeg | aeg | unknown name "aeg"; did you mean "age"?
            row-count | row | did you mean "row_count"?
            width = 1; widht | widht | did you mean "width"?
            y | y | unknown name "y"
            sin + 1 | sin | write sin(angle)
            lerp(1, 2, 3) | lerp | did you mean "mix"?
            1 + clamp(1, 2) | clamp(1, 2) | takes 3 arguments, not 2
            min(1) | min(1) | at least 2 arguments
            paint * 2 | paint * 2 | a number is needed
            1 < paint | paint | a number is needed
            paint ? 1 : 2 | paint | a number is needed
            t = sqrt(-age); 1 + t * 2 | sqrt(-age) | is not a number
            0 ? log(-1) : 0 / 0 | 0 / 0 | is not a number
            """)
    void marksAndExplainsAMistake(String text, String marked, String message) {
        assertThatExceptionOfType(ExpressionException.class)
                .isThrownBy(() -> Expression.parse(text).number(VARIABLES, 0))
                .withMessageContaining(message)
                .extracting(mistake -> text.substring(mistake.start(), mistake.end()))
                .isEqualTo(marked);
    }

    @Test
    void namesThePlaceByLineAndColumn() {
        String text = "t = 1;\n t + $";
        assertThatExceptionOfType(ExpressionException.class)
                .isThrownBy(() -> Expression.parse(text))
                .extracting(mistake -> mistake.placeIn(text))
                .isEqualTo("line 2, column 6");
    }

    @Test
    void randomIsSpreadEvenlyAndFollowsTheSeed() throws ExpressionException {
        Expression random = Expression.parse("random(n / 2)");
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int n = 0; n < 500; n++) {
            Map<String, Quantity> variables = Map.of("n", new Quantity.Scalar(n));
            double value = random.number(variables, 1);
            assertThat(value).isEqualTo(random.number(variables, 1)).isNotEqualTo(random.number(variables, 2));
            values.accept(value);
        }
        assertThat(values.getMin()).isBetween(0.0, 0.02);
        assertThat(values.getMax()).isBetween(0.98, 1.0);
        assertThat(values.getAverage()).isCloseTo(0.5, within(0.05));
    }

    @Test
    void holdsToItsLimitsExactly() throws ExpressionException {
        String deepest = "abs((".repeat(32) + "1" + "))".repeat(32);
        String longest = "1" + " ".repeat(9999);
        assertThat(Expression.parse(deepest).number(VARIABLES, 0)).isEqualTo(1);
        assertThat(Expression.parse(longest).number(VARIABLES, 0)).isEqualTo(1);
        assertThatExceptionOfType(ExpressionException.class)
                .isThrownBy(() -> Expression.parse("(" + deepest + ")"))
                .withMessageContaining("64 levels");
        assertThatExceptionOfType(ExpressionException.class)
                .isThrownBy(() -> Expression.parse(longest + " "))
                .withMessageContaining("10000 characters");
    }

    @ParameterizedTest
    @CsvSource({"1+, 5000", "1^, 1", "--, 1", "0?0:, 1", "x=x+1;, 1"})
    void aChainOfAnyLengthIsNotNesting(String link, double expected) throws ExpressionException {
        assertThat(Expression.parse(link.repeat(9999 / link.length()) + "1").number(VARIABLES, 0))
                .isEqualTo(expected);
    }
}
