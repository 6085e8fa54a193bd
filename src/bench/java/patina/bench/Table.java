package patina.bench;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table, printed row by row as the figures come. */
public final class Table {
    /** Prints the heading. */
    public Table(String... columns) {
        System.out.println();
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    /** Prints real numbers to about three figures. */
    public void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double real ? figure(real) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String figure(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
    }

    /** Whether the words on the command line ask for a row. No words ask for all. */
    public static boolean selects(String[] words, String row) {
        return words.length == 0 || Stream.of(words).anyMatch(row::startsWith);
    }
}
