package patina.ui.inspector.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.5;0.5",
                "0,5;0.5",
                ",5;0.5",
                "-2;-2",
                "−2;-2",
                "1/4;0.25",
                "0,1 * 4;0.4",
                "50%;0.5",
                "45°;45",
                "64 PX;0.25",
                "1e-3;0.001"
            })
    void readsNumbersAsPeopleTypeThem(String text, double value) {
        assertThat(NumberText.parse(text, 256)).hasValueCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1,000.5", "1/0", "NaN", "1e999", "2f", "12px"})
    void refusesTheRestAndPixelsWhereThereIsNoLength(String text) {
        assertThat(NumberText.parse(text, 0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.10000000149, 0.1",
        "0.000123456, 0.0001235",
        "2147483647, 2147483647",
        "-1.5, -1.5",
        "0, 0",
        "100, 100"
    })
    void writesFourDigitsButNeverCutsTheWholePart(double value, String text) {
        assertThat(NumberText.format(value, 4)).isEqualTo(text);
    }
}
