package patina.graph;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes JSON in the encodings that editors save it in. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    static String decode(byte[] bytes) {
        Charset charset = detect(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            // What Windows calls ANSI, in the West. Accented text in it is almost never valid UTF-8.
            text = new String(bytes, charset.equals(StandardCharsets.UTF_8) && !hasMark(bytes) ? WINDOWS : charset);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static boolean hasMark(byte[] bytes) {
        return bytes[0] == (byte) 0xef;
    }

    /** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
