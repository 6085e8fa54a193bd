package patina.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.Axes;
import patina.texture.Size;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Layouts;

/** The inspector's contents while no node is selected: the graph, or the group that is open. */
final class GraphPage {
    private static final Param<Integer> SEED = new Param<>(
            "seed", new ParamKind.Seed(), 0, "Another number gives another variation of every random node.");

    private GraphPage() {}

    static List<Region> of(Form form, Graph opened) {
        Document document = form.document();
        boolean inGroup = document.openGroup().isPresent();
        Region title = Layouts.growing(Layouts.styled(title(form), "title"));
        Label kind = Layouts.label(inGroup ? "Group" : "Graph", "type");
        kind.setLabelFor(title);
        List<Region> parts = new ArrayList<>(List.of(Layouts.line(title, kind), ProblemList.ofGraph(form)));
        document.openGroup()
                .ifPresent(name ->
                        parts.add(Notices.linked(form, GroupType.PREFIX + name, document::makeOpenGroupUnique)));
        VariableList variables = new VariableList(form, opened);
        parts.addAll(List.of(
                LookRow.ofGraph(form), variables.view(), new ExposedList(form, opened).view(), variables.addButton()));
        if (inGroup) {
            parts.add(Layouts.note("Where the node that you entered sets a value, you edit that value."
                    + " Otherwise you edit the group's default."));
        } else {
            EditableValue<Axes<Integer>> size = new EditableValue<>(
                    document,
                    "Change size",
                    graph -> new Axes<>(graph.size().width(), graph.size().height()),
                    (graph, sides) -> graph.withSize(new Size(sides.x(), sides.y())));
            parts.addAll(List.of(
                    Layouts.heading("Texture"),
                    new ParamRow<>(form, "graph-size", size(), size).view(),
                    new ParamRow<>(form, "graph-seed", SEED, seed(document)).view()));
        }
        TextArea description = TextFields.paragraph(
                form,
                new EditableValue<>(
                        document,
                        "Change description",
                        graph -> graph.body().description(),
                        (graph, text) -> graph.withBody(graph.body().withDescription(text))));
        description.setPromptText(inGroup ? "What this group does" : "What this graph makes");
        Label heading = Layouts.heading("Description");
        heading.setLabelFor(description);
        parts.addAll(List.of(heading, Layouts.named(description, "graph-description")));
        return parts;
    }

    static EditableValue<Integer> seed(Document document) {
        return new EditableValue<>(document, "Change seed", Graph::seed, Graph::withSeed);
    }

    private static Region title(Form form) {
        Document document = form.document();
        Optional<String> group = document.openGroup();
        if (group.isPresent()) {
            return Layouts.named(
                    TextFields.line(
                            form, group::get, wanted -> document.renameGroup(group.get(), Ids.from(wanted, wanted))),
                    "group-name");
        }
        Label name = new Label();
        form.observe(document::name, name::setText);
        return name;
    }

    private static Param<Axes<Integer>> size() {
        Range side = new Range(1, Size.MAX_SIDE, 16, 4096, Range.Unit.NONE);
        Param<Axes<Integer>> size = new Param<>(
                "size",
                new ParamKind.PerAxis<>(new ParamKind.Int(side)),
                Axes.both(Graph.EMPTY.size().width()),
                "Width and height in pixels. A graph looks the same at every size.");
        for (int pixels = 128; pixels <= 8192; pixels *= 2) {
            size.start(pixels + " × " + pixels, Axes.both(pixels));
        }
        return size;
    }
}
