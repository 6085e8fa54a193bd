package patina;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * On Windows, Java's launcher passes its arguments through the system's code page, and a character that the code page
 * lacks becomes a question mark or a look-alike. The environment stays whole, so {@code patina.cmd} repeats the command
 * line there, and it is read again here.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /** The arguments as they were typed. */
    static String[] restore(String[] given) {
        String line = System.getenv("PATINA_COMMAND_LINE");
        return line == null ? given : restore(given, line, Charset.forName(System.getProperty("sun.jnu.encoding")));
    }

    static String[] restore(String[] given, String line, Charset codePage) {
        if (codePage.newEncoder().canEncode(line)) {
            return given;
        }
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        boolean wildcard = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (!quoted && (next == ' ' || next == '\t')) {
                words.addAll(finish(word.toString(), begun, wildcard));
                word.setLength(0);
                begun = false;
                wildcard = false;
            } else if (next == '"') {
                // Before a quote, each pair of backslashes stands for one, and an odd one makes the quote plain text.
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(next);
                } else if (quoted && line.startsWith("\"\"", i)) {
                    word.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else {
                word.append(next);
                begun = true;
                wildcard |= !quoted && (next == '*' || next == '?');
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        words.addAll(finish(word.toString(), begun, wildcard));
        return words.toArray(String[]::new);
    }

    private static List<String> finish(String word, boolean begun, boolean wildcard) {
        return !begun ? List.of() : wildcard ? expand(word) : List.of(word);
    }

    /** Windows leaves wildcards to the program. Like Java's launcher, this keeps a word that matches no file. */
    private static List<String> expand(String word) {
        String folder = word.substring(0, Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1);
        Pattern name = Pattern.compile(
                word.substring(folder.length())
                        .codePoints()
                        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> found = Arrays.stream(Objects.requireNonNullElse(new File(folder + ".").list(), new String[0]))
                .filter(name.asMatchPredicate())
                .sorted()
                .map(file -> folder + file)
                .toList();
        return found.isEmpty() ? List.of(word) : found;
    }
}
