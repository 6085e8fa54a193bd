package patina;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import patina.codec.ImageReader;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.testing.Processes;
import patina.texture.Rgba;

class MainTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void theEditorWithNoDisplaySaysSoAndPointsToRender() throws Exception {
        Process process = Processes.java(List.of(), Main.class).start();

        assertThat(Processes.outputOf(process))
                .contains("there is no display", "patina render")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void textRendersWhenTheNamedDisplayIsNotThere() throws Exception {
        Path graph = Files.writeString(folder.resolve("g.json"), Graphs.text("{'id': 'n', 'type': 'text'}"));
        Path png = folder.resolve("n.png");
        ProcessBuilder builder = Processes.java(
                List.of(), Main.class, "render", graph.toString(), "--node", "n", "--size", "64", "-o", png.toString());
        builder.environment().put("DISPLAY", ":987");

        Process process = builder.start();

        assertThat(Processes.outputOf(process).strip()).isEqualTo(png.toString());
        assertThat(process.waitFor()).isZero();
        assertThat(Pictures.mean(ImageReader.read(png), 0)).isPositive();
    }

    @Test
    void renderingLoadsNoJavaFx() throws Exception {
        Path graph = Files.writeString(folder.resolve("g.json"), Graphs.text("{'id': 'n', 'type': 'noise'}"));
        Path png = folder.resolve("n.png");

        Process process = Processes.java(
                        List.of("-verbose:class"),
                        Main.class,
                        "render",
                        graph.toString(),
                        "--node",
                        "n",
                        "-o",
                        png.toString())
                .start();

        assertThat(Processes.outputOf(process))
                .contains("patina.eval.Evaluator")
                .doesNotContain("javafx.");
        assertThat(process.waitFor()).isZero();
        assertThat(png).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void accentsAndSpacesInPathsWorkWithNoUtf8Locale() throws Exception {
        Path project = folder.resolve("mes grès $HOME 'x'");
        Graphs.writePng(project.resolve("façade.png"), Pictures.flat(2, 2, Rgba.WHITE));
        Path graph = Files.writeString(
                project.resolve("été.json"),
                Graphs.text("{'id': '壁', 'type': 'image', 'params': {'path': 'façade.png'}}"));
        ProcessBuilder builder = Processes.java(
                List.of(), Main.class, "render", graph.toString(), "--node", "壁", "-o", project.toString());
        builder.environment().put("LC_ALL", "C");

        Process process = builder.start();

        assertThat(Processes.outputOf(process).strip())
                .isEqualTo(project.resolve("été_壁.png").toString());
        assertThat(process.waitFor()).isZero();
        assertThat(ImageReader.read(project.resolve("été_壁.png")).pixel(0, 0)).isEqualTo(Rgba.WHITE);
    }

    @Test
    void runningOutOfMemorySaysWhatToDo() throws Exception {
        Path graph = Files.writeString(folder.resolve("g.json"), Graphs.text("{'id': 'n', 'type': 'noise'}"));

        Process process = Processes.java(
                        List.of("-Xmx48m"),
                        Main.class,
                        "render",
                        graph.toString(),
                        "--node",
                        "n",
                        "--size",
                        "16384",
                        "-o",
                        folder.toString())
                .start();

        assertThat(Processes.outputOf(process))
                .contains("node \"n\": out of memory at 16384x16384", "smaller size", "-Xmx")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
