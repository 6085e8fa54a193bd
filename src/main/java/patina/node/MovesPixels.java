package patina.node;

import java.util.List;
import java.util.Set;
import patina.texture.Vectors;

/**
 * A node type that only moves pixels, and therefore takes a material in place of a picture. It then runs once for each
 * map, with {@link #VECTORS} set for the normal map, and its first output is a material.
 */
public interface MovesPixels {
    /** Says whether the moved pictures are normal maps. Each such type declares it. */
    Param<Vectors> VECTORS = new Param<>(
            "vectors",
            ParamKind.Choice.of(Vectors.class),
            Vectors.NONE,
            "For a normal map, choose its convention: the normals then turn with the picture, as a material's do.");

    /** As {@link NodeType#inputs}. */
    List<Input> inputs();

    /** The inputs whose pixels move, which is usually the first alone. Only these may be given a material. */
    default List<Input> movedInputs() {
        return List.of(inputs().get(0));
    }

    /**
     * The maps that decide how all the others move, such as the height that says which of two stamps shows. Each run
     * finds those that a material has at {@link MovedMap.Kind#of}.
     *
     * @param has the maps that the material on a moved input has
     */
    default List<MovedMap.Kind> guides(Set<MovedMap.Kind> has) {
        return List.of();
    }

    /** How much larger it makes a material, if that is the same everywhere. The material's depth grows with it. */
    default float magnification(Values values) {
        return 1;
    }
}
