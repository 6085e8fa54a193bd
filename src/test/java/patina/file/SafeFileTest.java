package patina.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    @Test
    void makesMissingFoldersAndLeavesOnlyTheFile() throws IOException {
        Path file = folder.resolve("a/b/graph.json");
        SafeFile.write(file, "old");
        SafeFile.write(file, "né");
        assertThat(Files.readString(file)).isEqualTo("né");
        assertThat(file.getParent().toFile().list()).containsExactly("graph.json");
    }

    @Test
    void aFailureHalfWayLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("graph.json"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[1 << 17]);
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(FileException.class)
                .hasMessage(file + ": cannot write: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("graph.json");
    }

    @Test
    void cancellingLeavesNothingBehind() {
        assertThatThrownBy(() -> SafeFile.write(folder.resolve("map.png"), out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("real.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("real.json"));
        SafeFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsAnError() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("self"), Path.of("self"));
        assertThatThrownBy(() -> SafeFile.write(link, "text")).hasMessageContaining("loop");
    }

    @Test
    void saysWhatIsInTheWay() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertThatThrownBy(() -> SafeFile.write(folder, "text")).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> SafeFile.write(file.resolve("inside"), "text"))
                .hasMessageContaining("is not a folder");
    }
}
