package patina.document;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import patina.codec.ColorProfile;
import patina.graph.Node;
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
