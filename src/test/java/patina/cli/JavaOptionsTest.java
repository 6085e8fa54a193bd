package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavaOptionsTest {
    private static final Path FOLDER = Path.of("src/package");

    @Test
    void theInstalledApplicationRepeatsTheLaunchersOptionsInOrder() throws IOException {
        List<String> launchers = Stream.concat(lines("jit.args").stream(), lines("editor.args").stream())
                .filter(line -> line.startsWith("-"))
                .map(option -> "--java-options " + option)
                .toList();

        assertThat(launchers).isNotEmpty();
        assertThat(lines("common.args")).containsSequence(launchers);
    }

    @Test
    void theDirectivesComeAfterTheOptionThatUnlocksThem() throws IOException {
        assertThat(Files.readString(FOLDER.resolve("common.args")))
                .containsSubsequence("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=");
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(FOLDER.resolve(name));
    }
}
