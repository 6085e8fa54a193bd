package patina.ui.canvas.popup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import patina.document.GroupSaving;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.document.NodeSearch;
import patina.document.PhotoChain;
import patina.document.ReferenceEdits;
import patina.graph.Frame;
import patina.graph.Node;
import patina.graph.Rect;
import patina.layout.FrameGeometry;
import patina.library.GroupLibrary;
import patina.node.WireKind;
import patina.texture.Point;
import patina.ui.canvas.popup.Popover.Reply;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.KeyFilters;
import patina.ui.widget.Layouts;

/**
 * Opens the canvas's forms and applies their answers: searching for a node, renaming, saving a group and editing a
 * frame.
 */
public record CanvasPrompts(CanvasState state, Popover popover, NodeChoices choices) {
    /** In pixels: just below the buttons in the corner. */
    private static final double FIND_TOP = 38;

    /** Where a node goes if the user names no place: into the selected wire, or after the selected node. */
    public InsertionPoint defaultInsertion() {
        return state.diagram().wires().stream()
                .filter(wire -> state.selection.wire().equals(Optional.of(wire.input())))
                .<InsertionPoint>map(wire ->
                        new InsertionPoint.OnWire(wire.input(), wire.path().middle()))
                .findFirst()
                .orElseGet(
                        () -> new InsertionPoint.After(List.copyOf(state.selection.nodes()), state.pointer(), false));
    }

    /** Adds a node at the default place, or at the pointer if it has no input to connect. */
    public void add(NodeChoice choice) {
        add(choice, choice.takesInput() ? defaultInsertion() : new InsertionPoint.Free(state.pointer()));
    }

    public void add(NodeChoice choice, InsertionPoint insertion) {
        state.session.attempt(() -> {
            state.editing.add(List.of(choice), insertion);
            state.revealSelection();
        });
    }

    public void search(InsertionPoint insertion) {
        choices.reload();
        List<NodeChoice> fitting = choices.all().stream()
                .filter(choice -> insertion.takesGenerators() || choice.takesInput())
                .sorted(byFit(insertion)
                        .thenComparing(choice -> NodeShortcuts.keyOf(choice).isEmpty()))
                .toList();
        NodeSearchForm<NodeChoice> form = new NodeSearchForm<>(
                promptFor(insertion),
                query -> query.isEmpty() ? fitting : NodeSearch.find(query, fitting),
                NodeChoiceRow::show,
                choice -> choice.type().summary(),
                choice -> popover.closeThen(() -> add(choice, insertion)));
        popover.show(form, state.view.toScreen(state.pointer()).add(-24, -40), form.field, () -> {});
    }

    /** Asks for a node of the open graph, and then selects it and shows it close enough to be read. */
    public void find() {
        List<FoundNode> all = FoundNode.allIn(state);
        NodeSearchForm<FoundNode> form = new NodeSearchForm<>(
                "Find a node in this graph",
                query -> FoundNode.matching(query, all),
                (node, cell) -> NodeChoiceRow.show(node.family(), node.id(), node.type(), cell),
                FoundNode::description,
                node -> popover.closeThen(() -> state.session.attempt(() -> {
                    state.selection.setNodes(
                            List.of(state.document.graph().node(node.id()).id()));
                    state.selectedArea().ifPresent(state.view::showInDetail);
                })));
        form.field.setPromptText("Name, type, variable, unused or slow");
        popover.show(form, new Point2D(state.view.width(), FIND_TOP), form.field, () -> {});
    }

    /** At the end of a material's wire, nodes made for materials come first, and then those that also take them. */
    private Comparator<NodeChoice> byFit(InsertionPoint insertion) {
        if (insertion instanceof InsertionPoint.From from && state.wiring().carriesMaterial(from.source())) {
            List<WireKind> order = List.of(WireKind.MATERIAL, WireKind.EITHER, WireKind.PICTURE);
            return Comparator.comparing(choice ->
                    order.indexOf(choice.type().takes(choice.type().inputs().get(0))));
        }
        boolean wanted = insertion instanceof InsertionPoint.Into into
                && state.wiring().takenBy(into.input()) == WireKind.MATERIAL;
        return Comparator.comparing(choice -> wanted
                && choice.type().outputs().stream()
                        .noneMatch(output -> choice.type().gives(output) == WireKind.MATERIAL));
    }

    public void rename(String id) {
        Node node = state.document.graph().node(id);
        String name = node.isStoreOrLoad() ? node.storeName() : id;
        askName(id, name, text -> "Name", true, text -> {
            if (!text.equals(name) && state.document.graph().find(id).isPresent()) {
                state.editing.rename(id, text);
            }
        });
    }

    public void saveGroup(String id) {
        GroupSaving saving = new GroupSaving(state.document, state.session.library(), id);
        askGroupName(id, saving, saving.proposedName());
    }

