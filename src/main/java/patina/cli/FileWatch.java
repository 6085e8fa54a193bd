package patina.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import patina.eval.FileStamp;

/**
 * Notices when files change, come or go. It polls, which also works on network drives, in folders that do not exist
 * yet and with programs that save by renaming.
 */
final class FileWatch {
    static final Duration INTERVAL = Duration.ofMillis(200);

    private Map<Path, String> reported = new HashMap<>();
    private Map<Path, String> polled = Map.of();

    /** Call it before the files are read, so that a change while they are in use is not missed. */
    void add(Collection<Path> files) {
        files.forEach(file -> reported.computeIfAbsent(file, FileStamp::of));
    }

    /** True once for each change, at the first poll that finds the files as the poll before did. */
    boolean poll() {
        Map<Path, String> now = new HashMap<>();
        reported.keySet().forEach(file -> now.put(file, FileStamp.of(file)));
        boolean settled = now.equals(polled) && !now.equals(reported);
        polled = now;
        if (settled) {
            reported = new HashMap<>(now);
        }
        return settled;
    }
}
