package patina.user;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.testing.Graphs;
import patina.testing.Processes;

class RecoveryTest {
    private static final Graph GRAPH = Graphs.of("{'id': 'p', 'type': 'image', 'params': {'path': 'img/a.png'}}");

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    /** Edits a file and a graph that was never saved, then waits to be killed. */
    public static final class Doomed {
        public static void main(String[] args) throws IOException {
            Recovery recovery = new Recovery(Path.of(args[0]), System.out::println);
            for (Document document :
                    List.of(Document.open(Path.of(args[1]), g -> g), Document.untitled("sketch", GRAPH))) {
                recovery.guard(document);
                document.edit("Seed", graph -> graph.withSeed(42));
            }
            System.in.read();
        }
    }

    @Test
    void workOfAKilledProcessIsOfferedOnceItIsDeadAndNotBefore() throws Exception {
        Path copies = folder.resolve("recovery");
        Path file = folder.resolve("wall.json");
        GraphFile.write(file, GRAPH);
        Process process = Processes.java(List.of(), Doomed.class, copies.toString(), file.toString())
                .start();
        try (Recovery beside = new Recovery(copies, warnings::add)) {
            for (int wait = 0; wait < 1200 && graphsIn(copies) < 2; wait++) {
                Thread.sleep(50);
            }
            assertThat(beside.lost()).isEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }

        try (Recovery next = new Recovery(copies, warnings::add);
                Recovery another = new Recovery(copies, warnings::add)) {
            List<Recovery.Lost> lost = next.lost();
            assertThat(another.lost()).isEmpty();
            assertThat(lost).extracting(each -> each.document().name()).containsExactlyInAnyOrder("wall", "sketch");
            assertThat(lost)
                    .flatExtracting(each -> each.document().file().stream().toList())
                    .containsExactly(file);
            for (Recovery.Lost each : lost) {
                assertThat(each.document().root()).isEqualTo(GRAPH.withSeed(42));
                assertThat(each.document().isUnsaved()).isTrue();
                assertThat(each.document().changedOnDisk()).isFalse();
                next.guard(each.document());
                next.discard(each);
                assertThat(graphsIn(copies)).isEqualTo(2);
            }
        }
        assertThat(copies).isEmptyDirectory();
        assertThat(warnings).isEmpty();
    }

    @Test
    void theCopyGoesOnceTheDocumentIsSaved() throws IOException {
        try (Recovery recovery = new Recovery(folder.resolve("recovery"), warnings::add)) {
            Document document = edited(recovery);
            assertThat(graphsIn(folder.resolve("recovery"))).isEqualTo(1);

            document.saveAs(folder.resolve("g.json"));
            recovery.flush();

            assertThat(graphsIn(folder.resolve("recovery"))).isZero();
        }
    }

    @Test
    void aCopyInFormat1OpensAndStaysUntilItIsDiscardedWhileADamagedOneIsReported() throws IOException {
        Files.writeString(
                folder.resolve("run_1.json"),
                Graphs.text(
                        "{'id': 'n', 'type': 'noise'}",
                        "'_recovery': {'name': 'old', 'file': '', 'folder': '.', 'checksum': '0'}"));
        Files.writeString(folder.resolve("run_2.json"), "{\"format\": 1, ");

        for (int start = 0; start < 2; start++) {
            try (Recovery recovery = new Recovery(folder, warnings::add)) {
                assertThat(recovery.lost())
                        .extracting(each -> each.document().root())
                        .containsExactly(Graphs.of("{'id': 'n', 'type': 'noise'}"));
            }
        }
        assertThat(warnings).isNotEmpty().allMatch(message -> message.contains("run_2.json"));
    }

    @Test
    void aReferenceToAMissingFileIsRecoveredWholeAndWorksOnceTheFileIsBack() throws IOException {
        Path copies = folder.resolve("recovery");
        Path crashed = Files.createDirectory(folder.resolve("crashed"));
        Path file = folder.resolve("wall.json");
        Files.writeString(file, Graphs.text("""
                {'id': 'base', 'type': 'noise'},
                {'id': 'moss', 'type': 'file:Moss.json', 'inputs': {'in': 'base'}, 'params': {'age': 0.75}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'moss.aged'}}""", "'description': 'A wall.'"));
        Document edited = Document.open(file, graph -> graph);
        try (Recovery recovery = new Recovery(copies, warnings::add)) {
            recovery.guard(edited);
            edited.edit("Seed", graph -> graph.withSeed(42));
            recovery.flush();
            try (Stream<Path> files = Files.list(copies)) {
                Path copy = files.filter(each -> each.toString().endsWith(".json"))
                        .findFirst()
                        .orElseThrow();
                Files.copy(copy, crashed.resolve("run_1.json"));
            }
        }

        try (Recovery next = new Recovery(crashed, warnings::add)) {
            Graph recovered = next.lost().get(0).document().root();
            assertThat(recovered.body()).isEqualTo(edited.root().body());
            assertThat(Plan.of(recovered, folder).problems().toString()).contains("Moss.json");
        }
        String moss = "{'id': 'in', 'type': 'input'}, {'id': 'aged', 'type': 'output', 'inputs': {'image': 'in'}}";
        Files.writeString(folder.resolve("Moss.json"), Graphs.text(moss, "'params': [{'name': 'age', 'value': 0}]"));
        try (Recovery next = new Recovery(crashed, warnings::add)) {
            assertThat(Plan.of(next.lost().get(0).document().root(), folder).problems())
                    .isEmpty();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenIsReportedOnce() throws IOException {
        try (Recovery recovery = new Recovery(Files.createFile(folder.resolve("file")), warnings::add)) {
            edited(recovery);
            recovery.flush();
        }

        assertThat(warnings).singleElement().asString().contains("would not survive a crash");
    }

    private static Document edited(Recovery recovery) {
        Document document = Document.untitled("sketch", GRAPH);
        recovery.guard(document);
        document.edit("Seed", graph -> graph.withSeed(1));
        recovery.flush();
        return document;
    }

    private static long graphsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(".json")).count();
        }
    }
}
