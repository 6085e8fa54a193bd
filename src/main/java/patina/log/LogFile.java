package patina.log;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The log on disk. It is open only while an entry is added, so that every running copy of Patina can share one file,
 * which the JDK's file handler cannot do.
 */
final class LogFile {
    /** A log that has reached this size gets the ending ".1", in place of the one before it. */
    static final int FULL_BYTES = 256 << 10;

    /** A stack overflow's trace, or a message that quotes a file, could fill the log alone. */
    private static final int LONGEST_TRACE = 32 << 10;

    private final Supplier<Path> path;

    /** A fault that comes back with every step of a drag would push all others out. */
    private final Set<String> written = new HashSet<>();

    LogFile(Supplier<Path> path) {
        this.path = path;
    }

    /** Gives the file that holds the entry. */
    synchronized Path append(String summary, String stackTrace) throws IOException {
        Path file = path.get().toAbsolutePath();
        String trace = stackTrace.substring(0, Math.min(stackTrace.length(), LONGEST_TRACE));
        if (!Files.exists(file)) {
            Files.createDirectories(file.resolveSibling(""));
            written.clear();
        }
        if (written.contains(trace)) {
            return file;
        }
        if (Files.exists(file) && Files.size(file) >= FULL_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            written.clear();
        }
        String entry = String.join(
                System.lineSeparator(),
                Instant.now() + " " + summary + ", on thread "
                        + Thread.currentThread().getName(),
                Log.environment(),
                trace,
                "");
        Files.write(file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        written.add(trace);
        return file;
    }
}
