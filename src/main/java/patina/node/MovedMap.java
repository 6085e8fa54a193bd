package patina.node;

import patina.texture.Rgba;
import patina.texture.Vectors;

/**
 * What a node that {@link MovesPixels} is moving in one run: a plain picture, or one map of a material.
 *
 * @param neutral what a material that lacks this map has in its place
 */
public record MovedMap(Kind kind, Rgba neutral) {
    public static final MovedMap PICTURE = new MovedMap(Kind.PICTURE, Rgba.BLACK);

    /** The maps that such nodes treat differently. A normal map is told by {@link MovesPixels#VECTORS}. */
    public enum Kind {
        PICTURE,
        COLOR,
        HEIGHT,
        OPACITY,
        OTHER;

        /** The input at which every run finds this map of the material on {@code moved}, if it is a guide. */
        public Input of(Input moved) {
            return new Input(moved.name() + "." + Names.of(this), false, "");
        }
    }

    public boolean isOfMaterial() {
        return kind != Kind.PICTURE;
    }

    /** Whether tints, blend modes and corrections of light are meant for it. */
    public boolean isColor() {
        return kind == Kind.PICTURE || kind == Kind.COLOR;
    }

    /** This map of an empty area that has the given colour. In a normal map, that area is level. */
    public Rgba emptyArea(Rgba color, Vectors vectors) {
        if (kind == Kind.PICTURE && vectors != Vectors.NONE) {
            return new Rgba(0.5f, 0.5f, 1, color.alpha());
        }
        return switch (kind) {
            case PICTURE, COLOR -> color;
            case HEIGHT -> Rgba.BLACK;
            case OPACITY -> Rgba.grey(color.alpha());
            case OTHER -> neutral;
        };
    }
}
