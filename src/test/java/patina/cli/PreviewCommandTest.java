package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ImageReader;
import patina.testing.Graphs;
import patina.testing.Panoramas;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Texture;

class PreviewCommandTest {
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeGraph() throws IOException {
        String nodes = """
                {'id': 'paint', 'type': 'flat', 'params': {'color': '#808080'}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'paint'}, 'params': {'role': 'color'}}""";
        Files.writeString(folder.resolve("g.json"), Graphs.text(nodes, "'seed': 0"));
    }

    @Test
    void greyPaintUnderEvenWhiteLightKeepsItsColour() throws IOException {
        Panoramas.write(folder.resolve("even.hdr"), 8, 4, (x, y) -> 4);
        // The paint's gloss adds a little, and the tone curve takes part of that away.
        assertThat(picture("--environment @even.hdr --exposure -2")
                        .pixel(16, 16)
                        .green())
                .isCloseTo(0.5f, within(0.025f));
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theCamerasPitchCountsFromThePlane() {
        double headOn = Pictures.mean(picture("--shape plane --camera 0,90 --zoom 0.5"), 3);
        double low = Pictures.mean(picture("--shape plane --camera -90,30 --zoom 0.5"), 3);
        assertThat(low / headOn).isCloseTo(0.5, within(0.06));
    }

    @Test
    void theLightCanBeMovedInAnyEnvironment() {
        Texture usual = picture("--environment sunset");
        Texture moved = picture("--environment sunset --light 70,10");
        assertThat(usual.pixel(7, 16).luma()).isGreaterThan(usual.pixel(24, 16).luma() + 0.1f);
        assertThat(moved.pixel(24, 16).luma()).isGreaterThan(moved.pixel(7, 16).luma() + 0.1f);
    }

    @Test
    void aBlackSurfaceIsWarnedOfAndMarkedOnRequest() {
        picture("--set paint.color=#000000");
        assertThat(err.toString()).isEmpty();
        Rgba mark = picture("--set paint.color=#000000 --show warnings").pixel(16, 16);
        assertThat(err.toString()).contains("warning: 100% of the surface is darker than charcoal", "blue");
        assertThat(mark.blue()).isGreaterThan(mark.red() + 0.9f);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--camera 30 | 2 | --camera must be two angles",
                "--light 0,91 | 2 | the pitch of --light must be from -90 to 90, not 91",
                "--zoom NaN | 2 | --zoom must be from 0.25 to 8",
                "--exposure 17 | 2 | --exposure must be from -16 to 16",
                "--show depth | 2 | --show",
                "--environment night | 2 | studio, daylight, overcast, sunset",
                "--environment @gone.exr | 1 | gone.exr: cannot read: no such file"
            })
    void aBadOptionIsNamedAndNothingIsWritten(String options, int status, String message) {
        assertThat(run(options)).isEqualTo(status);
        assertThat(err.toString()).contains(message);
        assertThat(folder.resolve("p.png")).doesNotExist();
    }

    private Texture picture(String options) {
        assertThat(run(options)).isZero();
        return ImageReader.read(folder.resolve("p.png"));
    }

    /** An @ stands for the test's folder. */
    private int run(String options) {
        String[] words = Stream.of(
                        ("preview @g.json -o @p.png --size 8 --picture 32 --transparent " + options).split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err, true), false);
        return new Cli(terminal, graphs -> 1).run(words);
    }
}
