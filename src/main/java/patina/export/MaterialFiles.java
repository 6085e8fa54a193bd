package patina.export;

import java.util.Optional;
import patina.node.Names;
import patina.nodes.graph.Role;

/** Names an export's image files, for the exporter and for the glTF and Godot files that refer to them. */
record MaterialFiles(String name, MaterialMaps maps) {
    String picture(String suffix) {
        return name + "_" + suffix + ".png";
    }

    String orm() {
        return picture(ChannelPacking.ORM);
    }

    /** The file of a map that is not packed, if there is one. */
    Optional<String> of(Role role) {
        boolean written = maps.has(role) || (role == Role.COLOR && maps.has(Role.OPACITY));
        return written ? Optional.of(picture(Names.of(role))) : Optional.empty();
    }
}
