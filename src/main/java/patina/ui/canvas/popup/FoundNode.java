package patina.ui.canvas.popup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import patina.document.NodeChoice;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.VariableUses;
import patina.node.Category;
import patina.node.NodeType;
import patina.ui.canvas.state.CanvasState;

/**
 * A node of the open graph, as Find node lists it.
 *
 * @param type the label of its type
 * @param notes what else it is found by: its variables and exposed parameters, and whether it is unused or slow
 */
record FoundNode(String id, String type, Category family, List<String> notes) {
    static List<FoundNode> allIn(CanvasState state) {
        Graph graph = state.document.graph();
        Set<String> slow = state.slow();
        List<FoundNode> all = new ArrayList<>();
        for (Node node : graph.nodes()) {
            List<String> notes = new ArrayList<>();
            if (node.isStoreOrLoad()) {
                notes.add(node.storeName());
            }
            VariableUses.usedBy(graph, List.of(node.id())).forEach(variable -> notes.add(variable.name()));
            graph.body().exposedOf(Set.of(node.id())).forEach(exposed -> notes.add(exposed.name()));
            if (state.unused().contains(node.id())) {
                notes.add("unused");
            }
            if (slow.contains(node.id())) {
                notes.add("slow");
            }
            Category family =
                    state.document.types().of(node).map(NodeType::category).orElse(Category.GRAPH);
            all.add(new FoundNode(node.id(), NodeChoice.labelOf(node.type()), family, notes));
        }
        return all;
    }

    /** Those that have every word of the query. A match in the name comes first, and a whole name before a part. */
    static List<FoundNode> matching(String query, List<FoundNode> all) {
        String wanted = plain(query).strip();
        List<String> words = List.of(wanted.split(" +"));
        return all.stream()
                .filter(node -> words.stream().allMatch(plain(node.id + " " + node.description())::contains))
                .sorted(Comparator.comparingInt(node -> node.rank(wanted)))
                .toList();
    }

    /** Its type and its notes. */
    String description() {
        return String.join(" · ", Stream.concat(Stream.of(type), notes.stream()).toList());
    }

    private int rank(String wanted) {
        String name = plain(id);
        return List.of(name.equals(wanted), name.startsWith(wanted), name.contains(wanted), true)
                .indexOf(true);
    }

    /** Names have hyphens where labels have spaces and expressions have underscores. */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('-', ' ').replace('_', ' ');
    }
}
