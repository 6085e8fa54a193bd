package patina.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.node.BuiltInNode;
import patina.node.Names;
import patina.node.Values;
import patina.nodes.Catalog;
import picocli.CommandLine;

/** {@code patina nodes}: lists the node types, or describes one. */
@CommandLine.Command(description = "Lists the node types, or describes one.")
final class NodesCommand implements Runnable {
    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "TYPE", arity = "0..1", description = "The type to describe.")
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
        Collection<BuiltInNode> types = wanted == null
                ? catalog.all()
                : List.of(catalog.find(Names.fold(wanted))
                        .orElseThrow(() -> new UsageException(Names.unknown("type", wanted, catalog.types()))));
        PrintWriter out = terminal.out();
        if (json) {
            out.print(JsonWriter.document(
                    Json.array(types.stream().map(NodeJson::of).toList())));
        } else if (wanted == null) {
            list(types, out);
        } else {
            types.forEach(nodeType -> describe(nodeType, out));
        }
        out.flush();
    }

    private static void list(Collection<BuiltInNode> types, PrintWriter out) {
        types.stream()
                .collect(Collectors.groupingBy(BuiltInNode::category, TreeMap::new, Collectors.toList()))
                .forEach((category, family) -> {
                    out.println(Names.label(Names.of(category)));
                    family.forEach(type -> out.println(row(type.type(), type.summary())));
                });
    }

    private static void describe(BuiltInNode type, PrintWriter out) {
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
                        + row("", NodeJson.accepted(param.kind()) + "; default " + Values.DEFAULTS.json(param)));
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
