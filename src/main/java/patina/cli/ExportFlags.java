package patina.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import patina.export.ExportOptions;
import patina.export.FileFormat;
import patina.export.NamePattern;
import patina.export.Target;
import patina.node.BadValueException;
import patina.node.Names;
import picocli.CommandLine;

/** The options of {@code render} that say what to write, where and how. */
final class ExportFlags {
    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "DIR|FILE",
            description = "The folder to write to (the current one), or with --node the file.")
    private @Nullable Path output;

    @CommandLine.Option(
            names = "--node",
            paramLabel = "ID[.PORT]",
            description = "Writes this node alone. Of a material, a folder gets every map and a file the colour.")
    private @Nullable String node;

    @CommandLine.Option(
            names = "--target",
            paramLabel = "ENGINE",
            description = "Packs the maps for plain (the default), gltf, glb, godot, unity, unity-hdrp, unreal, blender"
                    + " or materialx.")
    private @Nullable String target;

    @CommandLine.Option(
            names = "--format",
            paramLabel = "png|exr|tga",
            description = "The kind of image file (png). An exr has 32-bit floats, and linear colour.")
    private @Nullable String format;

    @CommandLine.Option(
            names = "--name",
            paramLabel = "PATTERN",
            description = "File names, from {graph}, {map}, {size} and {seed}. The default is {graph}_{map}.")
    private @Nullable String name;

    @CommandLine.Option(names = "--dither", description = "Trades banding for fine noise in 8-bit files.")
    private @Nullable Boolean dither;

    /** Finds wrong usage before any file is touched. */
    void validate(int graphs, OptionalInt depth) {
        if (node != null && target().orElse(Target.PLAIN) != Target.PLAIN) {
            throw new UsageException("--node writes one picture, so it cannot go with --target");
        }
        oneFile().flatMap(FileFormat::of).ifPresent(kind -> {
            if (node == null || graphs > 1) {
                throw new UsageException("-o names " + (kind == FileFormat.EXR ? "an " : "a ") + kind
                        + " file, which needs --node and a single graph");
            }
            if (name != null) {
                throw new UsageException("-o names the file, so it cannot go with --name");
            }
            if (format != null && GraphOptions.parseChoice("--format", format, FileFormat.class) != kind) {
                throw new UsageException("-o ends in " + kind.extension() + ", but --format is " + format);
            }
        });
        over(ExportOptions.defaults(Path.of(""), Target.PLAIN), depth);
        FileFormat chosen = format().orElse(FileFormat.PNG);
        chosen.refusal(target().orElse(Target.PLAIN)).ifPresent(cause -> {
            throw new UsageException(cause);
        });
        if (depth.isPresent() && (chosen == FileFormat.EXR || (chosen == FileFormat.TGA && depth.getAsInt() != 8))) {
            throw new UsageException("--depth " + depth.getAsInt() + " cannot go with " + Names.of(chosen)
                    + ", which always has " + (chosen == FileFormat.EXR ? "32-bit floats" : "8 bits"));
        }
    }

    Optional<String> node() {
        return Optional.ofNullable(node);
    }

    boolean namesOutput() {
        return output != null;
    }

    /** The file that {@code -o} names, unless it names a folder. Without a node, {@code maps.exr} is a folder. */
    Optional<Path> oneFile() {
        return Optional.ofNullable(output)
                .filter(path -> !Files.isDirectory(path))
                .filter(path -> FileFormat.of(path)
                        .filter(kind -> kind == FileFormat.PNG || node != null)
                        .isPresent());
    }

    /** These options, and those of {@code base} where none is given. */
    ExportOptions over(ExportOptions base, OptionalInt depth) {
        ExportOptions options = new ExportOptions(
                Objects.requireNonNullElse(output, base.folder()),
                base.material(),
                pattern().orElse(base.pattern()),
                target().orElse(base.target()),
                format().orElse(base.format()),
                base.width(),
                depth.isPresent() ? depth : base.depth(),
                Objects.requireNonNullElse(dither, base.dither()),
                base.packings(),
                base.onSave());
        return node == null ? options : options.unpacked();
    }

    private Optional<Target> target() {
        return Optional.ofNullable(target).map(text -> GraphOptions.parseChoice("--target", text, Target.class));
    }

    private Optional<FileFormat> format() {
        return Optional.ofNullable(format)
                .map(text -> GraphOptions.parseChoice("--format", text, FileFormat.class))
                .or(() -> oneFile().flatMap(FileFormat::of));
    }

    private Optional<NamePattern> pattern() {
        try {
            return Optional.ofNullable(name).map(NamePattern::new);
        } catch (BadValueException e) {
            throw new UsageException("--name: " + e.getMessage());
        }
    }
}
