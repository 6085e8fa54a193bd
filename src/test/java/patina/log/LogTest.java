package patina.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void start() {
        file = folder.resolve("home/patina.log");
        Log.writeTo(() -> file);
    }

    @AfterEach
    void stop() {
        Log.writeTo(null);
        Log.echoTo(null);
    }

    @Test
    void nothingIsCreatedUntilThereIsAFault() {
        List<String> echoed = new ArrayList<>();
        Log.echoTo(echoed::add);
        Log.detail("one\ntwo");
        Log.trace(new IOException("expected"));
        assertThat(echoed).startsWith("one", "two", "java.io.IOException: expected");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theMessageIsPlainAndPointsToTheStackTrace() {
        String message = Log.fault("the export", new IllegalStateException("outer", new AssertionError("inner")));
        assertThat(message).isEqualTo("a fault in Patina stopped the export; the details are in " + file);
        assertThat(file).content().contains("the export", "outer", "inner", "at patina.log.LogTest", "Java ");
    }

    @Test
    void aFaultThatRepeatsIsWrittenOnceButAgainAfterTheLogIsDeleted() throws IOException {
        Throwable fault = new IllegalStateException("again");
        Log.fault("a node", fault);
        Log.fault("a node", fault);
        assertThat(file).content().containsOnlyOnce("IllegalStateException");
        Files.delete(file);
        Log.fault("a node", fault);
        assertThat(file).content().containsOnlyOnce("IllegalStateException");
    }

    @Test
    void theLogStaysSmallAndKeepsTheNewest() throws IOException {
        for (int i = 0; i < 40; i++) {
            Log.fault("a node", new IllegalStateException("fault " + i + ":" + "x".repeat(LogFile.FULL_BYTES)));
        }
        assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("patina.log", "patina.log.1");
        assertThat(Files.size(file) + Files.size(file.resolveSibling("patina.log.1")))
                .isLessThan(3L * LogFile.FULL_BYTES);
        assertThat(file).content().contains("fault 39:");
    }

    @Test
    void withoutALogTheMessageNamesTheFaultItself() throws IOException {
        Files.writeString(folder.resolve("home"), "a file is in the way");
        assertThat(Log.fault("a node", new IllegalStateException("odd")))
                .contains("odd", "could not be written", "--verbose");
    }
}
