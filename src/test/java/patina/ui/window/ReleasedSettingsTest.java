package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Settings;
import patina.export.Target;
import patina.testing.ReleasedUserFolder;
import patina.texture.Axes;
import patina.ui.session.Look;

class ReleasedSettingsTest {
    @Test
    void everySettingOfTheFirstReleaseIsRead(@TempDir Path home) throws IOException {
        List<String> errors = new ArrayList<>();
        Settings settings = new Settings(ReleasedUserFolder.copyInto(home).settings(), errors::add);
        assertThat(settings.get(Remembered.THEME)).isEqualTo(Look.LIGHT);
        assertThat(settings.get(Remembered.WINDOW_SIZE)).isEqualTo(new Axes<>(1280, 800));
        assertThat(settings.get(Remembered.MAXIMISED)).isTrue();
        assertThat(settings.get(Remembered.LIBRARY_SHOWN)).isFalse();
        assertThat(settings.get(Remembered.LIBRARY_DIVIDER)).isEqualTo(0.21f);
        assertThat(settings.get(Remembered.SIDE_DIVIDER)).isEqualTo(0.64f);
        assertThat(settings.get(Remembered.PREVIEW_DIVIDER)).isEqualTo(0.475f);
        assertThat(settings.get(Remembered.EXPORT_TARGET)).isEqualTo(Target.UNITY_HDRP);
        assertThat(settings.recentFiles())
                .containsExactly(home.resolve("textures/wall.json"), home.resolve("textures/floor.json"));
        assertThat(errors).isEmpty();
    }
}
