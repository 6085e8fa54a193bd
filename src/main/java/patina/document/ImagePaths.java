package patina.document;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import patina.codec.ColorProfile;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.ExposedParamEdits;
import patina.nodes.graph.ImageNode;

/** Sets an image node's file, and turns on conversion to sRGB if the file is a wide-gamut photo. */
final class ImagePaths {
    private ImagePaths() {}

    /** Turns the conversion to sRGB on for such a photo, and off again when another kind of file replaces one. */
    static Node assign(Node image, String path, Path graphFolder) {
        ImageNode type = ImageNode.TYPE;
        String before = image.value(type.path);
        if (path.equals(before)) {
            return image;
        }
        boolean convert =
                isWideGamut(path, graphFolder) || (image.value(type.toSrgb) && !isWideGamut(before, graphFolder));
        return image.with(type.path, path).with(type.toSrgb, convert);
    }

    /** As {@link #assign}, for each image node whose path an exposed parameter sets. */
    static Graph assignExposed(Graph graph, String name, String path, Path graphFolder) {
        List<Node> images = ExposedParamEdits.named(graph, name).stream()
                .flatMap(exposed -> exposed.targets().stream())
                .filter(target -> target.param().equals(ImageNode.TYPE.path.name()))
                .flatMap(target -> graph.find(target.node()).stream())
                .filter(node -> node.is(ImageNode.TYPE))
                .map(image -> assign(image, path, graphFolder))
                .toList();
        return images.isEmpty() ? graph : graph.with(images);
    }

    private static boolean isWideGamut(String path, Path graphFolder) {
        try {
            return ColorProfile.of(graphFolder.resolve(path))
                    .filter(ColorProfile::hasOtherPrimaries)
                    .isPresent();
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
