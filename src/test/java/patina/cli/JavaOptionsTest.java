package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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

    @Test
    void theEditorOptimisesEveryClassThatWorksOnRows() throws IOException {
        List<String> optimised = Pattern.compile("\"(patina/[^*.\"]*)")
                .matcher(Files.readString(FOLDER.resolve("editor-jit.json")))
                .results()
                .map(match -> match.group(1))
                .toList();
        Pattern usesRows =
                Pattern.compile("import patina\\.math\\.Row|workers(\\(\\))?\\.rows\\(\\)\\.|context\\.paint\\(");
        Path root = Path.of("src/main/java");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (usesRows.matcher(Files.readString(file)).find()) {
                    String name = root.relativize(file).toString().replace('\\', '/');
                    assertThat(optimised).as(name).anyMatch(name::startsWith);
                }
            }
        }
    }
}
