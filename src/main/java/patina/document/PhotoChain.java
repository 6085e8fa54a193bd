package patina.document;

import java.util.List;
import java.util.Set;
import patina.codec.ImageReader;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.Fragments;
import patina.graph.edit.MoveEdits;
import patina.json.Json;
import patina.node.Param;
import patina.nodes.Catalog;
import patina.nodes.graph.ImageNode;
import patina.nodes.graph.PhotoNode;
import patina.nodes.graph.Role;
import patina.texture.Axes;
import patina.texture.Size;

/** Replaces an image node by the wired nodes that make a material of its photograph. */
public final class PhotoChain {
    /** The longer side of a graph that takes a photograph's shape. */
    private static final int LONGEST_SIDE = 2048;

    private static final List<String> STEPS =
            List.of("even-light", "make-tileable", "library:photo-material", "output");
    private static final List<String> IDS = List.of("even-light", "tile", "surface", "material");

    private PhotoChain() {}

    /** Whether a node is an image that may be a photograph: its name does not say that it is another kind of map. */
    public static boolean suits(Node node) {
        return node.is(ImageNode.TYPE)
                && RoleGuess.fromName(node.id())
                        .filter(guess -> guess.role() != Role.COLOR)
                        .isEmpty();
    }

    /**
     * One step to undo. A graph with no other nodes takes the photograph's shape. In any other, the crop takes the
     * graph's shape. Throws {@link FileException} if the photograph cannot be read.
     */
    public static void replace(Document document, String id) {
        Graph graph = document.graph();
        Node image = graph.node(id);
        Size photoSize = ImageReader.read(document.folder().resolve(image.value(ImageNode.TYPE.path)))
                .size();
        boolean alone = document.scope().isEmpty() && graph.nodes().size() == 1;
        Node photo = image.withType(PhotoNode.TYPE.type());
        Graph rest = graph.without(Set.of(id)).withSize(alone ? photoSize.within(LONGEST_SIDE) : graph.size());
        Graph chain = chain(alone ? photo : croppedTo(graph.size(), photo, photoSize));
        Fragments.Pasted pasted = Fragments.paste(rest, chain, image.place());
        document.edit("Make a material", before -> MoveEdits.clearOfOthers(pasted.graph(), pasted.nodes()));
        document.select(pasted.nodes().stream()
                .filter(added -> pasted.graph().node(added).is(PhotoNode.TYPE))
                .toList());
    }

    private static Graph chain(Node photo) {
        Graph chain = Graph.EMPTY.with(Node.of(photo.id(), photo.type()).withParams(photo.params()));
        String previous = photo.id();
        for (int i = 0; i < STEPS.size(); i++) {
            String id = chain.freshId(IDS.get(i));
            Node step = Catalog.standard()
                    .find(STEPS.get(i))
                    .map(type -> Node.newest(id, type))
                    .orElse(Node.of(id, STEPS.get(i)));
            if (step.type().equals("make-tileable")) {
                step = step.withParam("even-light", Json.of(0));
            }
            chain = chain.with(step.withInput("image", OutputPort.of(previous)));
            previous = id;
        }
        return chain;
    }

    /** The largest part in the photograph's middle that is not stretched at that size. */
    private static Node croppedTo(Size size, Node photo, Size photoSize) {
        float stretch = (float) size.width() / size.height() * photoSize.height() / photoSize.width();
        float width = Math.min(1, stretch);
        float height = Math.min(1, 1 / stretch);
        Node cropped = photo;
        for (Param<Axes<Float>> corner : PhotoNode.TYPE.corners) {
            Axes<Float> whole = corner.defaultValue();
            cropped = cropped.with(
                    corner, new Axes<>(0.5f + (whole.x() - 0.5f) * width, 0.5f + (whole.y() - 0.5f) * height));
        }
        return cropped;
    }
}
