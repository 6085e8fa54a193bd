package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.export.ExportOptions;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.testing.NodeRig;

class ExportHistoryTest {
    private static final Graph GRAPH = Graphs.of("{'id': 'clouds', 'type': 'noise'},"
            + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'clouds'}, 'params': {'role': 'color'}}");

    private final Document document = Document.untitled("untitled", GRAPH);
    private final ExportHistory history = new ExportHistory(document);
    private ExportJob order;
    private List<Path> files;

    @TempDir
    Path folder;

    @BeforeEach
    void saveAndExport() {
        document.saveAs(folder.resolve("a/wall.json"));
        order = order(document.folder().resolve("maps"), "wall");
        files = order.files(Plan.of(GRAPH, folder), NodeRig.WORKERS);
        assertThat(history.foreign(files)).isEmpty();
        export(history);
    }

    @Test
    void aGraphReplacesItsOwnFilesWithoutAQuestionAlsoAfterSave() {
        document.saveAs(folder.resolve("a/wall.json"));
        assertThat(history.repeatable()).contains(order);
        assertThat(history.foreign(files)).isEmpty();
    }

    @Test
    void afterSaveAsTheNewNameIsSuggestedAndTheOldFilesAreAnotherGraphs() {
        document.saveAs(folder.resolve("a/mossy.json"));
        assertThat(history.repeatable()).isEmpty();
        assertThat(history.saved()).contains(order(order.options().folder(), "mossy"));
        assertThat(history.foreign(files)).isEqualTo(files);
    }

    @Test
    void theSameNameInAnotherFolderTakesTheMapsFolderAlong() {
        document.saveAs(folder.resolve("b/wall.json"));
        assertThat(history.repeatable()).isEmpty();
        assertThat(history.saved()).contains(order(document.folder().resolve("maps"), "wall"));
    }

    @Test
    void whatAnotherTabOrProgramWroteIsForeign() throws IOException {
        Files.writeString(files.get(0), "painted over");
        assertThat(history.foreign(files)).containsExactly(files.get(0));

        ExportHistory preset = new ExportHistory(Document.untitled("wall", GRAPH));
        assertThat(preset.foreign(files)).isEqualTo(files);
        export(preset);
        assertThat(history.foreign(files)).isEqualTo(files);
    }

    @Test
    void savedSettingsAreNotRepeatableUntilTheUserHasSeenThem() {
        assertThat(document.isUnsaved()).isTrue();
        assertThat(document.undoLabel()).isEmpty();
        document.saveAs(folder.resolve("a/wall.json"));

        ExportHistory reopened = new ExportHistory(Document.open(folder.resolve("a/wall.json"), graph -> graph));

        assertThat(reopened.saved()).contains(order);
        assertThat(reopened.repeatable()).isEmpty();
        assertThat(reopened.repeatableOfOutputs()).isEmpty();
    }

    @Test
    void anExportOfOneNodeIsNotPackedAndLeavesTheSavedSettings() {
        ExportJob single = new ExportJob(
                ExportOptions.defaults(folder, Target.UNITY), "wall", Optional.of(OutputPort.of("clouds")));
        List<Path> planned = single.files(Plan.of(GRAPH, folder), NodeRig.WORKERS);

        history.begin(single, planned).run();

        assertThat(planned).containsExactly(folder.resolve("wall_clouds.png"));
        assertThat(history.saved()).contains(order);
        assertThat(history.repeatableOfOutputs()).contains(order);
    }

    private void export(ExportHistory by) {
        Runnable ended = by.begin(order, files);
        assertThat(order.run(GRAPH, folder, Evaluator.oneOff(), false, NodeRig.WORKERS, share -> {}))
                .isEqualTo(files);
        ended.run();
    }

    private static ExportJob order(Path folder, String name) {
        return new ExportJob(ExportOptions.defaults(folder, Target.GODOT), name, Optional.empty());
    }
}
