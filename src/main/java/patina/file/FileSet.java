package patina.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Replaces several files together: either all become new, or all stay as they were. {@link #stage} each, {@link
 * #commit} once, and close the set whatever happens.
 */
public final class FileSet implements AutoCloseable {
    /** An engine or a virus scanner that reads a file usually lets go of it within these two seconds. */
    private static final int ATTEMPTS = 20;

    private static final Duration PAUSE = Duration.ofMillis(100);

    private final Mover mover;
    private final Duration pause;
    private final List<StagedFile> files = new ArrayList<>();

    /** Ctrl+C waits for a commit that has begun, and leaves no temporary file behind. */
    private final Thread onExit = new Thread(this::discard, "patina-clean-up");

    private boolean discarded;

    /** Puts one file in another's place, in one step. Tests stand in for it, since only Windows locks files. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    @FunctionalInterface
    private interface Operation {
        void run() throws IOException;
    }

    public FileSet() {
        this((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PAUSE);
    }

    FileSet(Mover mover, Duration pause) {
        this.mover = mover;
        this.pause = pause;
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // A file may still be written while Java exits.
        }
    }

    /** Writes the content beside the file, which stays as it is. Throws {@link FileException}. */
    public void stage(Path file, SafeFile.Content content) {
        try {
            add(file).write(content);
        } catch (IOException e) {
            throw FileException.writing(file, e);
        }
    }

    /** Leaves out the staged files that already hold their new content. Gives the others. */
    public synchronized List<Path> dropUnchanged() {
        List<StagedFile> unchanged =
                files.stream().filter(StagedFile::isUnchanged).toList();
        unchanged.forEach(StagedFile::deleteTemporaryFiles);
        files.removeAll(unchanged);
        return files.stream().map(StagedFile::file).toList();
    }

    /** Moves every staged file into place. If one cannot be, puts the old ones back and throws FileException. */
    public synchronized void commit() {
        // The last file needs no backup: once it is in place, nothing is left to fail.
        for (StagedFile file : files.subList(0, Math.max(0, files.size() - 1))) {
            try {
                retry(file::backUp);
            } catch (IOException e) {
                throw failure(file, e, List.of());
            }
        }
        for (int done = 0; done < files.size(); done++) {
            StagedFile file = files.get(done);
            try {
                retry(() -> file.replace(mover));
            } catch (IOException e) {
                throw failure(file, e, restore(files.subList(0, done)));
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized StagedFile add(Path file) throws IOException {
        if (discarded) {
            throw new IOException("Patina was stopped");
        }
        StagedFile staged = StagedFile.beside(file);
        files.add(staged);
        return staged;
    }

    private synchronized void discard() {
        discarded = true;
        files.forEach(StagedFile::deleteTemporaryFiles);
    }

    /** Gives a sentence for each file that could not be put back. */
    private List<String> restore(List<StagedFile> replaced) {
        List<String> stuck = new ArrayList<>();
        for (StagedFile file : replaced) {
            try {
                retry(() -> file.restore(mover));
            } catch (IOException e) {
                stuck.add(file.file() + " is new and could not be taken back"
                        + file.keepBackup()
                                .map(old -> "; the old one is " + old)
                                .orElse("")
                        + ".");
            }
        }
        return stuck;
    }

    private void retry(Operation operation) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                operation.run();
                return;
            } catch (IOException e) {
                if (attempt == ATTEMPTS || !mayBeLocked(e)) {
                    throw e;
                }
                LockSupport.parkNanos(pause.toNanos());
            }
        }
    }

    private FileException failure(StagedFile file, IOException cause, List<String> stuck) {
        List<String> sentences = new ArrayList<>();
        if (mayBeLocked(cause)) {
            sentences.add("If another program has it open, close it there and try again.");
        }
        sentences.addAll(stuck);
        if (files.size() > 1 && stuck.isEmpty()) {
            sentences.add("No file was changed.");
        }
        return FileException.writing(file.file(), cause).followedBy(sentences);
    }

    /** Windows reports a file in use as denied access or as a sharing violation, which has no class of its own. */
    private static boolean mayBeLocked(IOException e) {
        return e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
    }
}
