package patina.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.eval.FileStamp;
import patina.export.ExportSettings;
import patina.graph.io.GraphFile;

/**
 * What an open graph has exported: the settings to use again, and the files that it may replace without a question.
 * Both belong to the graph's file, since Save As makes it another graph. For the document's thread.
 */
public final class ExportHistory {
    private final Document document;
    private final Map<Path, Written> written = new HashMap<>();
    private @Nullable Last last;

    private record Last(Optional<Path> graphFile, ExportJob job) {}

    private record Written(Optional<Path> graphFile, String stamp) {}

    public ExportHistory(Document document) {
        this.document = document;
    }

    /** The last export, unless the graph has been saved as another file since. */
    public Optional<ExportJob> repeatable() {
        return Optional.ofNullable(last)
                .filter(export -> export.graphFile().equals(document.file()))
                .map(Last::job);
    }

    /** What the dialog starts with. After Save As, that has the new name, and a folder by the graph moves with it. */
    public Optional<ExportJob> suggestion() {
        return repeatable().or(() -> Optional.ofNullable(last).map(this::carriedOver));
    }

    /** The files that exist and are not as this graph's exports left them. Ask before replacing them. */
    public List<Path> foreign(List<Path> files) {
        return files.stream()
                .filter(Files::exists)
                .filter(file -> !new Written(document.file(), FileStamp.of(file)).equals(written.get(key(file))))
                .toList();
    }

    /**
     * Notes an export that may replace these files. Run the result when it has ended, well or not: a failed export
     * may have put copies of the old files back.
     */
    public Runnable begin(ExportJob job, List<Path> files) {
        Optional<Path> graphFile = document.file();
        last = new Last(graphFile, job);
        return () -> files.forEach(file -> written.put(key(file), new Written(graphFile, FileStamp.of(file))));
    }

    private ExportJob carriedOver(Last export) {
        ExportSettings old = export.job().settings();
        Path folder = export.graphFile()
                .map(GraphFile::folderOf)
                .filter(old.folder()::startsWith)
                .map(before -> document.folder().resolve(before.relativize(old.folder())))
                .orElse(old.folder());
        return new ExportJob(
                new ExportSettings(folder, document.name(), old.target(), old.depth(), old.dither()),
                export.job().single(),
                export.job().width());
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
