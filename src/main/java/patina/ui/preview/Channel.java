package patina.ui.preview;

import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Which part of a texture the preview shows. */
enum Channel {
    ALL,
    RED,
    GREEN,
    BLUE,
    ALPHA;

    /** A single channel is shown as opaque grey. */
    Texture of(Texture texture) {
        return switch (this) {
            case ALL -> texture;
            case RED -> Texture.of(texture.size(), texture.colorPlane(0));
            case GREEN -> Texture.of(texture.size(), texture.colorPlane(1));
            case BLUE -> Texture.of(texture.size(), texture.colorPlane(2));
            case ALPHA ->
                texture.channels().hasAlpha()
                        ? Texture.of(texture.size(), texture.alphaPlane())
                        : Texture.of(Size.square(1), new short[] {Samples.ONE});
        };
    }
}
