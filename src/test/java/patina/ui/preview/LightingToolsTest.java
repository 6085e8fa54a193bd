package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.testing.Graphs;
import patina.testing.Panoramas;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class LightingToolsTest extends InspectorFixture {
    private static final String LIT = "#preview-material";
    private static final String FLAT = "#preview-picture";

    @TempDir
    Path files;

    private Point2D openPaint(String color) {
        open(Graphs.of("""
                {'id': 'paint', 'type': 'flat', 'params': {'color': 'COLOR'}},
                {'id': 'm', 'type': 'material', 'inputs': {'color': 'paint'}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'm'}}""".replace("COLOR", color)));
        return on(LIT, 0.5, 0.5);
    }

    @Test
    void oneMapShowsAloneOnTheShape() {
        Point2D middle = openPaint("#3366cc");
        click("#preview-show");
        click("Colour alone");
        awaitPixel(middle, 0x3366cc);
        assertThat(textOf("#preview-state")).isEqualTo("Colour alone");
    }

    @Test
    void bothViewsShowTogetherUntilOneIsChosen() {
        openPaint("#3366cc");
        click("#preview-both");
        click("#preview-show");
        click("Roughness alone");
        awaitPixel(on(FLAT, 0.5, 0.5), 0x3366cc);
        awaitPixel(on(LIT, 0.5, 0.5), 0x808080);
        click("#preview-blue");
        awaitPixel(on(FLAT, 0.5, 0.5), 0xcccccc);
        assertThat(shows(LIT)).isTrue();
        click("#preview-2d");
        assertThat(shows(LIT)).isFalse();
    }

    @Test
    void aClickOnTheWarningMarksThePlaces() {
        Point2D middle = openPaint("#ffffff");
        Fx.await("the warning is shown", () -> shows("#preview-warning"));
        click("#preview-warning");
        awaitPixel(middle, 0xff0000);
        assertThat(textOf("#preview-warning")).contains("100% of the surface is brighter than fresh snow");
    }

    @Test
    void aPanoramaLightsTheShapeAndAMissingOneIsReported() throws IOException {
        Point2D middle = openPaint("#808080");
        host.choices.add(files.resolve("gone.hdr"));
        host.choices.add(Panoramas.write(files.resolve("glare.hdr"), 2, 1, (x, y) -> 4096));
        click("#preview-environment");
        click("From an HDR or EXR file…");
        Fx.await("the cause is told", () -> host.told.stream().anyMatch(text -> text.contains("no such file")));
        click("#preview-environment");
        click("From an HDR or EXR file…");
        awaitPixel(middle, 0xffffff);
    }
}
