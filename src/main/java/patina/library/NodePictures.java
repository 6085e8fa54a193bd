package patina.library;

import java.net.URL;
import java.util.Optional;

/** The pictures of the node reference, which the build packs into the jar. */
public final class NodePictures {
    private NodePictures() {}

    /** A type that makes no picture of its own, such as a reroute, has none. */
    public static Optional<URL> of(String type) {
        return Optional.ofNullable(NodePictures.class.getResource("pictures/" + type + ".png"));
    }
}
