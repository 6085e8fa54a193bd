package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import patina.document.NodeChoice;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.graph.edit.NodeVersions;
import patina.ui.inspector.control.Form;
import patina.ui.session.ReferenceActions;
import patina.ui.widget.Layouts;

/** Notes that a node shares its group, is an older version or refers to a graph, with buttons that change that. */
final class Notices {
    /** A longer list would push the sliders of a group out of view. */
    private static final int MOST_CHANGES_LISTED = 2;

    private static final double BUTTON_GAP = 6;

    private Notices() {}

    /** Shown while several nodes share the group that {@code type} names. */
    static Region linked(Form form, String type, Runnable makeUnique) {
        String text = " nodes share this group. An edit inside one of them changes them all.";
        return form.optionalSection(
                () -> Optional.of(form.document().linkedCopies(type)).filter(copies -> copies > 1),
                (copies, inner) -> notice(copies + text, button(form, "make-unique", "Make unique", makeUnique)));
    }

    /** Shown while a node, or one inside it, has an older version of its type. */
    static Region older(Form form, String id) {
        Runnable update = () -> form.edit("Update node", graph -> NodeVersions.updated(graph, List.of(id)));
        return form.optionalSection(
                () -> whatIsNewer(form.document().graph(), id),
                (text, inner) -> notice(text, button(form, "update-node", "Update", update)));
    }

    /** Says which graph a reference uses, with buttons to open it, to choose another and to embed it. */
    static Region reference(Form form, Node node, boolean found) {
        ReferenceActions actions = new ReferenceActions(form.session());
        Optional<String> path = ReferenceTypes.pathIn(node.type());
        FlowPane buttons = new FlowPane(BUTTON_GAP, BUTTON_GAP);
        if (path.isPresent()) {
            buttons.getChildren().add(button(form, "open-reference", "Open", () -> actions.open(node.id())));
            buttons.getChildren()
                    .add(button(form, "choose-reference", "Choose file…", () -> actions.pointElsewhere(node.id())));
        }
        Button embed = button(form, "embed-reference", "Embed a copy", () -> actions.embed(node.id()));
        embed.setDisable(!found);
        buttons.getChildren().add(embed);
        String text = path.map(file -> "This node uses the file " + file + " and follows its changes.")
                .orElse("This node uses " + node.type() + ", which comes with Patina.");
        return notice(text, buttons);
    }

    private static Optional<String> whatIsNewer(Graph graph, String id) {
        Node node = graph.find(id).orElse(null);
        if (node == null || NodeVersions.countOlder(graph, List.of(id)) == 0) {
            return Optional.empty();
        }
        if (GroupType.nameIn(node.type()).isPresent()) {
            List<String> changes =
                    GroupUse.neededBy(Network.EMPTY.with(List.of(node)), graph.groups()).values().stream()
                            .flatMap(group -> group.nodes().values().stream())
                            .flatMap(inner -> changes(inner, NodeChoice.labelOf(inner.type()) + ", version "))
                            .distinct()
                            .toList();
            String details = changes.size() > MOST_CHANGES_LISTED
                    ? "Enter it to see what has changed for each."
                    : String.join("\n", changes);
            return Optional.of("Older nodes in this group keep their look.\n" + details);
        }
        return Optional.of("This node keeps the look of version " + node.version() + ".\n"
                + String.join("\n", changes(node, "Version ").toList()));
    }

    private static Stream<String> changes(Node node, String prefix) {
        return NodeVersions.newerThan(node).stream()
                .map(version -> prefix + version.number() + ": " + version.change());
    }

    private static Region notice(String text, Region buttons) {
        return Layouts.styled(Layouts.stack(Layouts.note(text), buttons), "notice");
    }

    private static Button button(Form form, String id, String label, Runnable action) {
        Button button = Layouts.named(new Button(label), id);
        button.setFocusTraversable(false);
        button.setOnAction(event -> form.session().attempt(action));
        return button;
    }
}
