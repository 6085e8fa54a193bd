package patina.export;

import java.util.List;
import java.util.Map;
import patina.ops.graph.Role;
import patina.texture.Frame;
import patina.texture.NormalConvention;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** A graph's outputs seen as one material. Exports and the lit preview both go by it, so they agree. */
public final class MaterialMaps {
    private final List<Layer> layers;
    private final Map<Role, Layer> chosen;
    private final Frame frame;

    /** The layers are of one size. {@link MaterialOutputs} chooses among several with one role. */
    public MaterialMaps(List<Layer> layers, Workers workers) {
        this.layers = layers;
        frame = new Frame(
                layers.isEmpty() ? Size.square(1) : layers.get(0).texture().size(), workers);
        for (Layer layer : layers) {
            if (!layer.texture().size().equals(frame.size())) {
                throw new IllegalArgumentException("\"" + layer.id() + "\" is not " + frame.size() + " like the rest");
            }
        }
        chosen = MaterialOutputs.choose(layers, Layer::id, Layer::role);
    }

    public Size size() {
        return frame.size();
    }

    public boolean has(Role role) {
        return chosen.containsKey(role);
    }

    /** The map as wired or, if there is none, a flat one that leaves the surface alone. */
    public Texture get(Role role) {
        Layer layer = chosen.get(role);
        return layer == null ? frame.fill(neutral(role)) : layer.texture();
    }

    /** The map's luma. */
    public short[] grey(Role role) {
        return frame.greyOf(get(role)).plane(0);
    }

    /** The colour, its own alpha multiplied by the opacity. */
    public Texture colorWithOpacity() {
        Texture color = get(Role.COLOR);
        if (!has(Role.OPACITY)) {
            return color;
        }
        short[] opacity = grey(Role.OPACITY);
        if (color.channels().hasAlpha()) {
            short[] alpha = color.alphaPlane();
            opacity = opacity.clone();
            for (int i = 0; i < opacity.length; i++) {
                opacity[i] = (short) Samples.toRange(opacity[i], alpha[i]);
            }
        }
        return color.withAlphaOf(Texture.of(size(), opacity, opacity));
    }

    Transparency transparency() {
        return has(Role.COLOR) || has(Role.OPACITY) ? Transparency.of(colorWithOpacity()) : Transparency.OPAQUE;
    }

    /** The normal map as RGB, its green turned as asked. */
    public Texture normal(NormalConvention wanted) {
        Layer layer = chosen.get(Role.NORMAL);
        return layer == null ? get(Role.NORMAL) : NormalMaps.inConvention(layer, wanted);
    }

    /** The outputs that have no place in the material: those of role other, and the second of any role. */
    List<Layer> spare() {
        return layers.stream()
                .filter(layer -> !layer.equals(chosen.get(layer.role())))
                .toList();
    }

    private static Rgba neutral(Role role) {
        return switch (role) {
            case COLOR, OCCLUSION, OPACITY, HEIGHT -> Rgba.WHITE;
            case METALLIC, EMISSION, OTHER -> Rgba.BLACK;
            case ROUGHNESS -> Rgba.grey(0.5f);
            case NORMAL -> new Rgba(0.5f, 0.5f, 1, 1);
        };
    }
}
