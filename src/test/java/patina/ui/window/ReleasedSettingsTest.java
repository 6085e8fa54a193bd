package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.export.Target;
import patina.testing.ReleasedUserFolder;
import patina.texture.Axes;
import patina.ui.session.EditorTheme;
import patina.user.Settings;

class ReleasedSettingsTest {
    @Test
    void everySettingOfTheFirstReleaseIsRead(@TempDir Path home) throws IOException {
        List<String> errors = new ArrayList<>();
        Settings settings = new Settings(ReleasedUserFolder.copyInto(home).settings(), errors::add);
        assertThat(settings.get(SettingKeys.THEME)).isEqualTo(EditorTheme.LIGHT);
        assertThat(settings.get(SettingKeys.WINDOW_SIZE)).isEqualTo(new Axes<>(1280, 800));
        assertThat(settings.get(SettingKeys.MAXIMISED)).isTrue();
        assertThat(settings.get(SettingKeys.LIBRARY_SHOWN)).isFalse();
        assertThat(settings.get(SettingKeys.LIBRARY_DIVIDER)).isEqualTo(0.21f);
        assertThat(settings.get(SettingKeys.SIDE_DIVIDER)).isEqualTo(0.64f);
        assertThat(settings.get(SettingKeys.PREVIEW_DIVIDER)).isEqualTo(0.475f);
        assertThat(settings.get(SettingKeys.EXPORT_TARGET)).isEqualTo(Target.UNITY_HDRP);
        assertThat(settings.recentFiles())
                .containsExactly(home.resolve("textures/wall.json"), home.resolve("textures/floor.json"));
        assertThat(errors).isEmpty();
    }
}
