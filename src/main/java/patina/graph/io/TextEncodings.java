package patina.graph.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import patina.graph.GraphException;

/** Decodes a JSON file in UTF-8, UTF-16 or UTF-32. Any other encoding is refused, since it could only be guessed. */
public final class TextEncodings {
    private TextEncodings() {}

    /** Throws {@link GraphException} at the first byte that is not Unicode. */
    public static String decode(byte[] bytes) {
        Charset charset = detect(bytes);
        CharBuffer buffer = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), buffer, true);
        String decoded = buffer.flip().toString();
        String text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
        if (result.isError()) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new GraphException("line " + line + ", column " + (text.length() - text.lastIndexOf('\n'))
                    + ": this is not " + charset + " text; save the file with the encoding UTF-8");
        }
        return text;
    }

    /** JSON starts with an ASCII character, so zero bytes give the encoding away even with no byte-order mark. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
