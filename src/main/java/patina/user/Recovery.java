package patina.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.DocumentLocation;
import patina.file.FileException;
import patina.graph.Graph;
import patina.log.Log;

/** Keeps a copy of every unsaved document on disk, and finds the copies that a crash has left. */
public final class Recovery implements AutoCloseable {
    private static final long PERIOD_MILLIS = 2000;
    private static final String EXTENSION = ".json";

    private final Path folder;
    private final Consumer<String> warnings;
    private final String run = UUID.randomUUID().toString();
    private final Map<String, RecoveryLock> locks = new HashMap<>();
    private final Map<Path, Snapshot> pending = new ConcurrentHashMap<>();
    private final Map<Path, Snapshot> written = new HashMap<>();
    private final Thread writer = new Thread(this::writePeriodically, "patina-recovery");
    private final CountDownLatch closed = new CountDownLatch(1);
    private int documents;
    private boolean failing;

    private record Snapshot(Graph graph, DocumentLocation location) {}

    /** A document from a run that did not end cleanly. Its copy stays until it is {@link #discard}ed. */
    public record Lost(Document document, Instant time, Path copy) {}

    /** {@code warnings} is told of files that cannot be read or written, maybe on another thread. */
    public Recovery(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
        writer.setDaemon(true);
        writer.start();
    }

    /** Keeps a copy of the document while it is unsaved. Running the result stops that and removes the copy. */
    public Runnable guard(Document document) {
        Path copy = folder.resolve(run + "_" + ++documents + EXTENSION);
        Runnable note = () -> pending.compute(
                copy, (key, old) -> document.isUnsaved() ? new Snapshot(document.root(), document.location()) : null);
        note.run();
        Runnable unsubscribe = document.onChange(note);
        return () -> {
            unsubscribe.run();
            pending.remove(copy);
        };
    }

    /** The documents of crashed runs, oldest first. Their files are locked, so that no other Patina offers them. */
    public synchronized List<Lost> lost() {
        List<Lost> lost = new ArrayList<>();
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                String owner = name.split("[_.]", 2)[0];
                if (!owner.isEmpty() && !owner.equals(run) && lockRun(owner) && name.endsWith(EXTENSION)) {
                    read(file).ifPresent(lost::add);
                }
            }
        } catch (IOException e) {
            warnings.accept(String.valueOf(FileException.reading(folder, e).getMessage()));
        }
        lost.sort(Comparator.comparing(Lost::time));
        return lost;
    }

    /** To recover a document, {@link #guard} it first: its old copy then goes only once the new one is on disk. */
    public synchronized void discard(Lost lost) {
        if (flush()) {
            delete(lost.copy());
        }
    }

    /** A clean exit: nothing of this run is offered again. */
    @Override
    public synchronized void close() {
        closed.countDown();
        pending.clear();
        flush();
        for (RecoveryLock lock : locks.values()) {
            try {
                lock.close();
            } catch (IOException e) {
                warnings.accept(String.valueOf(FileException.writing(folder, e).getMessage()));
            }
        }
        locks.clear();
    }

    /** Brings the copies up to date, and says whether that worked. */
    synchronized boolean flush() {
        Map<Path, Snapshot> now = Map.copyOf(pending);
        for (Path copy : List.copyOf(written.keySet())) {
            if (!now.containsKey(copy)) {
                delete(copy);
                written.remove(copy);
            }
        }
        try {
            for (Map.Entry<Path, Snapshot> copy : now.entrySet()) {
                Snapshot snapshot = copy.getValue();
                if (!snapshot.equals(written.get(copy.getKey())) && lockRun(run)) {
                    RecoveryFile.write(copy.getKey(), snapshot.graph(), snapshot.location());
                    written.put(copy.getKey(), snapshot);
                }
            }
            failing = false;
        } catch (IOException e) {
            fail(FileException.writing(folder, e).getMessage());
        } catch (FileException | OutOfMemoryError e) {
            fail(e.getMessage());
        } catch (RuntimeException | Error e) {
            fail("Cause: " + Log.fault("the copying", e));
        }
        return !failing;
    }

    private void fail(@Nullable String cause) {
        if (!failing) {
            warnings.accept("Unsaved work would not survive a crash. " + cause);
        }
        failing = true;
    }

    private boolean lockRun(String owner) throws IOException {
        if (!locks.containsKey(owner)) {
            RecoveryLock.on(folder, owner).ifPresent(lock -> locks.put(owner, lock));
        }
        return locks.containsKey(owner);
    }

    private Optional<Lost> read(Path copy) throws IOException {
        try {
            return Optional.of(new Lost(
                    RecoveryFile.read(copy), Files.getLastModifiedTime(copy).toInstant(), copy));
        } catch (FileException e) {
            warnings.accept("Unsaved work could not be recovered. " + e.getMessage());
            return Optional.empty();
        }
    }

    private void delete(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            warnings.accept(String.valueOf(FileException.writing(copy, e).getMessage()));
        }
    }

    private void writePeriodically() {
        try {
            while (!closed.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