    private void askGroupName(String id, GroupSaving saving, String proposed) {
        GroupLibrary library = state.session.library();
        UnaryOperator<String> note = text -> {
            if (library.hasOwn(saving.nameFor(text))) {
                return "You have a group of this name";
            }
            return library.hasShipped(saving.nameFor(text))
                    ? "Hides Patina's group of this name"
                    : "Save to your library as";
        };
        askName(id, proposed, note, false, text -> {
            String name = saving.nameFor(text);
            if (library.hasOwn(name)) {
                Runnable back = () -> askGroupName(id, saving, saving.proposedName());
                Runnable replace = () -> state.session.attempt(() -> saveGroupAs(saving, name));
                popover.ask(
                        "Your library already has a group called \"" + name + "\". If you replace it, a copy is kept.",
                        cornerAbove(id),
                        new Reply("rename-group", "Choose another name", back),
                        new Reply("replace-group", "Replace", replace));
            } else {
                saveGroupAs(saving, name);
            }
        });
    }

    private void saveGroupAs(GroupSaving saving, String name) {
        String kept = saving.saveAs(name)
                .map(copy -> " The one it replaces is kept as " + copy + ".")
                .orElse("");
        choices.reload();
        state.session.host().tell("Saved \"" + name + "\" to your library." + kept);
    }

    /** Adds a reference to each graph file. */
    public void addGraphs(List<Path> files, Point at) {
        ReferenceEdits references = new ReferenceEdits(state.document);
        state.editing.add(files.stream().map(references::choiceFor).toList(), new InsertionPoint.Free(at));
        state.revealSelection();
    }

    /** Opens the files if the canvas is empty, and otherwise asks whether they should become nodes. */
    public void openOrAddGraphs(List<Path> files, Point at) {
        Runnable open = () -> files.forEach(state.session.host()::open);
        if (state.document.graph().nodes().isEmpty()) {
            open.run();
            return;
        }
        String names = files.size() == 1
                ? String.valueOf(files.get(0).getFileName())
                : "each of the " + files.size() + " graphs";
        popover.ask(
                "Open " + names + ", or use it in this graph?",
                state.view.toScreen(at),
                new Reply("open-dropped-graph", "Open in a tab", open),
                new Reply(
                        "add-dropped-graph", "Add as a node", () -> state.session.attempt(() -> addGraphs(files, at))));
    }

    /** Offers the nodes that make a material, if the one selected node is an image that may be a photograph. */
    public void offerPhotoMaterial() {
        state.document
                .edited()
                .filter(node -> state.selection.nodes().size() == 1 && PhotoChain.suits(node))
                .ifPresent(image -> offerPhotoMaterial(image.id()));
    }

    private void offerPhotoMaterial(String id) {
        Runnable make = () -> state.session.attempt(() -> {
            PhotoChain.replace(state.document, id);
            state.revealSelection();
        });
        Rect bounds = state.diagram().shape(id).bounds();
        popover.ask(
                "Is this a photo of a surface?",
                state.view.toScreen(new Point(bounds.x(), bounds.bottom())).add(0, 8),
                new Reply("keep-dropped-image", "Keep as an image", () -> {}),
                new Reply("make-photo-material", "Make a material", make));
    }

    public void editFrame(int index) {
        Frame frame = state.diagram().frames().get(index);
        FrameForm form = new FrameForm(frame, popover::leave);
        popover.show(
                form,
                state.view.toScreen(frame.at()),
                form.title,
                () -> state.edit("Edit frame", graph -> {
                    int now = graph.body().frames().indexOf(frame);
                    return now < 0 ? graph : FrameGeometry.reworded(graph, now, form.applyTo(frame));
                }));
    }

    /** {@code acceptOnLeave} takes the name when the user clicks elsewhere, as well as on Enter. */
    private void askName(
            String id, String name, UnaryOperator<String> note, boolean acceptOnLeave, Consumer<String> onName) {
        TextField field = new TextField(name);
        Label label = Layouts.label("", "note");
        label.textProperty().bind(field.textProperty().map(note));
        VBox form = Layouts.styled(new VBox(label, field), "name-form");
        Runnable accept = () -> state.session.attempt(() -> onName.accept(field.getText()));
        KeyFilters.onKey(field, KeyCode.ENTER, event -> popover.closeThen(accept));
        popover.show(form, cornerAbove(id), field, acceptOnLeave ? accept : () -> {});
    }

    private Point2D cornerAbove(String id) {
        return state.view.toScreen(state.diagram().shape(id).bounds().corner()).add(-8, -30);
    }

    private static String promptFor(InsertionPoint insertion) {
        if (insertion instanceof InsertionPoint.After after
                && !after.selection().isEmpty()) {
            return "Add after " + after.selection().get(after.selection().size() - 1);
        }
        if (insertion instanceof InsertionPoint.From from) {
            return "Connect " + from.source() + " to";
        }
        if (insertion instanceof InsertionPoint.Into into) {
            return "Feed " + into.input().port() + " of " + into.input().node() + " from";
        }
        return insertion instanceof InsertionPoint.OnWire ? "Insert into the wire" : "Add a node";
    }
}
