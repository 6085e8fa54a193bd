package patina.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.eval.FileStamp;
import patina.export.ExportOptions;
import patina.export.SavedExport;
import patina.graph.GraphException;

/**
 * What an open graph has exported: the settings that the user has seen, and the files that it may replace without a
 * question. Both belong to the graph's file, since Save As makes it another graph. Settings that only came with the
 * file are never used unseen. For the document's thread.
 */
public final class ExportHistory {
    private final Document document;
    private final Map<Path, Written> written = new HashMap<>();
    private @Nullable Approved last;
    private @Nullable Approved lastOfOutputs;

    private record Approved(Optional<Path> graphFile, ExportJob job) {}

    private record Written(Optional<Path> graphFile, String stamp) {}

    public ExportHistory(Document document) {
        this.document = document;
    }

    /** The last export, unless the graph has been saved as another file since. */
    public Optional<ExportJob> repeatable() {
        return ifThisFile(last);
    }

    /** As {@link #repeatable}, but passes over exports of a single node. */
    public Optional<ExportJob> repeatableOfOutputs() {
        return ifThisFile(lastOfOutputs);
    }

    /** The export that is saved with the graph. Throws {@link GraphException} if a value in it is wrong. */
    public Optional<ExportJob> saved() {
        return SavedExport.read(document.root(), document.folder()).map(this::ofOutputs);
    }

    public ExportJob ofOutputs(ExportOptions options) {
        return new ExportJob(options, document.name(), Optional.empty());
    }

    /** The files that exist and are not as this graph's exports left them. Ask before replacing them. */
    public List<Path> foreign(List<Path> files) {
        return files.stream()
                .filter(Files::exists)
                .filter(file -> !new Written(document.file(), FileStamp.of(file)).equals(written.get(key(file))))
                .toList();
    }

    /**
     * Notes an export that may replace these files, and puts its options into the graph unless it is of a single node.
     * Run the result when it has ended, well or not: a failed export may have put copies of the old files back.
     */
    public Runnable begin(ExportJob job, List<Path> files) {
        Optional<Path> graphFile = document.file();
        last = new Approved(graphFile, job);
        if (job.single().isEmpty()) {
            lastOfOutputs = last;
            if (!isSaved(job)) {
                document.keepExportOptions(job.options());
            }
        }
        return () -> files.forEach(file -> written.put(key(file), new Written(graphFile, FileStamp.of(file))));
    }

    private boolean isSaved(ExportJob job) {
        try {
            return saved().equals(Optional.of(job));
        } catch (GraphException e) {
            return false;
        }
    }

    private Optional<ExportJob> ifThisFile(@Nullable Approved export) {
        return Optional.ofNullable(export)
                .filter(each -> each.graphFile().equals(document.file()))
                .map(Approved::job);
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
