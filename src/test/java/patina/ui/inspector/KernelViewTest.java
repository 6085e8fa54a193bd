package patina.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class KernelViewTest extends InspectorFixture {
    @Test
    void copyAsGlslCopiesTheShaderAtTheGraphsSize() {
        open(
                Graphs.of("{'id': 'n', 'type': 'profile-blur', 'params': {'radius': 0.25, 'components': 7}}")
                        .withSize(Size.square(32)),
                "n");
        Fx.run(() -> Clipboard.getSystemClipboard().clear());

        click("#kernel-copy");

        Fx.await("the shader is copied", () -> Clipboard.getSystemClipboard().hasString());
        assertThat(Fx.get(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("#version")
                .contains("COMPONENTS = 7;", "REACH = 8;");
    }
}
