package patina.ops.color;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Rearranges planes, sharing them where it can. */
final class Planes {
    private Planes() {}

    /** The same picture with at least the given channels. */
    static Texture widen(Texture image, Channels wanted, Frame frame) {
        Channels channels = image.channels().union(wanted);
        short[][] planes = new short[channels.count()][];
        Arrays.setAll(planes, plane -> plane < channels.colors() ? image.colorPlane(plane) : alpha(image, frame));
        return Texture.of(image.size(), planes);
    }

    /** White for an image without alpha. */
    static short[] alpha(Texture image, Frame frame) {
        return image.channels().hasAlpha() ? image.alphaPlane() : flat(1, frame);
    }

    static short[] flat(float level, Frame frame) {
        return frame.fill(Rgba.grey(level)).plane(0);
    }

    static Texture withAlpha(Texture image, short[] alpha) {
        return image.withAlphaOf(Texture.of(image.size(), alpha, alpha));
    }
}
