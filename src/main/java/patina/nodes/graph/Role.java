package patina.nodes.graph;

import java.util.EnumSet;
import java.util.List;
import patina.texture.Rgba;

/** What an output is for in a material. */
public enum Role {
    COLOR,
    NORMAL,
    ROUGHNESS,
    METALLIC,
    HEIGHT,
    OCCLUSION,
    EMISSION,
    OPACITY,
    OTHER;

    /** The roles that a material can have a map for: all but {@link #OTHER}. */
    public static final List<Role> MAPS = List.copyOf(EnumSet.complementOf(EnumSet.of(OTHER)));

    /** What stands in for this map where a material on a wire lacks it. */
    public Rgba neutral() {
        return switch (this) {
            case COLOR, ROUGHNESS, HEIGHT -> Rgba.grey(0.5f);
            case NORMAL -> new Rgba(0.5f, 0.5f, 1, 1);
            case OCCLUSION, OPACITY -> Rgba.WHITE;
            case METALLIC, EMISSION, OTHER -> Rgba.BLACK;
        };
    }

    /** The help of a port for this map. */
    public String help() {
        return switch (this) {
            case COLOR -> "The colour of the surface, with no light on it.";
            case NORMAL -> "Which way the surface faces.";
            case ROUGHNESS -> "White is matt, black is a mirror.";
            case METALLIC -> "White is bare metal.";
            case HEIGHT -> "White is high, black is low.";
            case OCCLUSION -> "Dark in the hollows that little light reaches.";
            case EMISSION -> "The light that the surface gives off.";
            case OPACITY -> "White is solid, black is a hole.";
            case OTHER -> "Any picture.";
        };
    }
}
