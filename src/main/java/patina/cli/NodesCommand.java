package patina.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.ReferenceTypes;
import patina.graph.References;
import patina.graph.io.ReferencedGraphs;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.Catalog;
import picocli.CommandLine;

/** {@code patina nodes}: lists the node types, or describes one. */
@CommandLine.Command(description = "Lists the node types, or describes one.")
final class NodesCommand implements Runnable {
    private final Terminal terminal;

    @CommandLine.Parameters(
            paramLabel = "TYPE",
            arity = "0..1",
            description =
                    "The type to describe, also library:NAME or file:PATH. library: alone lists the shipped groups.")
    private @Nullable String type;

    @CommandLine.Option(names = "--json", description = "Prints the declarations as JSON.")
    private boolean json;

    NodesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Catalog catalog = Catalog.standard();
        String wanted = type;
        Graph empty = ReferencedGraphs.attach(Graph.EMPTY, Path.of(""));
        AvailableTypes available = AvailableTypes.of(empty);
        List<NodeType> types =
                wanted == null ? List.copyOf(catalog.all()) : named(wanted, available, empty.references());
        PrintWriter out = terminal.out();
        if (json) {
            out.print(JsonWriter.document(Json.array(types, NodeJson::of)));
        } else if (wanted == null) {
            list(types, out);
            list(named(ReferenceTypes.LIBRARY, available, empty.references()), out);
        } else if (Names.fold(wanted).equals(ReferenceTypes.LIBRARY)) {
            list(types, out);
        } else {
            types.forEach(nodeType -> describe(nodeType, out));
        }
        out.flush();
    }

    /** One type, or every shipped group for the bare prefix. */
    private static List<NodeType> named(String wanted, AvailableTypes available, References references) {
        String type = ReferenceTypes.folded(wanted);
        return (type.equals(ReferenceTypes.LIBRARY) ? references.libraryTypes() : List.of(type))
                .stream()
                        .map(each -> available
                                .find(each)
                                .orElseThrow(() -> new UsageException(available
                                        .referenceError(each)
                                        .orElseGet(() -> Names.unknown(
                                                "type",
                                                wanted,
                                                available
                                                        .libraryType(each)
                                                        .map(List::of)
                                                        .orElseGet(available::names))))))
                        .toList();
    }

    private static void list(Collection<NodeType> types, PrintWriter out) {
        types.stream()
                .collect(Collectors.groupingBy(NodeType::category, TreeMap::new, Collectors.toList()))
                .forEach((category, family) -> {
                    out.println(Names.label(category));
                    family.forEach(type -> out.println(row(type.type(), type.summary())));
                });
    }

    private static void describe(NodeType type, PrintWriter out) {
        out.println(type.type() + ": " + type.summary());
        if (!type.aliases().isEmpty()) {
            out.println("Also known as " + String.join(", ", type.aliases()) + ".");
        }
        section("Inputs", type.inputs(), out, in -> row(in.name(), (in.required() ? "" : "Optional. ") + in.help()));
        section("Outputs", type.outputs(), out, output -> row(output.name(), output.help()));
        section(
                "Parameters",
                type.params(),
                out,
                param -> row(param.name(), param.help())
                        + System.lineSeparator()
                        + row("", NodeJson.accepted(param.kind()) + "; default " + param.defaultJson()));
        section("Versions", type.versions(), out, version -> row(String.valueOf(version.number()), version.change()));
    }

    private static <T> void section(String title, List<T> items, PrintWriter out, Function<T, String> line) {
        if (!items.isEmpty()) {
            out.println();
            out.println(title);
            items.forEach(item -> out.println(line.apply(item)));
        }
    }

    private static String row(String name, String text) {
        return String.format(Locale.ROOT, "  %-18s %s", name, text);
    }
}
