package patina.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.file.FileException;
import patina.testing.Panoramas;

class LightingTest {
    @TempDir
    Path folder;

    @Test
    void diffuseLightFollowsLambertsLaw() {
        EnvironmentLight halfLit = new EnvironmentLight((way, light) -> light.set(way.y > 0 ? 1 : 0, 1, 0));
        for (int pitch = -90; pitch <= 90; pitch += 30) {
            Vector3 light = new Vector3();
            halfLit.addDiffuse(light, Basis.towards(40, pitch).out, 1);
            assertThat((double) light.x).isCloseTo((1 + Math.sin(Math.toRadians(pitch))) / 2, within(0.015));
            assertThat(light.y).isCloseTo(1, within(1e-3f));
        }
    }

    @Test
    void aHighlightSumsToWhatTheSurfaceReflectsOfEvenLight() {
        float roughness = 0.6f;
        int steps = 2000;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            float toLight = (i + 0.5f) / steps;
            sum += 2.0 / steps * Ggx.highlight(roughness, 1, toLight, (float) Math.sqrt((1 + toLight) / 2), 0);
        }
        assertThat(sum).isCloseTo(Ggx.facing(roughness, 1) + Ggx.grazing(roughness, 1), within(0.02));
    }

    @Test
    void aPanoramasSunBecomesTheKeyLightWithAllItsPower() throws IOException {
        // The pixel spans 5° each way. Its centre is 92.5° to the left of straight ahead, and 27.5° up.
        Path file = Panoramas.write(folder.resolve("sun.hdr"), 72, 36, (x, y) -> x == 17 && y == 12 ? 2048 : 0.25);
        Lighting lighting = Lighting.read(file);
        assertThat(lighting.keyYaw()).isCloseTo(-87.5f, within(0.2f));
        assertThat(lighting.keyPitch()).isCloseTo(27.5f, within(0.2f));
        double solidAngle = Math.toRadians(5) * (Math.sin(Math.toRadians(30)) - Math.sin(Math.toRadians(25)));
        assertThat((double) lighting.rig().keyLight().y).isCloseTo(2048 * solidAngle / Math.PI, withinPercentage(1));
        View view = View.DEFAULT.withLighting(lighting);
        assertThat(view.lightYaw()).isEqualTo(View.DEFAULT.lightYaw());
        assertThat(lighting.keyYaw() + lighting.turn(view.lightYaw())).isCloseTo(view.lightYaw(), within(1e-3f));
        Vector3 shade = new Vector3();
        lighting.rig().surroundings().addDiffuse(shade, Basis.towards(90, 0).out, 1);
        assertThat(shade.y).isCloseTo(0.25f, within(0.005f));
    }

    @Test
    void anEvenPanoramaOfOnePixelHasNoKeyLight() throws IOException {
        LightRig rig = Lighting.read(Panoramas.write(folder.resolve("even.hdr"), 1, 1, (x, y) -> 3))
                .rig();
        Vector3 light = new Vector3();
        rig.surroundings().addMirrored(light, Basis.towards(10, 20).out, 0.5f, 1);
        assertThat(light.x).isCloseTo(3, within(0.01f));
        assertThat(rig.keyLight().length()).isZero();
    }

    @Test
    void aFileThatIsNoPanoramaIsRefusedWithTheCause() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.hdr"), "#?RADIANCE\n");
        assertThatThrownBy(() -> Lighting.read(cut))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Lighting.read(folder.resolve("sky.png"))).hasMessageContaining(".hdr or an .exr");
    }
}
