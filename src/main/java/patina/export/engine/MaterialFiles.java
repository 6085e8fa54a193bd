package patina.export.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.nodes.graph.Role;
import patina.texture.Size;

/**
 * What the description of a material is written from.
 *
 * @param all every image file of the export, also those that have no place in the material
 * @param slots the material's own files, by role; its packed file is under {@code OTHER}
 * @param depth how far the height map's white stands above its black, in tile widths
 */
public record MaterialFiles(
        Path folder,
        String name,
        List<MapFile> all,
        Map<Role, MapFile> slots,
        Size size,
        Transparency transparency,
        float depth) {
    /** The file of a map that is not packed, if there is one. */
    Optional<MapFile> of(Role role) {
        return Optional.ofNullable(slots.get(role));
    }

    /** Only for a target that packs maps. */
    MapFile packed() {
        return of(Role.OTHER).orElseThrow();
    }
}
