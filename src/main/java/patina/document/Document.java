package patina.document;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.export.ExportOptions;
import patina.export.SavedExport;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.GroupDefinitions;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphPaths;
import patina.graph.io.ReferencedGraphs;
import patina.node.Environment;
import patina.node.NodeType;

/** An open graph with its undo history, file, selection and open group. Views read it, edit it and listen to it. */
public final class Document {
    private final History history;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private DocumentLocation location;
    private ReferencedGraphs references;
    private @Nullable Graph saved;
    private GroupScope scope;
    private Graph view;
    private AvailableTypes types;
    private Set<String> selection = Set.of();
    private @Nullable OutputPort pinned;
    private @Nullable OutputPort lastSelected;
    private @Nullable Map<String, Long> groupUses;

    /** {@code saved} is the state that may be dropped without a question, if there is one. */
    public Document(Graph graph, DocumentLocation location, @Nullable Graph saved) {
        this.references = ReferencedGraphs.of(graph, location.folder());
        this.view = graph.withReferences(references);
        this.history = new History(view);
        this.location = location;
        this.saved = saved;
        this.scope = GroupScope.in(graph, List.of());
        this.types = AvailableTypes.of(view);
    }

    /** A graph with no file yet: a new one, or a copy of a preset. */
    public static Document untitled(String name, Graph graph) {
        return new Document(graph, DocumentLocation.untitled(name), graph);
    }

    /** Throws {@link FileException}. {@code arrange} places the nodes that the file does not. */
    public static Document open(Path file, UnaryOperator<Graph> arrange) {
        byte[] bytes = GraphFile.bytesOf(file);
        Graph graph = arrange.apply(GraphFile.parse(file, bytes));
        return new Document(graph, DocumentLocation.of(file, bytes), graph);
    }

    /** The listener runs after every change of any kind. Running the result takes it off again. */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** The whole graph, as it would be saved. */
    public Graph root() {
        return history.now().graph();
    }

    /**
     * What the canvas shows and edits apply to: the root, or, inside a group, the root with that group as its body, as
     * the node that was entered renders it.
     */
    public Graph graph() {
        return view;
    }

    public AvailableTypes types() {
        return types;
    }

    /** One step to undo. If the change throws {@link GraphException}, nothing has happened. */
    public void edit(String label, UnaryOperator<Graph> change) {
        apply(label, change, null);
    }

    /** Part of a drag: calls with an equal {@code gesture} are one step to undo, until {@link #endGesture}. */
    public void adjust(Object gesture, String label, UnaryOperator<Graph> change) {
        apply(label, change, gesture);
    }

    /** The whole graph as it would be after an {@link #edit}. Nothing is edited. */
    public Graph rootAfter(UnaryOperator<Graph> change) {
        return scope.merge(root(), change.apply(view));
    }

    public void endGesture() {
        history.endGesture();
    }

    /** Takes back what the gesture in progress has done. */
    public void cancelGesture() {
        history.cancelGesture();
        refresh(scope.nodes());
    }

    /** Renames a node; the selection and the pin follow it. */
    public void rename(String id, String wanted) {
        edit("Rename", graph -> {
            Graph renamed = graph.renamed(id, wanted);
            return scope().isEmpty() && !id.equals(wanted) ? OutputRoles.guessFromName(renamed, wanted) : renamed;
        });
    }

    /** Renames a group for all the nodes that use it, also while it is open. */
    public void renameGroup(String name, String wanted) {
        editRoot("Rename group", root -> GroupDefinitions.renamed(root, name, wanted));
    }

    /** Gives the node that was entered last a group of its own, and stays inside it. */
    public void makeOpenGroupUnique() {
        List<String> entered = scope.nodes();
        GroupScope outer = GroupScope.in(root(), entered.subList(0, entered.size() - 1));
        String id = entered.get(entered.size() - 1);
        editRoot("Make unique", root -> outer.merge(root, GroupDefinitions.madeUnique(outer.view(root), id)));
    }

    /**
     * One step to undo that puts an edited {@link #graph} into an earlier {@link #root}. Values and wires that the
     * group's uses have lost since, because a port or a parameter was missing, come back.
     */
    void editFrom(Graph earlier, String label, Graph edited) {
        Map<String, Network> groups = new TreeMap<>(edited.groups());
        groups.putAll(earlier.groups());
        push(label, GroupDefinitions.tidied(earlier, scope.merge(earlier, edited.withGroups(groups))), null);
    }

