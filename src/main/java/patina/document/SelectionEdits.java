package patina.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.Rect;
import patina.graph.edit.Alignment;
import patina.graph.edit.ChainEdits;
import patina.graph.edit.Fragments;
import patina.graph.edit.GroupDefinitions;
import patina.graph.edit.GroupEdits;
import patina.graph.edit.MoveEdits;
import patina.graph.edit.NodeVersions;
import patina.graph.edit.StoreLoadEdits;
import patina.graph.edit.WireEdits;
import patina.graph.io.GraphPaths;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.layout.AutoLayout;
import patina.layout.Diagram;
import patina.layout.FrameGeometry;
import patina.layout.NodeShape;
import patina.texture.Point;

/** The edits that act on the selection or change it. Each is one step to undo, and may throw GraphException. */
public final class SelectionEdits {
    private final Document document;
    private final Selection selection;
    private @Nullable Cut lastCut;

    /** The whole graph before and after some nodes were cut from the group at {@code scope}. */
    private record Cut(String text, List<String> scope, Graph before, Graph after) {}

    public SelectionEdits(Document document, Selection selection) {
        this.document = document;
        this.selection = selection;
    }

    /** Adds the nodes, each at the same insertion point, and selects them. */
    public void add(List<NodeChoice> choices, InsertionPoint insertion) {
        List<String> ids = new ArrayList<>();
        Graph result = document.graph();
        for (NodeChoice choice : choices) {
            // Until it is attached it lies far away, where it is in no frame and no stack.
            Fragments.Pasted pasted = Fragments.paste(result, local(choice), new Point(-1e6f, -1e6f));
            ids.addAll(pasted.nodes());
            String first = pasted.nodes().get(0);
            result = MaterialWiring.fitAround(insertion.attach(pasted.graph(), first), first);
        }
        List<Node> added = ids.stream().map(result::node).toList();
        for (String id : ids) {
            result = document.scope().isEmpty() ? OutputRoles.guess(result, id) : result;
        }
        commit(choices.size() == 1 ? "Add " + choices.get(0).label() : "Add nodes", result);
        selection.setNodes(added.stream().map(this::idNow).toList());
    }

    /** A frame goes without its nodes, unless they are selected too. */
    public void delete(boolean reconnect) {
        remove("Delete", new Selection.Parts(selection.nodes(), selection.frames()), reconnect);
    }

    /** The selection as the text of a graph file, which works in any folder. */
    public String copy() {
        Selection.Parts parts = selection.withContents();
        Graph fragment = Fragments.closed(Fragments.extract(document.graph(), parts.nodes(), parts.frames()));
        return GraphWriter.write(GraphPaths.absolute(fragment, document.folder()));
    }

    public String cut() {
        String text = copy();
        Graph before = document.root();
        remove("Cut", selection.withContents(), false);
        lastCut = document.scope().isEmpty() ? null : new Cut(text, document.scope(), before, document.root());
        return text;
    }

    /**
     * Centres the graph in {@code text} on a point. Nodes that have just been cut from the open group are moved, so
     * that its uses keep the values they had set.
     */
    public void paste(String text, Point at) {
        Graph fragment;
        try {
            fragment = AutoLayout.placeMissing(Fragments.closed(GraphReader.read(text)));
        } catch (GraphException e) {
            throw new GraphException("the clipboard holds no nodes: " + e.getMessage());
        }
        Rect extent = AutoLayout.extent(fragment).orElse(Rect.between(at, at));
        Point corner = new Point(
                MoveEdits.stepped(at.x() - extent.width() / 2), MoveEdits.stepped(at.y() - extent.height() / 2));
        Optional<Graph> beforeCut = Optional.ofNullable(lastCut)
                .filter(cut -> cut.equals(new Cut(text, document.scope(), cut.before(), document.root())))
                .map(Cut::before);
        insert(
                GraphPaths.moved(fragment, document.folder(), document.folder()),
                corner,
                result -> beforeCut.ifPresentOrElse(
                        earlier -> document.editFrom(earlier, "Paste", result), () -> commit("Paste", result)));
    }

    /** The copies lie below, and are fed by the same nodes. */
    public void duplicate() {
        Selection.Parts parts = selection.withContents();
        Graph fragment = Fragments.extract(document.graph(), parts.nodes(), parts.frames());
        AutoLayout.extent(fragment)
                .ifPresent(extent -> insert(
                        fragment,
                        new Point(extent.x(), extent.bottom() + NodeShape.GAP_Y),
                        result -> commit("Duplicate", result)));
    }

    /** Bypasses the selected nodes that have an input, or switches them all on again. */
    public void toggleBypass() {
        Graph graph = document.graph();
        boolean on = !isBypassed();
        List<Node> changed = selection.nodes().stream()
                .filter(id -> !on || WireEdits.firstInput(graph, id).isPresent())
                .map(id -> graph.node(id).withBypass(on))
                .toList();
        if (changed.isEmpty()) {
            throw new GraphException("only a node with an input can be bypassed");
        }
        commit(on ? "Bypass" : "Switch on", graph.with(changed));
    }

