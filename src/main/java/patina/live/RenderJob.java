package patina.live;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import patina.eval.Plan;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;

/**
 * A snapshot of all that the render queue needs, so that it never touches the document.
 *
 * @param view the graph or group that the canvas shows
 * @param prefix turns an id in {@code view} into a path
 * @param editedInputs the wires into the node being edited
 * @param requests the outputs that each view wants
 */
record RenderJob(
        Graph root,
        Graph view,
        String prefix,
        Path folder,
        List<OutputPort> editedInputs,
        Map<Watcher, List<OutputPort>> requests) {
    List<OutputPort> wanted() {
        return requests.values().stream().flatMap(List::stream).distinct().toList();
    }

    List<OutputPort> wantedBesides(Map<OutputPort, ?> known) {
        return wanted().stream().filter(output -> !known.containsKey(output)).toList();
    }

    Set<OutputPort> wantedOnlyToLight() {
        Set<OutputPort> outputs = new HashSet<>(wanted());
        requests.forEach((watcher, wanted) -> {
            if (!watcher.lights()) {
                wanted.forEach(outputs::remove);
            }
        });
        return outputs;
    }

    /** Whether the two differ at most in the places of nodes, in frames and in descriptions. */
    boolean rendersSameAs(RenderJob other) {
        return prefix.equals(other.prefix)
                && folder.equals(other.folder)
                && root.references().equals(other.root.references())
                && editedInputs.equals(other.editedInputs)
                && requests.equals(other.requests)
                && root.size().equals(other.root.size())
                && root.seed() == other.root.seed()
                && rendersSame(root.body(), other.root.body())
                && allMatch(root.groups(), other.root.groups(), RenderJob::rendersSame);
    }

    /** The node of {@code view} that a path names or lies inside. */
    Optional<String> idOf(String path) {
        return path.startsWith(prefix)
                ? Optional.of(path.substring(prefix.length()).split(Plan.INSIDE, 2)[0])
                : Optional.empty();
    }

    private static boolean rendersSame(Network a, Network b) {
        return allMatch(a.nodes(), b.nodes(), RenderJob::rendersSame)
                && a.params().equals(b.params())
                && a.looks().equals(b.looks())
                && a.extra().equals(b.extra())
                && framesWithWarnings(a).equals(framesWithWarnings(b));
    }

    private static boolean rendersSame(Node a, Node b) {
        return a.equals(b) || a.movedTo(b.place()).equals(b.movedTo(b.place()));
    }

    private static List<Frame> framesWithWarnings(Network network) {
        return network.frames().stream()
                .filter(frame -> !frame.extra().isEmpty())
                .toList();
    }

    private static <T> boolean allMatch(Map<String, T> a, Map<String, T> b, BiPredicate<T, T> match) {
        return a.keySet().equals(b.keySet()) && a.keySet().stream().allMatch(key -> match.test(a.get(key), b.get(key)));
    }
}