    /** One step to undo that changes {@link #root}, whichever group is open. */
    void editRoot(String label, UnaryOperator<Graph> change) {
        push(label, change.apply(root()), null);
    }

    public Optional<String> undoLabel() {
        return history.undoable().map(History.State::label);
    }

    public Optional<String> redoLabel() {
        return history.redoable().map(History.State::label);
    }

    /** Also goes to where the edit was made, so that its undoing is seen. */
    public void undo() {
        history.undoable().ifPresent(state -> {
            history.step(-1);
            refresh(state.scope());
        });
    }

    public void redo() {
        history.redoable().ifPresent(state -> {
            history.step(1);
            refresh(state.scope());
        });
    }

    /** Ids in {@link #graph}, in the order they were selected. */
    public Set<String> selection() {
        return selection;
    }

    public void select(Collection<String> ids) {
        selection = new LinkedHashSet<>(ids);
        refresh(scope.nodes());
    }

    /** The node whose parameters the inspector shows: the one selected last. */
    public Optional<Node> edited() {
        return selection.stream().reduce((earlier, later) -> later).flatMap(view::find);
    }

    /** The type of the {@link #edited} node, unless that is unknown. */
    public Optional<NodeType> editedType() {
        return edited().flatMap(types::of);
    }

    /** Holds the preview on an output, whatever is selected. The port names its node by a {@link #path}. */
    public void pin(Optional<OutputPort> output) {
        pinned = output.orElse(null);
        refresh(scope.nodes());
    }

    public Optional<OutputPort> pinned() {
        return ifStillThere(pinned);
    }

    /** What the preview shows: the pinned output, or else the node selected last, or else the main output. */
    public Optional<OutputPort> shown() {
        return pinned().or(() -> ifStillThere(lastSelected))
                .or(() -> GraphOutputs.outline(root()).main().map(GraphOutput::port));
    }

    /** The name of a node of {@link #graph} among all nodes, those inside groups included. */
    public String path(String id) {
        return scope.path(id);
    }

    public Optional<Node> nodeAt(String path) {
        List<String> ids = List.of(path.split(Plan.INSIDE, -1));
        GroupScope place = GroupScope.in(root(), ids.subList(0, ids.size() - 1));
        return place.nodes().size() == ids.size() - 1
                ? place.view(root()).find(ids.get(ids.size() - 1))
                : Optional.empty();
    }

    /** The group nodes that have been entered, outermost first. */
    public List<String> scope() {
        return scope.nodes();
    }

    /** The group whose body {@link #graph} is. */
    public Optional<String> openGroup() {
        return scope.group();
    }

    /** What is open now, as it was in an earlier {@link #root}. A group that is new since then was empty. */
    public Graph openIn(Graph earlier) {
        return earlier.withBody(openGroup()
                .map(name -> earlier.groups().getOrDefault(name, Network.EMPTY))
                .orElse(earlier.body()));
    }

    /** How many nodes share a group's definition, so that an edit inside one changes all. 0 for any other type. */
    public int linkedCopies(String type) {
        if (groupUses == null) {
            groupUses = GroupUse.counts(root());
        }
        return groupUses.getOrDefault(type, 0L).intValue();
    }

    /** Enters or leaves groups. An empty list is the top. */
    public void goTo(List<String> groupNodes) {
        refresh(groupNodes);
    }

    public String name() {
        return location.name();
    }

    public Optional<Path> file() {
        return location.file();
    }

    /** Where relative paths start. */
    public Path folder() {
        return location.folder();
    }

    /** What the values of the open graph's nodes are resolved against. In a group, it has the group's variables. */
    public Environment environment() {
        return view.environment(folder());
    }

    public boolean isUnsaved() {
        return !root().equals(saved);
    }

    /** Whether something else has written to the file since it was opened or saved. Ask before saving over it. */
    public boolean changedOnDisk() {
        return location.changedOnDisk();
    }

