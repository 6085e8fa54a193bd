package patina.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import patina.codec.png.PngWriter;
import patina.codec.writer.ExrWriter;
import patina.codec.writer.TgaWriter;
import patina.eval.GraphOutputs;
import patina.export.ChannelPacking.Picture;
import patina.export.engine.EngineFile;
import patina.export.engine.MapFile;
import patina.export.engine.MaterialFiles;
import patina.file.FileException;
import patina.file.FileSet;
import patina.file.SafeFile;
import patina.graph.GraphException;
import patina.graph.io.GraphPaths;
import patina.nodes.graph.Role;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Writes a graph's outputs as the files of one target. */
public final class Exporter {
    private record PlannedFile(Path file, String origin, SafeFile.Content content) {}

    private Exporter() {}

    /**
     * Gives the files written. After a {@link FileException} or a cancellation, the old files are as they were.
     *
     * @param keep files that must not be replaced: the images that the graph imports
     * @param onlyChanged whether files that are already right are left alone, and out of the result
     * @param progress told the share that is done, after each file
     */
    public static List<Path> write(
            List<RenderedOutput> outputs,
            ExportSettings settings,
            Set<Path> keep,
            boolean onlyChanged,
            Workers workers,
            DoubleConsumer progress) {
        List<PlannedFile> items = outputs.isEmpty() ? List.of() : plan(outputs, settings, workers);
        return writeAll(items, keep, onlyChanged, workers, progress);
    }

    /** Writes one output, unpacked, under any name. Only the format, the depth and the dither of the settings count. */
    public static List<Path> writeOne(
            RenderedOutput output,
            Path file,
            ExportSettings settings,
            Set<Path> keep,
            boolean onlyChanged,
            Workers workers) {
        SafeFile.Content content = image(output::texture, output.role(), settings, workers);
        return writeAll(List.of(new PlannedFile(file, output.id(), content)), keep, onlyChanged, workers, share -> {});
    }

    /** The files that {@link #write} would write. Throws {@link FileException} or {@link GraphException}. */
    public static List<Path> filesFor(GraphOutputs outputs, ExportSettings settings, Workers workers) {
        // Names depend on ids and roles alone, so nothing has to be rendered.
        Texture blank = Texture.of(Size.square(1), new short[1]);
        List<RenderedOutput> rendered = outputs.all().stream()
                .map(output -> RenderedOutput.of(output, blank))
                .toList();
        return plan(rendered, settings, workers).stream().map(PlannedFile::file).toList();
    }

    /** Throws {@link FileException} if {@code file} is one of the {@code imported} images, by whatever path. */
    public static void refuseToReplace(Path file, Set<Path> imported) {
        if (imported.stream().anyMatch(image -> isSameFile(file, image))) {
            throw new FileException(
                    file, "the graph imports this image, so it is not overwritten; choose another folder or name");
        }
    }

    private static List<Path> writeAll(
            List<PlannedFile> items, Set<Path> keep, boolean onlyChanged, Workers workers, DoubleConsumer progress) {
        items.forEach(item -> refuseToReplace(item.file, keep));
        try (FileSet set = new FileSet()) {
            for (int i = 0; i < items.size(); i++) {
                workers.checkCancelled();
                set.stage(items.get(i).file, items.get(i).content);
                progress.accept((i + 1.0) / items.size());
            }
            workers.checkCancelled();
            List<Path> written = onlyChanged
                    ? set.dropUnchanged()
                    : items.stream().map(PlannedFile::file).toList();
            set.commit();
            return written;
        }
    }

