package patina.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.node.Category;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Output;

/** The text of the node reference: an index, and a page for each family. */
final class NodePages {
    private static final int COLUMNS = 5;
    private static final String NOTICE =
            "<!-- Generated from the nodes' declarations: see docs/adding-a-node.md. Do not edit. -->\n\n";
    private static final String INTRODUCTION = """
            # Nodes

            Every node, with a picture rendered by Patina. `patina nodes TYPE` prints the same facts, and
            [Coming from other programs](coming-from.md) gives the names in Werkkzeug, Substance and Material Maker.

            A *length* is a fraction of the texture's width, on either axis. A *position* runs from 0 to 1, right and
            down. An *angle* is in degrees, clockwise. A parameter *per axis* takes one value or `[x, y]`.
            [Graph files](file-format.md#values) shows how each kind of value is written.
            """;

    private final Examples examples;

    NodePages(Examples examples) {
        this.examples = examples;
    }

    Map<Path, String> all() {
        Map<Path, String> pages = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder(NOTICE + INTRODUCTION);
        for (Category family : Category.values()) {
            pages.put(Examples.FOLDER.resolve(fileOf(family)), page(family));
            index.append(overview(family));
        }
        pages.put(Examples.FOLDER.resolveSibling("nodes.md"), index.toString());
        return pages;
    }

    private String overview(Category family) {
        String page = "nodes/" + fileOf(family);
        List<String> cells = new ArrayList<>();
        for (NodeType type : examples.family(family)) {
            String picture = Examples.isPictured(type)
                    ? Markdown.picture(
                                    "",
                                    "nodes/"
                                            + Examples.fileOf(
                                                    examples.outputs(type).get(0))) + "<br>"
                    : "";
            cells.add(Markdown.link(picture + type.type(), page + anchorOf(type)));
        }
        return "\n## " + Markdown.link(titleOf(family), page) + "\n\n" + grid(cells);
    }

    private String page(Category family) {
        List<NodeType> types = examples.family(family);
        String contents = types.stream()
                .map(type -> Markdown.link(type.type(), anchorOf(type)))
                .collect(Collectors.joining(" · "));
        return NOTICE + "# " + titleOf(family) + "\n\n" + Markdown.link("All nodes", "../nodes.md") + ": " + contents
                + "\n" + types.stream().map(this::section).collect(Collectors.joining());
    }

    private String section(NodeType type) {
        List<String> parts = new ArrayList<>(List.of("## " + type.type() + "\n", Markdown.text(type.summary()) + "\n"));
        if (!type.aliases().isEmpty()) {
            parts.add("Also found as: " + Markdown.text(String.join(", ", type.aliases())) + ".\n");
        }
        if (Examples.isPictured(type)) {
            parts.add(pictures(type));
            parts.add(caption(type));
        }
        parts.add(ports(type));
        if (!type.params().isEmpty()) {
            parts.add(ParamTable.of(type));
        }
        type.versions()
                .forEach(version ->
                        parts.add("Version " + version.number() + ": " + Markdown.text(version.change()) + "\n"));
        return "\n" + String.join("\n", parts);
    }

    private String pictures(NodeType type) {
        List<String> cells = new ArrayList<>();
        examples.inputs(type).forEach((port, output) -> cells.add(labelled(output, "in", port)));
        List<OutputPort> outputs = examples.outputs(type);
        for (int i = 0; i < outputs.size(); i++) {
            cells.add(labelled(outputs.get(i), "out", type.outputs().get(i).name()));
        }
        return grid(cells);
    }

    private String caption(NodeType type) {
        Map<String, Json> given = examples.of(type).params();
        return given.isEmpty()
                ? "Shown at its defaults.\n"
                : given.entrySet().stream()
                        .map(param -> Markdown.code(param.getKey() + ": " + ParamTable.plain(param.getValue())))
                        .collect(Collectors.joining(", ", "Shown with ", ".\n"));
    }

    private static String ports(NodeType type) {
        StringBuilder table = new StringBuilder(Markdown.header("Port", "Kind", "Meaning"));
        for (Input input : type.inputs()) {
            String kind = input.required() ? "input" : "optional input";
            table.append(Markdown.row(Markdown.code(input.name()), kind, Markdown.text(input.help())));
        }
        for (Output output : type.outputs()) {
            table.append(Markdown.row(Markdown.code(output.name()), "output", Markdown.text(output.help())));
        }
        return table.toString();
    }

    private static String labelled(OutputPort picture, String direction, String port) {
        return Markdown.picture(port, Examples.fileOf(picture)) + "<br>" + direction + ": " + Markdown.code(port);
    }

    /** Its first row stands where a table's headings would. */
    private static String grid(List<String> cells) {
        StringBuilder table = new StringBuilder();
        for (int from = 0; from < cells.size(); from += COLUMNS) {
            String[] row =
                    cells.subList(from, Math.min(cells.size(), from + COLUMNS)).toArray(String[]::new);
            table.append(from == 0 ? Markdown.header(row) : Markdown.row(row));
        }
        return table.toString();
    }

    private static String fileOf(Category family) {
        return Names.of(family) + ".md";
    }

    private static String titleOf(Category family) {
        return switch (family) {
            case COLOR -> "Colour";
            case GROUP -> "Shipped groups";
            default -> Names.label(Names.of(family));
        };
    }

    private static String anchorOf(NodeType type) {
        return "#" + type.type().replace(":", "");
    }
}
