package patina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.Processes;

/** Runs {@code ./patina} in a small clone, with stand-ins for Maven and Java, and with no flock, as on macOS. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final String TOOLS = "cat cksum dirname find grep ls mkdir mv rm sed sleep sort tail tr uname";

    @TempDir
    Path folder;

    private Path clone;
    private Path bin;

    @BeforeEach
    void makeClone() throws IOException {
        clone = folder.resolve("my clone");
        bin = Files.createDirectory(folder.resolve("bin"));
        for (String source : List.of("pom.xml", "src/main/A.java", "src/main/B.java", "presets/p.json")) {
            write(source);
        }
        Files.copy(Path.of("patina"), clone.resolve("patina"));
        for (String tool : TOOLS.split(" ")) {
            offer(tool, "");
        }
        // It fails to make a class archive, which the launcher does without.
        script("java", "case $1 in -X*) exit 1 ;; esac; echo \"java $*\"");
        script("mvn", """
                echo build >>../builds
                while [ -e ../hold ]; do sleep 0.05; done
                echo jar >target/patina.jar""");
    }

    @Test
    void buildsOnceAndAgainWhenASourceChangesOrGoes() throws Exception {
        run();
        run();
        assertThat(builds()).isEqualTo(1);

        age();
        write("src/main/A.java");
        run();
        assertThat(builds()).isEqualTo(2);

        age();
        Files.delete(clone.resolve("src/main/B.java"));
        run();
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void theFilesOfFileManagersAndEditorsCauseNoBuild() throws Exception {
        run();
        age();

        for (String name : ".DS_Store ._p.json Thumbs.db Desktop.ini .A.java.swp A.java~ #A.java#".split(" ")) {
            write("src/main/" + name);
            write("presets/" + name);
        }
        run();

        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aJarFromMavenItselfIsUsedUntilASourceGoes() throws Exception {
        write("target/patina.jar");
        age();
        run();
        assertThat(builds()).isZero();

        Files.delete(clone.resolve("target/patina.sources"));
        Files.delete(clone.resolve("src/main/B.java"));
        run();
        assertThat(builds()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "flock"})
    void launchersThatStartTogetherTakeTurns(String lockingTool) throws Exception {
        // The build is held until all three have come to the lock.
        Path hold = Files.createFile(folder.resolve("hold"));
        offer(lockingTool, ": >\"$ARRIVAL\"");
        List<Process> launchers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            ProcessBuilder launcher = launcher("nodes");
            launcher.environment().put("ARRIVAL", folder.resolve("arrived" + i).toString());
            launchers.add(launcher.start());
        }
        for (int i = 0; i < 3; i++) {
            awaitFile("arrived" + i);
        }
        awaitFile("builds");
        Files.delete(hold);

        for (Process launcher : launchers) {
            assertThat(Processes.outputOf(launcher)).startsWith("java ").hasLineCount(1);
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theLockOfADeadLauncherBlocksNobodyEvenIfItsIdIsUsedAgain() throws Exception {
        offer("ps", "");
        Path hold = Files.createFile(folder.resolve("hold"));
        Process first = launcher("nodes").start();
        awaitFile("builds");
        List<ProcessHandle> children = first.descendants().toList();
        first.destroyForcibly().waitFor();
        children.forEach(ProcessHandle::destroyForcibly);
        Files.delete(hold);
        write("target/build.locks/" + ProcessHandle.current().pid() + "-1-1");

        run();

        assertThat(builds()).isEqualTo(2);
        assertThat(clone.resolve("target/build.locks")).isEmptyDirectory();
    }

    @Test
    void aCloneThatCannotBeBuiltInSaysSo() throws Exception {
        // Permissions would not stop root, but a file in the folder's place does.
        write("target");

        Process launcher = launcher("nodes").start();

        assertThat(Processes.outputOf(launcher))
                .contains("has to be built", clone.resolve("target") + " is read-only")
                .hasLineCount(1);
        assertThat(launcher.waitFor()).isEqualTo(1);
    }

    @Test
    void aReadOnlyCloneThatIsBuiltRuns() throws Exception {
        write("target/patina.jar");
        age();
        Path target = clone.resolve("target");
        assumeTrue(target.toFile().setWritable(false));
        assumeFalse(Files.isWritable(target), "root may write anywhere");

        run();

        assertThat(target.toFile().list()).containsExactly("patina.jar");
    }

    @Test
    void theEditorAndTheCommandsEachGetTheirOwnOptions() throws Exception {
        assertThat(Processes.outputOf(launcher("kernel").start()))
                .contains("-jar", "command.args")
                .doesNotContain("editor.args");
        assertThat(Processes.outputOf(launcher("wall.json").start()))
                .contains("editor.args")
                .doesNotContain("command.args");
    }

    private ProcessBuilder launcher(String argument) {
        ProcessBuilder builder =
                new ProcessBuilder("/bin/sh", clone.resolve("patina").toString(), argument);
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        return builder.redirectErrorStream(true);
    }

    private void run() throws Exception {
        Process launcher = launcher("nodes").start();
        assertThat(Processes.outputOf(launcher)).startsWith("java ").hasLineCount(1);
        assertThat(launcher.waitFor()).isZero();
    }

    private int builds() throws IOException {
        Path log = folder.resolve("builds");
        return Files.exists(log) ? Files.readAllLines(log).size() : 0;
    }

    /** Dates all of the clone long ago, so that the next change is newer on any file system. */
    private void age() throws IOException {
        try (Stream<Path> files = Files.walk(clone)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
            }
        }
    }

    private void awaitFile(String name) throws InterruptedException {
        while (!Files.exists(folder.resolve(name))) {
            Thread.sleep(10);
        }
    }

    private void write(String name) throws IOException {
        Files.createDirectories(clone.resolve(name).getParent());
        Files.writeString(clone.resolve(name), name);
    }

    private void script(String name, String text) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + text + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    /** Puts one of the system's tools on the launcher's path, with a command that runs before it. */
    private void offer(String tool, String before) throws IOException {
        Optional<Path> found = Stream.of("/usr/bin", "/bin")
                .map(place -> Path.of(place, tool))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), "this system has no " + tool);
        script(tool, before + "\nexec " + found.get() + " \"$@\"");
    }
}