    private static List<PlannedFile> plan(List<RenderedOutput> outputs, ExportSettings settings, Workers workers) {
        MaterialMaps maps = new MaterialMaps(outputs, workers);
        Target target = settings.target();
        List<PlannedFile> items = new ArrayList<>();
        List<MapFile> all = new ArrayList<>();
        Map<Role, MapFile> slots = new EnumMap<>(Role.class);
        settings.format().refusal(target).ifPresent(cause -> {
            throw new GraphException(cause);
        });
        List<Picture> pictures = new ArrayList<>(
                target == Target.PLAIN ? ChannelPacking.plain(outputs) : ChannelPacking.forEngine(maps, target));
        int ofTarget = pictures.size();
        RenderContext context = new RenderContext(maps.size(), workers);
        settings.packings().forEach(packing -> pictures.add(packing.picture(maps, outputs, context)));
        for (Picture picture : pictures) {
            MapFile map = mapFile(picture, settings, workers);
            all.add(map);
            if (picture.inMaterial()) {
                slots.put(map.role(), map);
            }
            if (!target.embedsMaps() || all.size() > ofTarget) {
                items.add(new PlannedFile(inFolder(settings.folder(), map.name()), picture.origin(), map.content()));
            }
        }
        if (items.size() > 1 && !settings.mapNames().tellsMapsApart()) {
            throw new FileException(items.get(0).file, "every map would have this name; put {map} into the pattern");
        }
        if (target != Target.PLAIN) {
            MaterialFiles files = new MaterialFiles(
                    settings.folder(),
                    settings.name(),
                    all,
                    slots,
                    maps.size(),
                    maps.transparency(),
                    maps.exportedDepth());
            for (EngineFile file : target.describe(files)) {
                items.add(new PlannedFile(inFolder(settings.folder(), file.name()), "the material", file.content()));
            }
        }
        refuseCollisions(items);
        return items;
    }

    private static MapFile mapFile(Picture picture, ExportSettings settings, Workers workers) {
        Role role = picture.role();
        String name = settings.fileName(picture.suffix());
        if (settings.mapNames().isReserved(name)) {
            throw new FileException(settings.folder(), "\"" + name + "\" cannot be a file's name: Windows reserves it");
        }
        return new MapFile(
                name,
                role,
                isLight(role) && settings.format() != FileFormat.EXR,
                image(picture.pixels(), role, settings, workers));
    }

    /** Whether the map holds sRGB colours, and not data. */
    private static boolean isLight(Role role) {
        return role == Role.COLOR || role == Role.EMISSION;
    }

    private static SafeFile.Content image(
            Supplier<Texture> pixels, Role role, ExportSettings settings, Workers workers) {
        int depth = settings.depthOf(role);
        boolean dither = settings.dither() && depth == 8;
        return out -> {
            Texture texture = dither && role == Role.NORMAL ? NormalMaps.forDither(pixels.get()) : pixels.get();
            switch (settings.format()) {
                case PNG -> PngWriter.write(texture, depth, dither, workers, out);
                case EXR -> ExrWriter.write(texture, isLight(role), workers, out);
                case TGA -> TgaWriter.write(texture, dither, workers, out);
            }
        };
    }

    private static Path inFolder(Path folder, String name) {
        try {
            Path file = folder.resolve(name);
            if (!String.valueOf(file.getFileName()).equals(name)) {
                throw new FileException(folder, "\"" + name + "\" cannot be a file's name: it contains a folder");
            }
            return file;
        } catch (InvalidPathException e) {
            throw new FileException(folder, "\"" + name + "\" cannot be a file's name: " + e.getReason());
        }
    }

    /** Ignores letter case, because Windows and macOS do, and exported files may be copied there. */
    private static void refuseCollisions(List<PlannedFile> items) {
        Map<String, PlannedFile> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (PlannedFile item : items) {
            PlannedFile other =
                    taken.put(Normalizer.normalize(GraphPaths.real(item.file).toString(), Normalizer.Form.NFC), item);
            if (other != null) {
                throw new FileException(
                        item.file,
                        other.origin + " and " + item.origin
                                + " would share this file (letter case does not count); rename the output");
            }
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return GraphPaths.real(one).equals(GraphPaths.real(other));
        }
    }
}
