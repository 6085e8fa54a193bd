package patina.user;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A lock on the recovery files of one run. The system drops it when the process ends, however that happens, so files
 * whose lock can be taken belong to a run that is over.
 */
final class RecoveryLock implements AutoCloseable {
    static final String EXTENSION = ".lock";

    /** Closing any channel to a file drops every lock that the process has on it, so these are not even opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private RecoveryLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Nothing if the run is still going, or another copy is recovering it. */
    static Optional<RecoveryLock> on(Path folder, String run) throws IOException {
        Path file = Files.createDirectories(folder).toRealPath().resolve(run + EXTENSION);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        RecoveryLock lock = null;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel.tryLock() == null ? null : new RecoveryLock(file, channel);
            return Optional.ofNullable(lock);
        } finally {
            if (lock == null) {
                HELD.remove(file);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(file);
        HELD.remove(file);
    }
}
