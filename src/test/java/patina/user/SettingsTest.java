package patina.user;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.node.Param;
import patina.node.ParamKind;

class SettingsTest {
    private static final Param<Boolean> GRID = new Param<>("grid", new ParamKind.Switch(), false, "");
    private static final Param<String> NAME = new Param<>("name", new ParamKind.Text(), "", "");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void twoRunningCopiesKeepEachOthersChangesAndUnknownKeys() throws IOException {
        Files.writeString(folder.resolve("settings.json"), "{\"future\": [1], \"grid\": \"perhaps\"}");
        Settings one = open();
        Settings two = open();
        assertThat(one.get(GRID)).isFalse();

        one.set(GRID, true);
        two.set(NAME, "\"quoted\"");

        assertThat(open().get(GRID)).isTrue();
        assertThat(open().get(NAME)).isEqualTo("\"quoted\"");
        assertThat(folder.resolve("settings.json")).content().contains("\"future\": [1]");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedFileIsSetAsideAndTheDefaultsServe() throws IOException {
        Files.writeString(folder.resolve("settings.json"), "{\"grid\": tr");

        assertThat(open().get(GRID)).isFalse();
        assertThat(folder.resolve("settings.json.damaged")).hasContent("{\"grid\": tr");
        assertThat(warnings).singleElement().asString().contains("damaged");
    }

    @Test
    void recentFilesComeNewestFirstOnceEachAndOnlyWhileTheyExist() throws IOException {
        Path a = Files.createFile(folder.resolve("a.json"));
        Path b = Files.createFile(folder.resolve("b.json"));
        Stream.of(a, b, folder.resolve("gone.json"), a).forEach(open()::noteRecent);

        assertThat(open().recentFiles()).containsExactly(a, b);
    }

    @Test
    void eachSystemHasItsUsualPlace() {
        Map<String, String> windows =
                Map.of("APPDATA", folder.resolve("roaming").toString());

        assertThat(UserFolder.of(windows::get, "Windows 11", folder).root())
                .isEqualTo(folder.resolve("roaming/Patina"));
        assertThat(UserFolder.of(name -> null, "Mac OS X", folder).root())
                .isEqualTo(folder.resolve("Library/Application Support/Patina"));
        assertThat(UserFolder.of(name -> null, "Linux", folder).root())
                .isEqualTo(folder.resolve(".local/share/patina"));
        assertThat(UserFolder.of(Map.of("PATINA_HOME", folder.toString())::get, "Linux", Path.of("x"))
                        .root())
                .isEqualTo(folder);
    }

    private Settings open() {
        return new Settings(folder.resolve("settings.json"), warnings::add);
    }
}
