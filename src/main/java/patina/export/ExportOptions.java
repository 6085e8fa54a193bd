package patina.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patina.texture.Size;

/**
 * What the user chooses for a graph's exports, whatever its size and seed. {@link SavedExport} keeps it in the graph.
 *
 * @param material what the material and its files are called, in place of the graph's name
 * @param width in place of the graph's; the height keeps the graph's proportions
 * @param onSave whether the editor exports whenever the graph is saved
 */
public record ExportOptions(
        Path folder,
        Optional<String> material,
        NamePattern pattern,
        Target target,
        FileFormat format,
        OptionalInt width,
        OptionalInt depth,
        boolean dither,
        List<CustomPacking> packings,
        boolean onSave) {
    public static ExportOptions defaults(Path folder, Target target) {
        return new ExportOptions(
                folder,
                Optional.empty(),
                NamePattern.DEFAULT,
                target,
                FileFormat.PNG,
                OptionalInt.empty(),
                OptionalInt.empty(),
                false,
                List.of(),
                false);
    }

    public static Size scaled(Size size, OptionalInt width) {
        int wide = width.orElse(size.width());
        long high = Math.round((double) wide * size.height() / size.width());
        return new Size(wide, (int) Math.max(1, Math.min(Size.MAX_SIDE, high)));
    }

    /** These options for an export of one node, which is never packed. */
    public ExportOptions unpacked() {
        return new ExportOptions(
                folder, material, pattern, Target.PLAIN, format, width, depth, dither, List.of(), onSave);
    }

    /** The settings for one render. A {@code variation} is one of several seeds, and has its seed in every name. */
    public ExportSettings settings(String graphName, Size size, int seed, boolean variation) {
        String name = material.orElse(graphName);
        String numbered = variation ? name + "_" + seed : name;
        NamePattern distinct = variation && !pattern.hasGraph() && !pattern.hasSeed()
                ? new NamePattern("{seed}_" + pattern.text())
                : pattern;
        MapNames names = distinct.filled(pattern.hasSeed() ? name : numbered, size, seed);
        return new ExportSettings(folder, numbered, target, depth, dither, format, names, packings);
    }
}
