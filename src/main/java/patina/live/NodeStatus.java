package patina.live;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import patina.eval.Problem;
import patina.texture.Channels;
import patina.texture.Texture;

/**
 * What the canvas shows on a node.
 *
 * @param thumbnail of the first output, or a material's lit ball; the same object while the picture is the same
 * @param channels of each output, while there is a picture
 * @param materials the indices of the outputs that carry a material
 * @param millis what the node took at the graph's size, once it has been rendered at that size
 * @param errors what is wrong with this node itself. One with no errors and no thumbnail waits for a node upstream.
 * @param warnings what may be wrong with it, although it renders
 */
public record NodeStatus(
        Optional<Texture> thumbnail,
        List<Channels> channels,
        Set<Integer> materials,
        OptionalDouble millis,
        List<Problem> errors,
        List<Problem> warnings) {
    public static final NodeStatus UNKNOWN =
            new NodeStatus(Optional.empty(), List.of(), Set.of(), OptionalDouble.empty(), List.of(), List.of());

    /** The errors, then the warnings. */
    public List<Problem> problems() {
        return Stream.concat(errors.stream(), warnings.stream()).toList();
    }
}
