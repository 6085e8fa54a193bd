package patina.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.OutputPort;

/**
 * A snapshot of all that the render thread needs, so that it never touches the document.
 *
 * @param prefix turns an id in {@code view} into a path
 * @param editedInputs the wires into the node being edited
 */
record RenderJob(
        Graph root,
        Graph view,
        String prefix,
        Path folder,
        List<OutputPort> editedInputs,
        Map<Consumer<RenderedPictures>, List<OutputPort>> orders) {
    List<OutputPort> wanted() {
        return orders.values().stream().flatMap(List::stream).distinct().toList();
    }

    /** The node of {@code view} that a path names or lies inside. */
    Optional<String> idOf(String path) {
        return path.startsWith(prefix)
                ? Optional.of(path.substring(prefix.length()).split(Plan.INSIDE, 2)[0])
                : Optional.empty();
    }
}
