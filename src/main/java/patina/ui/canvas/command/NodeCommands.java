package patina.ui.canvas.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patina.document.Document;
import patina.document.NodeChoice;
import patina.document.Selection;
import patina.document.SelectionEdits;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.ReferenceTypes;
import patina.graph.edit.Alignment;
import patina.graph.edit.NodeVersions;
import patina.graph.edit.StoreLoadEdits;
import patina.layout.NodeShape;
import patina.nodes.graph.RerouteNode;
import patina.nodes.graph.StoreNode;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;
import patina.ui.session.ReferenceActions;

/** The commands of the Node menu, which edit, group and align the selected nodes, wires and frames. */
public final class NodeCommands {
    private static final Command.Menu MENU = Command.Menu.NODE;

    private final CanvasState state;
    private final CanvasPrompts prompts;
    private final Document document;
    private final SelectionEdits editing;
    private final Selection selection;

    public NodeCommands(CanvasState state, CanvasPrompts prompts) {
        this.state = state;
        this.prompts = prompts;
        this.document = state.document;
        this.editing = state.editing;
        this.selection = state.selection;
    }

    /** The commands that act on the selection, which the context menu offers too. */
    public List<Command> forSelection() {
        return Stream.of(nodes(), wiresAndFrames(), groups(), references(), alignments(), versions())
                .flatMap(List::stream)
                .toList();
    }

    public List<Command> all() {
        List<Command> commands = new ArrayList<>(forSelection());
        commands.add(Command.of(MENU, "version", "Update all nodes", this::updateAll)
                .when(() -> NodeVersions.countOlder(document.root()) > 0));
        Runnable leave = () -> state.leaveTo(document.scope().size() - 1);
        commands.add(Command.of(MENU, "group", "Leave group", leave, "Shift+Tab")
                .when(() -> !document.scope().isEmpty()));
        commands.add(Command.of(MENU, "layout", "Tidy up", this::tidy, "Shortcut+T"));
        return commands;
    }

    private List<Command> nodes() {
        return List.of(
                onNode("node", "Pin in preview", node -> true, id -> state.togglePin(OutputPort.of(id)), "P")
                        .checkedWhen(() -> document.edited()
                                .map(node -> document.path(node.id()))
                                .filter(path ->
                                        document.pinned().map(OutputPort::node).equals(Optional.of(path)))
                                .isPresent()),
                onNode("node", "Rename…", node -> true, prompts::rename, "F2"),
                Command.of(MENU, "node", "Bypass", editing::toggleBypass, "D")
                        .when(() -> anySelected(id -> inputCount(id) > 0) || editing.isBypassed())
                        .checkedWhen(editing::isBypassed),
                Command.of(MENU, "node", "Swap inputs", editing::swapInputs, "X")
                        .when(() -> anySelected(id -> inputCount(id) > 1)),
                Command.of(MENU, "node", "Unstack", editing::unstack, "Shift+U")
                        .when(() -> anySelected(
                                id -> state.diagram().stacks().before(id).isPresent())),
                onNode("node", "Jump between store and load", Node::isStoreOrLoad, this::jump, "J"));
    }

    private List<Command> wiresAndFrames() {
        BooleanSupplier onWire = () -> selection.wire().isPresent();
        NodeChoice reroute = NodeChoice.of(RerouteNode.TYPE);
        Runnable replace = () -> document.edit(
                "Replace wire",
                graph -> StoreLoadEdits.replaceWire(graph, selection.wire().orElseThrow()));
        Runnable editFrame =
                () -> prompts.editFrame(selection.frames().iterator().next());
        return List.of(
                Command.of(MENU, "wire", "Insert node in wire…", () -> prompts.search(prompts.defaultInsertion()))
                        .when(onWire),
                Command.of(MENU, "wire", "Add reroute dot", () -> prompts.add(reroute), "E")
                        .when(onWire),
                Command.of(MENU, "wire", "Replace wire with store and load", replace, "Shift+L")
                        .when(onWire),
                Command.of(MENU, "wire", "Edit frame…", editFrame, "F2")
                        .when(() -> selection.frames().size() == 1));
    }