    public boolean isBypassed() {
        return selection.nodes().stream().map(document.graph()::node).anyMatch(Node::bypass);
    }

    public void swapInputs() {
        commit("Swap inputs", WireEdits.swapInputs(document.graph(), selection.nodes()));
    }

    public void unstack() {
        commit("Unstack", ChainEdits.unstack(document.graph(), selection.nodes()));
    }

    public void align(Alignment alignment) {
        commit("Align", alignment.apply(document.graph(), selection.nodes()));
    }

    public void nudge(float dx, float dy) {
        Selection.Parts parts = selection.carried();
        commit("Move", MoveEdits.moved(document.graph(), parts.nodes(), parts.frames(), dx, dy));
    }

    /** The selected nodes if there are several, and otherwise everything. Returns whether it was everything. */
    public boolean tidy() {
        Graph graph = document.graph();
        int selected = selection.nodes().size();
        boolean everything = selected < 2 || selected == graph.nodes().size();
        commit("Tidy up", everything ? AutoLayout.tidy(graph) : AutoLayout.tidy(graph, selection.nodes()));
        return everything;
    }

    /** Draws a frame around the selection, or an empty one at a point. Returns its index. */
    public int addFrame(Point at) {
        Graph graph = document.graph();
        Selection.Parts parts = selection.carried();
        Rect content = new Diagram(graph)
                .boundsOf(parts.nodes(), parts.frames())
                .orElse(new Rect(at.x(), at.y(), 2 * NodeShape.WIDTH + NodeShape.GAP_X, NodeShape.HEIGHT));
        int index = graph.body().frames().size();
        Frame.Tint[] tints = Frame.Tint.values();
        Frame frame = new Frame("Frame", "", at, 1, 1, tints[tints.length - 1 - index % tints.length]);
        commit("Add frame", FrameGeometry.added(graph, List.of(FrameGeometry.around(frame, content))));
        selection.set(List.of(), List.of(index));
        return index;
    }

    /** Spaces and the like become hyphens. A store or a load gets the text as its name, and keeps its id. */
    public void rename(String id, String text) {
        if (document.graph().node(id).isStoreOrLoad()) {
            commit("Rename", StoreLoadEdits.renamed(document.graph(), id, text.strip()));
        } else {
            document.rename(id, Ids.from(text, text));
        }
    }

    public void group() {
        regroup("Group", GroupEdits.group(document.graph(), selection.nodes()));
    }

    public void ungroup(String id) {
        regroup("Ungroup", GroupEdits.ungroup(document.graph(), id));
    }

    public void makeUnique(String id) {
        commit("Make unique", GroupDefinitions.madeUnique(document.graph(), id));
    }

    /** Gives the selected nodes, and the nodes inside them, the newest version of their types. */
    public void updateSelected() {
        commit("Update nodes", NodeVersions.updated(document.graph(), selection.nodes()));
    }

    /** The same for every node of the graph and of its groups, whichever group is open. */
    public void updateAll() {
        document.editRoot("Update all nodes", NodeVersions::allUpdated);
    }

    /** The id that a node has after it was added. Giving an output a role may rename it, or the node that feeds it. */
    private String idNow(Node added) {
        Predicate<Node> same =
                node -> node.type().equals(added.type()) && node.at().equals(added.at());
        return document.graph()
                .find(added.id())
                .filter(same)
                .or(() -> document.graph().nodes().stream().filter(same).findFirst())
                .orElse(added)
                .id();
    }

    private void regroup(String label, GroupEdits.Result result) {
        commit(label, AutoLayout.placeMissing(result.graph()));
        selection.setNodes(result.selection());
    }

    private void remove(String label, Selection.Parts parts, boolean reconnect) {
        Graph graph = WireEdits.cut(document.graph(), selection.wire().stream().toList());
        Graph left = reconnect ? ChainEdits.dissolve(graph, parts.nodes()) : graph.without(parts.nodes());
        List<Frame> frames = graph.body().frames();
        commit(
                label,
                left.withBody(left.body()
                        .withFrames(IntStream.range(0, frames.size())
                                .filter(index -> !parts.frames().contains(index))
                                .mapToObj(frames::get)
                                .toList())));
    }

    private void insert(Graph fragment, Point corner, Consumer<Graph> commit) {
        Fragments.Pasted pasted = Fragments.paste(document.graph(), fragment, corner);
        commit.accept(
                pasted.frames().isEmpty() ? MoveEdits.clearOfOthers(pasted.graph(), pasted.nodes()) : pasted.graph());
        selection.set(pasted.nodes(), pasted.frames());
    }

    /** A group from the library names its files by absolute paths; the graph's own groups stay as they are. */
    private Graph local(NodeChoice choice) {
        Graph fragment = choice.fragment();
        return document.graph()
                        .groups()
                        .entrySet()
                        .containsAll(fragment.groups().entrySet())
                ? fragment
                : GraphPaths.moved(fragment, document.folder(), document.folder());
    }

    private void commit(String label, Graph result) {
        document.edit(label, graph -> result);
    }
}
