package patina.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredLinesTest {
    private static final String STORED = "wall color 11\nwall height 22\n";

    private Path file;

    @BeforeEach
    void store(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("hashes.txt"), STORED);
    }

    @Test
    void aNewPictureFailsUntilItIsAppended() throws IOException {
        List<String> found = List.of("wall bump 33", "wall height 22", "wall color 11");
        assertThatThrownBy(() -> StoredLines.check(file, found, false))
                .hasMessageContainingAll("not yet stored", "wall bump 33");
        assertThat(Files.readString(file)).isEqualTo(STORED);
        StoredLines.check(file, found, true);
        StoredLines.check(file, found, true);
        assertThat(Files.readString(file)).isEqualTo(STORED + "wall bump 33\n");
    }

    @Test
    void aChangedPictureFailsAndKeepsItsLineWhileOthersAreAppended() throws IOException {
        List<String> found = List.of("wall color 99", "wall height 22", "wall bump 33");
        assertThatThrownBy(() -> StoredLines.check(file, found, true))
                .hasMessageContainingAll("changed or gone", "wall color 11");
        assertThat(Files.readString(file)).isEqualTo(STORED + "wall bump 33\n");
    }

    @Test
    void aPictureThatHasGoneFailsAndKeepsItsLine() throws IOException {
        assertThatThrownBy(() -> StoredLines.check(file, List.of("wall color 11"), true))
                .hasMessageContainingAll("changed or gone", "wall height 22");
        assertThat(Files.readString(file)).isEqualTo(STORED);
    }

    @Test
    void aLastLineWithNoLineBreakStaysWhole() throws IOException {
        Files.writeString(file, "wall color 11");
        StoredLines.check(file, List.of("wall color 11", "wall bump 33"), true);
        assertThat(Files.readString(file)).isEqualTo("wall color 11\nwall bump 33\n");
    }
}
