package patina.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.Processes;

class FileSetTest {
    /** The file "b" does not exist at first. */
    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    private static final Map<String, String> OLD = Map.of("a", "old a", "c", "old c", "d", "old d");

    @TempDir
    Path folder;

    @BeforeEach
    void writeOldFiles() throws IOException {
        for (Map.Entry<String, String> file : OLD.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @Test
    void aLockThatPassesIsWaitedFor() throws IOException {
        AtomicInteger refusals = new AtomicInteger(5);
        replaceAll((from, to) -> to.endsWith("c") && refusals.getAndDecrement() > 0);
        assertThat(contents()).isEqualTo(Map.of("a", "new", "b", "new", "c", "new", "d", "new"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d"})
    void aLockThatStaysIsNamedAndLeavesTheOldSet(String locked) throws IOException {
        assertThatThrownBy(() -> replaceAll((from, to) -> to.endsWith(locked)))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith(folder.resolve(locked) + ": cannot write: it is in use. If another program")
                .hasMessageEndingWith("No file was changed.");
        assertThat(contents()).isEqualTo(OLD);
    }

    @Test
    void anOldFileThatCannotBePutBackIsKeptAndNamed() {
        AtomicInteger movesOntoA = new AtomicInteger();
        assertThatThrownBy(() -> replaceAll(
                        (from, to) -> to.endsWith("d") || (to.endsWith("a") && movesOntoA.getAndIncrement() > 0)))
                .hasMessageContaining(folder.resolve("a") + " is new")
                .hasMessageNotContaining("No file was changed")
                .satisfies(e -> assertThat(Path.of(e.getMessage().replaceAll(".*the old one is (.*)\\.$", "$1")))
                        .hasContent("old a"));
        assertThat(folder.resolve("c")).hasContent("old c");
    }

    @Test
    void aFullDiskLeavesTheOldSet() throws IOException {
        try (FileSet set = new FileSet()) {
            set.stage(folder.resolve("a"), out -> out.write(1));
            assertThatThrownBy(() -> set.stage(folder.resolve("c"), out -> {
                        throw new IOException("No space left on device");
                    }))
                    .hasMessage(folder.resolve("c") + ": cannot write: No space left on device");
        }
        assertThat(contents()).isEqualTo(OLD);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatIsToldToStopLeavesTheOldSetAndNothingElse() throws IOException, InterruptedException {
        Process process =
                Processes.java(List.of(), NeverCommits.class, folder.toString()).start();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("staged");
            assertThat(contents()).hasSize(OLD.size() + 1);
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertThat(contents()).isEqualTo(OLD);
    }

    static final class NeverCommits {
        private NeverCommits() {}

        public static void main(String[] args) throws InterruptedException {
            new FileSet().stage(Path.of(args[0], "a"), out -> out.write(1));
            System.out.println("staged");
            Thread.sleep(Duration.ofMinutes(1).toMillis());
        }
    }

    /** Fails as Windows does for each move that is {@code locked}. */
    private void replaceAll(BiPredicate<Path, Path> locked) {
        FileSet.Mover mover = (from, to) -> {
            if (locked.test(from, to)) {
                throw new FileSystemException(from.toString(), to.toString(), "it is in use.\r\n");
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
        try (FileSet set = new FileSet(mover, Duration.ZERO)) {
            NAMES.forEach(name ->
                    set.stage(folder.resolve(name), out -> out.write("new".getBytes(StandardCharsets.UTF_8))));
            set.commit();
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Files.readString(folder.resolve(name)));
        }
        return contents;
    }
}
