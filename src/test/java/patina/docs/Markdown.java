package patina.docs;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces of GitHub's Markdown that the reference is made of. */
final class Markdown {
    private Markdown() {}

    static String text(String words) {
        return words.replaceAll("[\\\\`*_<\\[]", "\\\\$0");
    }

    static String code(String words) {
        return "`" + words + "`";
    }

    static String picture(String description, String file) {
        return "![" + description + "](" + file + ")";
    }

    static String link(String label, String target) {
        return "[" + label + "](" + target + ")";
    }

    static String header(String... cells) {
        return row(cells) + "|---".repeat(cells.length) + "|\n";
    }

    static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
