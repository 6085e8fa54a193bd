package patina.export;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import patina.nodes.graph.Role;

/**
 * Where and how to write the files of one render.
 *
 * @param name that of the material, and of the file that describes it
 * @param depth 8 or 16 bits for every PNG file, or empty to go by each file's role
 * @param dither whether 8-bit files trade banding for fine noise
 * @param packings files to write besides those of the target
 */
public record ExportSettings(
        Path folder,
        String name,
        Target target,
        OptionalInt depth,
        boolean dither,
        FileFormat format,
        MapNames mapNames,
        List<CustomPacking> packings) {
    /** PNG files with the usual names. */
    public ExportSettings(Path folder, String name, Target target, OptionalInt depth, boolean dither) {
        this(folder, name, target, depth, dither, FileFormat.PNG, MapNames.usual(name), List.of());
    }

    /** Bits a channel. Unless a depth is set, a PNG of height gets 16, since 8 show as terraces. */
    public int depthOf(Role role) {
        return switch (format) {
            case PNG -> depth.orElse(role == Role.HEIGHT ? 16 : 8);
            case EXR -> 32;
            case TGA -> 8;
        };
    }

    /** The name of a map's image file. */
    public String fileName(String map) {
        return mapNames.of(map) + format.extension();
    }
}
