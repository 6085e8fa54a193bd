package patina.algorithm.color;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Adds channels to a texture and makes constant planes, without copying the planes that exist. */
public final class Planes {
    private Planes() {}

    /** The same picture with at least the given channels. */
    public static Texture widen(Texture image, Channels wanted, RenderContext context) {
        Channels channels = image.channels().union(wanted);
        short[][] planes = new short[channels.count()][];
        Arrays.setAll(planes, plane -> plane < channels.colors() ? image.colorPlane(plane) : alpha(image, context));
        return Texture.of(image.size(), planes);
    }

    /** White for an image without alpha. */
    public static short[] alpha(Texture image, RenderContext context) {
        return image.channels().hasAlpha() ? image.alphaPlane() : flat(1, context);
    }

    public static short[] flat(float level, RenderContext context) {
        return context.fill(Rgba.grey(level)).plane(0);
    }
}
