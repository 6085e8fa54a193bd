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
import patina.op.Names;
import patina.op.Operator;
import patina.op.Values;
import patina.ops.Catalog;
import picocli.CommandLine;

/** {@code patina nodes}. */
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
        Collection<Operator> operators = wanted == null
                ? catalog.all()
                : List.of(catalog.find(Names.fold(wanted))
                        .orElseThrow(() -> new UsageException(Names.unknown("type", wanted, catalog.types()))));
        PrintWriter out = terminal.out();
        if (json) {
            out.print(JsonWriter.document(
                    Json.array(operators.stream().map(NodeJson::of).toList())));
        } else if (wanted == null) {
            list(operators, out);
        } else {
            operators.forEach(operator -> describe(operator, out));
        }
        out.flush();
    }

    private static void list(Collection<Operator> operators, PrintWriter out) {
        operators.stream()
                .collect(Collectors.groupingBy(Operator::category, TreeMap::new, Collectors.toList()))
                .forEach((category, family) -> {
                    out.println(Names.label(Names.of(category)));
                    family.forEach(operator -> out.println(row(operator.type(), operator.summary())));
                });
    }

    private static void describe(Operator operator, PrintWriter out) {
        out.println(operator.type() + ": " + operator.summary());
        if (!operator.aliases().isEmpty()) {
            out.println("Also known as " + String.join(", ", operator.aliases()) + ".");
        }
        section(
                "Inputs",
                operator.inputs(),
                out,
                in -> row(in.name(), (in.required() ? "" : "Optional. ") + in.help()));
        section("Outputs", operator.outputs(), out, output -> row(output.name(), output.help()));
        section(
                "Parameters",
                operator.params(),
                out,
                param -> row(param.name(), param.help())
                        + System.lineSeparator()
                        + row("", NodeJson.accepted(param.kind()) + "; default " + Values.DEFAULTS.json(param)));
        section(
                "Versions",
                operator.versions(),
                out,
                version -> row(String.valueOf(version.number()), version.change()));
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
