package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.library.GraphSource;
import patina.log.Log;
import patina.testing.Graphs;

/** What the command line says on standard error about faults and doubtful materials, and under --verbose. */
class DiagnosticsTest {
    private static final String STACK_FRAME = "at patina.";

    private final StringWriter err = new StringWriter();
    private final Terminal terminal =
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err, true), false);
    private Path log;

    @TempDir
    Path folder;

    @BeforeEach
    void startLog() {
        log = folder.resolve("home/patina.log");
        Log.writeTo(() -> log);
    }

    @AfterEach
    void stopLog() {
        Log.writeTo(null);
    }

    @Test
    void anErrorGivesOnePlainLineThatPointsToTheLog() {
        assertThat(run()).isEqualTo(1);
        assertThat(err.toString().lines())
                .containsExactly("patina: a fault in Patina stopped the command; the details are in " + log);
        assertThat(log).content().contains("StackOverflowError", STACK_FRAME);

        assertThat(run("--verbose")).isEqualTo(1);
        assertThat(err.toString()).contains("StackOverflowError", STACK_FRAME);
    }

    @Test
    void aFaultInOneGraphDoesNotStopTheBatch() {
        List<String> tried = new ArrayList<>();
        int status = terminal.forEach(List.of(new GraphSource("a.json"), new GraphSource("b.json")), graph -> {
            tried.add(graph.argument());
            throw new IllegalStateException("planted");
        });
        assertThat(status).isEqualTo(1);
        assertThat(tried).containsExactly("a.json", "b.json");
        assertThat(err.toString()).contains("b.json: a fault", log.toString()).doesNotContain(STACK_FRAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "check", "profile"})
    void onlyVerboseShowsWhereAnOrdinaryErrorAroseAndNeitherIsLogged(String command) {
        String missing = folder.resolve("missing.json").toString();
        assertThat(run(command, missing, "--verbose")).isEqualTo(1);
        assertThat(err.toString()).contains("no such file", STACK_FRAME);
        assertThat(run(command, missing)).isEqualTo(1);
        assertThat(err.toString()).contains("no such file").hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void verboseNamesEachNodeAndIsTakenBeforeOrAfterAnyCommand() throws IOException {
        assertThat(run("--verbose", "render", graph("color"), "-o", folder.toString()))
                .isZero();
        assertThat(err.toString()).contains("Java ", "node \"clouds\" (noise)");
        for (String command : List.of("nodes", "presets")) {
            assertThat(run(command, "--verbose")).isZero();
            assertThat(err.toString()).startsWith("Patina ").hasLineCount(1);
        }
    }

    @Test
    void anEngineExportWarnsOfNoRolesAndOfSharedOnesAndStillSucceeds() throws IOException {
        assertThat(render(graph("other"), "godot")).contains("warning: no output has a role");
        assertThat(folder.resolve("g.tres")).exists();
        assertThat(render(graph("color", "color"), "unreal"))
                .contains("warning: outputs \"o0\" and \"o1\" both have the role color");
        assertThat(render(graph("color", "other", "other"), "gltf")).isEmpty();
        assertThat(render(graph("other"), "plain")).isEmpty();
        assertThat(render(graph("color", "color"), "plain")).isEmpty();
    }

    private String render(String graph, String target) {
        assertThat(run("render", graph, "--target", target, "-o", folder.toString()))
                .isZero();
        return err.toString();
    }

    private String graph(String... roles) throws IOException {
        StringBuilder nodes = new StringBuilder("{'id': 'clouds', 'type': 'noise'}");
        for (int i = 0; i < roles.length; i++) {
            nodes.append(", {'id': 'o%d', 'type': 'output', 'inputs': {'image': 'clouds'}, 'params': {'role': '%s'}}"
                    .formatted(i, roles[i]));
        }
        return Files.writeString(folder.resolve("g.json"), Graphs.text(nodes.toString()))
                .toString();
    }

    /** With no command, it opens an editor that fails. */
    private int run(String... args) {
        err.getBuffer().setLength(0);
        return new Cli(terminal, graphs -> {
                    throw new StackOverflowError();
                })
                .run(args);
    }
}
