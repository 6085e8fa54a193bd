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
    private final Consumer<String> trouble;
    private final String run = UUID.randomUUID().toString();
    private final Map<String, RecoveryLock> claims = new HashMap<>();
    private final Map<Path, Snapshot> wanted = new ConcurrentHashMap<>();
    private final Map<Path, Snapshot> written = new HashMap<>();
    private final Thread writer = new Thread(this::writeNowAndThen, "patina-recovery");
    private final CountDownLatch closed = new CountDownLatch(1);
    private int documents;
    private boolean failing;

    private record Snapshot(Graph graph, DocumentLocation location) {}

    /** A document from a run that did not end cleanly. Its copy stays until it is {@link #discard}ed. */
    public record Lost(Document document, Instant time, Path copy) {}

    /** {@code trouble} may be called from another thread. */
    public Recovery(Path folder, Consumer<String> trouble) {
        this.folder = folder;
        this.trouble = trouble;
        writer.setDaemon(true);
        writer.start();
    }

    /** Running the result stops it and removes the copy. */
    public Runnable guard(Document document) {
        Path copy = folder.resolve(run + "_" + ++documents + EXTENSION);
        Runnable note = () -> wanted.compute(
                copy, (key, old) -> document.isUnsaved() ? new Snapshot(document.root(), document.location()) : null);
        note.run();
        Runnable unsubscribe = document.onChange(note);
        return () -> {
            unsubscribe.run();
            wanted.remove(copy);
        };
    }

    /** Oldest first. No other running copy is offered them while this one lives. */
    public synchronized List<Lost> lost() {
        List<Lost> lost = new ArrayList<>();
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                String owner = name.split("[_.]", 2)[0];
                if (!owner.isEmpty() && !owner.equals(run) && claim(owner) && name.endsWith(EXTENSION)) {
                    read(file).ifPresent(lost::add);
                }
            }
        } catch (IOException e) {
            trouble.accept(String.valueOf(FileException.reading(folder, e).getMessage()));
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
        wanted.clear();
        flush();
        for (RecoveryLock lock : claims.values()) {
            try {
                lock.close();
            } catch (IOException e) {
                trouble.accept(String.valueOf(FileException.writing(folder, e).getMessage()));
            }
        }
        claims.clear();
    }

    /** Brings the copies up to date, and says whether that worked. */
    synchronized boolean flush() {
        Map<Path, Snapshot> now = Map.copyOf(wanted);
        for (Path copy : List.copyOf(written.keySet())) {
            if (!now.containsKey(copy)) {
                delete(copy);
                written.remove(copy);
            }
        }
        try {
            for (Map.Entry<Path, Snapshot> copy : now.entrySet()) {
                if (!copy.getValue().equals(written.get(copy.getKey())) && claim(run)) {
                    RecoveryFile.write(
                            copy.getKey(),
                            copy.getValue().graph(),
                            copy.getValue().location());
                    written.put(copy.getKey(), copy.getValue());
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
            trouble.accept("Unsaved work would not survive a crash. " + cause);
        }
        failing = true;
    }

    private boolean claim(String owner) throws IOException {
        if (!claims.containsKey(owner)) {
            RecoveryLock.on(folder, owner).ifPresent(lock -> claims.put(owner, lock));
        }
        return claims.containsKey(owner);
    }

    private Optional<Lost> read(Path copy) throws IOException {
        try {
            return Optional.of(new Lost(
                    RecoveryFile.read(copy), Files.getLastModifiedTime(copy).toInstant(), copy));
        } catch (FileException e) {
            trouble.accept("Unsaved work could not be recovered. " + e.getMessage());
            return Optional.empty();
        }
    }

    private void delete(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            trouble.accept(String.valueOf(FileException.writing(copy, e).getMessage()));
        }
    }

    private void writeNowAndThen() {
        try {
            while (!closed.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
