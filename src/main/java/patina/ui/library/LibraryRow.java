package patina.ui.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import patina.document.NodeChoice;
import patina.document.NodeSearch;
import patina.node.Category;

/** One line of the library's list. */
sealed interface LibraryRow {
    record Heading(Category family, int count, boolean open) implements LibraryRow {}

    record Entry(NodeChoice choice) implements LibraryRow {}

    /** Every family under its heading, or the best matches first if there is a query. */
    static List<LibraryRow> of(List<NodeChoice> choices, String query, Set<Category> closed) {
        if (!query.isBlank()) {
            return NodeSearch.find(query, choices).stream()
                    .<LibraryRow>map(Entry::new)
                    .toList();
        }
        List<LibraryRow> rows = new ArrayList<>();
        choices.stream()
                .collect(Collectors.groupingBy(NodeChoice::family, TreeMap::new, Collectors.toList()))
                .forEach((family, members) -> {
                    rows.add(new Heading(family, members.size(), !closed.contains(family)));
                    if (!closed.contains(family)) {
                        members.forEach(choice -> rows.add(new Entry(choice)));
                    }
                });
        return rows;
    }
}