    /** Paths keep leading to the same files. After a {@link FileException} the document is as it was. */
    public void saveAs(Path file) {
        Path from = location.folder();
        Path to = GraphFile.folderOf(file);
        Optional<Path> previous = location.file();
        UnaryOperator<Graph> movePaths = from.equals(to) && location.file().isPresent()
                ? graph -> graph
                : graph -> GraphPaths.moved(graph, from, to);
        UnaryOperator<Graph> move = graph -> SavedExport.savedAs(movePaths.apply(graph), previous, file);
        location = DocumentLocation.of(file, GraphFile.write(file, move.apply(root())));
        history.mapGraphs(move);
        history.endGesture();
        saved = root();
        reloadReferences();
    }

    /** Puts export options into the graph. It is no step to undo, and alone it is no reason to save a preset. */
    void keepExportOptions(ExportOptions options) {
        UnaryOperator<Graph> keep = graph -> SavedExport.with(graph, options, file().map(path -> folder()));
        history.mapGraphs(keep);
        if (saved != null && file().isEmpty()) {
            saved = keep.apply(saved);
        }
        refresh(scope.nodes());
    }

    /** Takes the graph that the file now holds. It is one step to undo, so no edit is lost. */
    public void reload(Graph graph, DocumentLocation reread) {
        location = reread;
        saved = graph;
        push("Reload from disk", graph, null);
        reloadReferences();
    }

    /** The graphs that the references lead to, as they were when they were read. */
    public ReferencedGraphs references() {
        return references;
    }

    /** Reads the referenced files again. It is no edit: there is nothing to save or to undo. */
    public void reloadReferences() {
        references = ReferencedGraphs.in(folder());
        history.mapGraphs(graph -> graph.withReferences(references));
        refresh(scope.nodes());
    }

    public DocumentLocation location() {
        return location;
    }

    private Optional<OutputPort> ifStillThere(@Nullable OutputPort output) {
        return Optional.ofNullable(output).filter(port -> nodeAt(port.node()).isPresent());
    }

    private void apply(String label, UnaryOperator<Graph> change, @Nullable Object gesture) {
        Graph before = root();
        Graph changed = GroupDefinitions.tidied(
                before, scope.merge(before, ReferenceEdits.withPortsNamed(view, change.apply(view))));
        // A guess may rename nodes, which a gesture in progress still knows by their old ids.
        push(label, gesture == null ? OutputRoles.guessForNewWires(before, changed) : changed, gesture);
    }

    private void push(String label, Graph after, @Nullable Object gesture) {
        if (!after.equals(root())) {
            history.push(new History.State(after.withReferences(references), label, scope.nodes()), gesture);
            refresh(scope.nodes());
        }
    }

    /** The node of the same type in the same place, if this one has been renamed, or its renaming undone. */
    private String successor(String id, Graph after) {
        Node old = view.find(id).orElse(null);
        Predicate<Node> alike = node -> old != null && node.type().equals(old.type());
        if (old == null || after.find(id).filter(alike).isPresent()) {
            return id;
        }
        return after.nodes().stream()
                .filter(node -> alike.test(node)
                        && node.at().equals(old.at())
                        && view.find(node.id()).filter(alike).isEmpty())
                .findFirst()
                .map(Node::id)
                .orElse(id);
    }

    private void refresh(List<String> wantedScope) {
        GroupScope next = GroupScope.in(root(), wantedScope);
        Graph nextView = next.view(root());
        if (!nextView.groups().equals(view.groups()) || !nextView.references().equals(view.references())) {
            types = AvailableTypes.of(nextView);
        }
        if (next.nodes().equals(scope.nodes())) {
            if (selection.size() == 1) {
                selection = Set.of(successor(selection.iterator().next(), nextView));
            }
            if (pinned != null && pinned.node().startsWith(path(""))) {
                pinned = pinned.withNode(path(successor(pinned.node().substring(path("").length()), nextView)));
            }
        }
        Set<String> kept = new LinkedHashSet<>(next.nodes().equals(scope.nodes()) ? selection : Set.of());
        kept.retainAll(nextView.body().nodes().keySet());
        selection = Collections.unmodifiableSet(kept);
        scope = next;
        view = nextView;
        groupUses = null;
        edited().ifPresent(node -> lastSelected = OutputPort.of(path(node.id())));
        listeners.forEach(Runnable::run);
    }
}
