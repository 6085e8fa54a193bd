package patina.ui.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Makes shortcuts work on any keyboard. They are declared with a US keyboard's key codes, but on Linux JavaFX names a
 * key after its unshifted character, and tells neither where the key is nor which layout is in use.
 */
final class KeyboardLayout {
    // What the keys 0 to 9 type without Shift.
    private static final String US = "0123456789";
    private static final String FRENCH = "à&é\"'(-è_ç";
    private static final String CZECH = "é+ěščřžýáí";

    /** These are on the number row of one layout, and elsewhere on many others. */
    private static final String COMMON = "é'-+";

    /** What the keys A to Z type on a Russian keyboard. */
    private static final String RUSSIAN = "фисвуапршолдьтщзйкыегмцчня";

    private static final Map<String, KeyCode> SIGNS =
            Map.of("+", KeyCode.PLUS, "-", KeyCode.MINUS, "=", KeyCode.EQUALS);

    private String numberRow;

    /** The user's language is the first guess at the layout. */
    KeyboardLayout(Locale locale) {
        numberRow = Map.of("fr", FRENCH, "cs", CZECH).getOrDefault(locale.getLanguage(), US);
    }

    /** Learns the layout from a key press that gives it away. */
    void observe(KeyEvent press) {
        String text = press.getText();
        if (text.length() != 1 || isOnNumberPad(press.getCode()) || press.isAltDown()) {
            return;
        }
        if (press.isShiftDown()) {
            if (US.contains(text) && numberRow.equals(US)) {
                numberRow = press.getCode() == KeyCode.PLUS ? CZECH : FRENCH;
            }
        } else if (!COMMON.contains(text)) {
            List.of(US, FRENCH, CZECH).stream()
                    .filter(row -> row.contains(text))
                    .findFirst()
                    .ifPresent(row -> numberRow = row);
        } else if (text.equals("é") && numberRow.equals(US)) {
            numberRow = FRENCH;
        }
    }

    /** The press that means the same on a US keyboard. Shift is dropped if it only served to type a digit or sign. */
    KeyEvent asOnUsKeyboard(KeyEvent press) {
        String text = press.getText().toLowerCase(Locale.ROOT);
        if (press.getCode().isDigitKey() && press.getCode().isKeypadKey()) {
            return changed(press, KeyCode.valueOf(press.getCode().name().replace("NUMPAD", "DIGIT")), false);
        }
        if (text.length() != 1 || isOnNumberPad(press.getCode())) {
            return press;
        }
        if (RUSSIAN.contains(text)) {
            KeyCode letter = KeyCode.valueOf(Character.toString('A' + RUSSIAN.indexOf(text)));
            return changed(press, letter, press.isShiftDown());
        }
        String row = US.contains(text) || press.isShiftDown() || press.isControlDown() || press.isMetaDown()
                ? US
                : numberRow;
        Optional<KeyCode> code = row.contains(text)
                ? Optional.of(KeyCode.valueOf("DIGIT" + row.indexOf(text)))
                : Optional.ofNullable(SIGNS.get(text));
        return code.map(found -> changed(press, found, false)).orElse(press);
    }

    private static boolean isOnNumberPad(KeyCode code) {
        return code.isKeypadKey() || code == KeyCode.ADD || code == KeyCode.SUBTRACT;
    }

    private static KeyEvent changed(KeyEvent press, KeyCode code, boolean shift) {
        return new KeyEvent(
                KeyEvent.KEY_PRESSED,
                press.getCharacter(),
                press.getText(),
                code,
                shift,
                press.isControlDown(),
                press.isAltDown(),
                press.isMetaDown());
    }
}
