package patina.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.node.Names;

/** Finds nodes by their names, what other programs call them, their families and their summaries. */
public final class NodeSearch {
    /** From the best kind of match to the worst. */
    private enum Match {
        NAME,
        NAME_START,
        ALIAS,
        NAME_WORDS,
        ALIAS_WORDS,
        INSIDE_NAME,
        INITIALS,
        DESCRIPTION,
        NONE
    }

    private NodeSearch() {}

    /** The best first; equal matches keep their order. A query that matches nothing is treated as a typing mistake. */
    public static List<NodeChoice> find(String query, List<NodeChoice> choices) {
        String wanted = plain(query);
        if (wanted.isEmpty()) {
            return choices;
        }
        List<NodeChoice> found = choices.stream()
                .map(choice -> Map.entry(choice, match(wanted, choice)))
                .filter(entry -> entry.getValue() != Match.NONE)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        if (!found.isEmpty()) {
            return found;
        }
        List<String> words =
                choices.stream().flatMap(choice -> words(plain(choice.label()))).toList();
        return Names.nearest(wanted, words).map(word -> find(word, choices)).orElse(List.of());
    }

    private static Match match(String wanted, NodeChoice choice) {
        String name = plain(choice.label());
        List<String> aliases =
                choice.type().aliases().stream().map(NodeSearch::plain).toList();
        String everything = String.join(
                " ",
                name,
                String.join(" ", aliases),
                plain(Names.of(choice.family())),
                plain(choice.type().summary()));
        String initials = words(name).map(word -> word.substring(0, 1)).collect(Collectors.joining());
        if (name.startsWith(wanted)) {
            return name.equals(wanted) ? Match.NAME : Match.NAME_START;
        } else if (aliases.contains(wanted)) {
            return Match.ALIAS;
        } else if (startsWords(wanted, name)) {
            return Match.NAME_WORDS;
        } else if (aliases.stream().anyMatch(alias -> startsWords(wanted, alias))) {
            return Match.ALIAS_WORDS;
        } else if (name.replace(" ", "").contains(wanted.replace(" ", ""))) {
            return Match.INSIDE_NAME;
        } else if (initials.equals(wanted)) {
            return Match.INITIALS;
        }
        return startsWords(wanted, everything) ? Match.DESCRIPTION : Match.NONE;
    }

    private static boolean startsWords(String wanted, String text) {
        return words(wanted).allMatch(start -> (" " + text).contains(" " + start));
    }

    private static Stream<String> words(String plain) {
        return Stream.of(plain.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    /** Lower-case words between single spaces, with one spelling of colour and of grey. */
    private static String plain(String text) {
        return Names.fold(text.replaceAll("[^\\p{L}\\p{N}]+", " "))
                .replace("colou", "colo")
                .replace("gray", "grey");
    }
}
