package patina.export;

import java.util.Optional;
import patina.node.Names;
import patina.nodes.graph.Role;

/** The names of an export's files, and what a material description needs to know about them. */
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
