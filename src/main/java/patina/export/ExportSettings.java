package patina.export;

import java.nio.file.Path;
import java.util.OptionalInt;
import patina.nodes.graph.Role;

/**
 * Where and how to export.
 *
 * @param name what every file's name starts with
 * @param depth 8 or 16 bits for every file, or empty to go by each file's role
 * @param dither whether 8-bit files trade banding for fine noise
 */
public record ExportSettings(Path folder, String name, Target target, OptionalInt depth, boolean dither) {
    /** Unless a depth is set, height gets 16 bits, since 8 show as terraces. */
    public int depthOf(Role role) {
        return depth.orElse(role == Role.HEIGHT ? 16 : 8);
    }
}