    private List<Command> groups() {
        Predicate<Node> isGroup = node -> GroupType.nameIn(node.type())
                .filter(document.graph().groups()::containsKey)
                .isPresent();
        return List.of(
                Command.of(MENU, "group", "Group", editing::group, "Shortcut+G")
                        .when(() -> !selection.nodes().isEmpty()),
                onNode("group", "Ungroup", isGroup, editing::ungroup, "Shortcut+Shift+G"),
                onNode("group", "Make unique", node -> document.linkedCopies(node.type()) > 1, editing::makeUnique),
                onNode("group", "Save group to library…", isGroup, prompts::saveGroup),
                onNode("group", "Enter group", isGroup, state::enter, "Tab", "Enter"));
    }

    private List<Command> references() {
        ReferenceActions actions = new ReferenceActions(state.session);
        Predicate<Node> isFile = node -> ReferenceTypes.pathIn(node.type()).isPresent();
        Predicate<Node> isFound = node -> ReferenceTypes.isReference(node.type())
                && document.types().of(node).isPresent();
        return List.of(
                onNode("reference", "Open referenced file", isFile, actions::open),
                onNode("reference", "Refer to another file…", isFile, actions::pointElsewhere),
                onNode("reference", "Embed a copy", isFound, actions::embed));
    }

    private List<Command> versions() {
        return List.of(Command.of(MENU, "version", "Update selected nodes", editing::updateSelected)
                .when(() -> NodeVersions.countOlder(document.graph(), selection.nodes()) > 0));
    }

    private void updateAll() {
        int count = NodeVersions.countOlder(document.root());
        editing.updateAll();
        state.session.host().tell("Updated " + count + (count == 1 ? " node." : " nodes."));
    }

    private List<Command> alignments() {
        return List.of(
                align("Left edges", Alignment.LEFT, "Shift+Left"),
                align("Right edges", Alignment.RIGHT, "Shift+Right"),
                align("Tops", Alignment.TOP, "Shift+Up"),
                align("Bottoms", Alignment.BOTTOM, "Shift+Down"),
                align("Spread across", Alignment.SPREAD_ACROSS, "Shift+H"),
                align("Spread down", Alignment.SPREAD_DOWN, "Shift+V"));
    }

    private Command align(String label, Alignment alignment, String key) {
        return Command.of(MENU, "Align/", label, () -> editing.align(alignment), key)
                .when(() -> selection.nodes().size() > 1);
    }

    private Command onNode(
            String section, String label, Predicate<Node> fits, Consumer<String> action, String... keys) {
        return Command.of(
                        MENU,
                        section,
                        label,
                        () -> document.edited().map(Node::id).ifPresent(action),
                        keys)
                .when(() -> document.edited().filter(fits).isPresent());
    }

    private boolean anySelected(Predicate<String> test) {
        return selection.nodes().stream().anyMatch(test);
    }

    private int inputCount(String id) {
        return NodeShape.of(document.graph().node(id), document.types())
                .inputs()
                .size();
    }

    private void jump(String id) {
        Node node = document.graph().node(id);
        String other = StoreLoadEdits.next(document.graph(), id)
                .orElseThrow(() -> new GraphException(
                        "nothing " + (node.is(StoreNode.TYPE) ? "loads" : "stores") + " \"" + node.storeName() + "\""));
        selection.setNodes(List.of(other));
        Rect bounds = state.diagram().shape(other).bounds();
        if (!state.view.visible().contains(bounds)) {
            state.view.centreOn(bounds.centre());
        }
    }

    private void tidy() {
        if (editing.tidy()) {
            state.fitAll();
        }
    }
}
