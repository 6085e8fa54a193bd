package patina.document;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.edit.GroupDefinitions;
import patina.library.GroupLibrary;
import patina.node.Category;
import patina.node.Names;

/** Saves the group of one node to the user's library. The name it is saved under becomes its name in the graph too. */
public final class GroupSaving {
    private final Document document;
    private final GroupLibrary library;
    private final String id;
    private final String group;

    /** {@code id} is a group's node in {@link Document#graph}. */
    public GroupSaving(Document document, GroupLibrary library, String id) {
        this.document = document;
        this.library = library;
        this.id = id;
        this.group = GroupType.nameIn(document.graph().node(id).type()).orElseThrow();
    }

    /** A free name: from the group's or its node's, if the user has named either, and otherwise from what it holds. */
    public String proposedName() {
        String wanted = Stream.of(group, Names.fold(id))
                .filter(name -> !name.matches("group(-\\d+)?"))
                .findFirst()
                .orElseGet(this::nameFromContents);
        return Ids.fresh(
                wanted,
                name -> library.hasOwn(name)
                        || library.hasShipped(name)
                        || (!name.equals(group) && document.root().groups().containsKey(name)));
    }

    /** The name that some typed text stands for. */
    public String nameFor(String text) {
        return Ids.from(Names.fold(text), group);
    }

    /**
     * Returns the copy that is kept if this replaces a group. After a GraphException or a FileException, the document
     * is as it was.
     */
    public Optional<Path> saveAs(String name) {
        Graph renamed = GroupDefinitions.renamed(document.root(), group, name);
        Optional<Path> copy = library.save(renamed, name, document.folder());
        document.renameGroup(group, name);
        return copy;
    }

    /** The ids of the first and the last node that do some work, such as {@code bricks-bevel}. */
    private String nameFromContents() {
        Network body = document.root().groups().getOrDefault(group, Network.EMPTY);
        Dependencies needs = new Dependencies(body);
        List<String> ids = body.nodes().values().stream()
                .filter(node -> node.type().equals("image")
                        || document.types()
                                .of(node)
                                .filter(type -> type.category() != Category.GRAPH)
                                .isPresent())
                .map(Node::id)
                .sorted(Comparator.comparing(
                        node -> needs.upstream(List.of(node)).size()))
                .toList();
        return ids.isEmpty()
                ? group
                : Stream.of(ids.get(0), ids.get(ids.size() - 1))
                        .map(node -> Names.fold(node).replaceFirst("(?<=.)-\\d+$", ""))
                        .distinct()
                        .collect(Collectors.joining("-"));
    }
}
