package patina.ui.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes and texts are those that JavaFX reports on Linux with each layout. */
class KeyboardLayoutTest {
    private KeyboardLayout layout = new KeyboardLayout(Locale.ENGLISH);

    private KeyEvent press(KeyCode code, String text, boolean shift) {
        KeyEvent press = new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, false, false, false);
        layout.observe(press);
        return layout.asOnUsKeyboard(press);
    }

    @ParameterizedTest
    @CsvSource({
        "AMPERSAND, 1, true, DIGIT1, false",
        "UNDEFINED, 7, true, DIGIT7, false",
        "DIGIT2, 2, true, DIGIT2, false",
        "NUMPAD3, 3, false, DIGIT3, false",
        "EQUALS, +, true, PLUS, false",
        "SUBTRACT, -, false, SUBTRACT, false",
        "DIGIT1, !, true, DIGIT1, true",
        "MINUS, -, false, MINUS, false",
        "PLUS, +, false, PLUS, false",
        "B, B, true, B, true",
        "UNDEFINED, ы, false, S, false",
        "UNDEFINED, И, true, B, true"
    })
    void aKeyMeansWhatItTypes(KeyCode code, String text, boolean shift, KeyCode meant, boolean withShift) {
        KeyEvent translated = press(code, text, shift);
        assertThat(translated.getCode()).isEqualTo(meant);
        assertThat(translated.isShiftDown()).isEqualTo(withShift);
    }

    @Test
    void theNumberRowNeedsNoShiftAndFollowsAChangeOfLayout() {
        for (String row : new String[] {"&é\"'(-è_çà", "ěščřžýáíé+", "1234567890"}) {
            int first = row.startsWith("ě") ? 2 : 1;
            for (int i = 0; i < row.length(); i++) {
                assertThat(press(KeyCode.UNDEFINED, row.substring(i, i + 1), false)
                                .getCode())
                        .isEqualTo(KeyCode.valueOf("DIGIT" + (first + i) % 10));
            }
        }
        assertThat(press(KeyCode.QUOTE, "'", false).getCode()).isEqualTo(KeyCode.QUOTE);
    }

    @Test
    void theLanguageDecidesUntilAKeyHas() {
        assertThat(press(KeyCode.UNDEFINED, "é", false).getCode()).isEqualTo(KeyCode.DIGIT2);
        layout = new KeyboardLayout(Locale.forLanguageTag("cs"));
        assertThat(press(KeyCode.UNDEFINED, "é", false).getCode()).isEqualTo(KeyCode.DIGIT0);
    }

    @Test
    void controlAndMinusStillZoomsOutWhereMinusIsOnTheNumberRow() {
        layout = new KeyboardLayout(Locale.FRENCH);
        KeyEvent press = new KeyEvent(KeyEvent.KEY_PRESSED, "", "-", KeyCode.DIGIT6, false, true, false, false);
        assertThat(layout.asOnUsKeyboard(press).getCode()).isEqualTo(KeyCode.MINUS);
    }
}
