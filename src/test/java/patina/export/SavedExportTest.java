package patina.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.Graph;
import patina.graph.io.GraphPaths;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.testing.Graphs;

class SavedExportTest {
    @TempDir
    Path folder;

    @Test
    void everyOptionAndEveryUnknownKeySurvivesASave() {
        Graph graph = graph("""
                'folder': '../maps', 'target': 'unity-hdrp', 'format': 'tga', 'material': 'Wall', 'name': 'T_{map}',
                'width': 300, 'depth': 8, 'dither': true, 'packings': {'ms': ['metallic', '0', '0', '1 - roughness']},
                'on-save': true, 'mipmaps': [1, 2]""");
        ExportOptions options = SavedExport.read(graph, folder).orElseThrow();

        Graph stored = SavedExport.with(graph, options, Optional.of(folder));

        assertThat(GraphReader.read(GraphWriter.write(stored))).isEqualTo(graph);
        assertThat(SavedExport.unknownKeys(stored)).singleElement().asString().contains("mipmaps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'folder': 'maps'                     | a/wall.json   | a/maps/wall_color.png
            'folder': 'maps', 'material': 'M'    | a/wall.json   | a/maps/M_color.png
            'folder': 'maps'                     | a/moss.json   | a/maps/moss_color.png
            'folder': 'maps', 'name': '{map}'    | b/wall.json   | b/maps/color.png
            'folder': 'maps', 'name': '{map}'    | a/moss.json   | a/maps/moss_color.png
            'folder': 'maps', 'material': 'M'    | a/moss.json   | a/maps/moss_color.png
            'folder': '../game'                  | b/c/moss.json | game/moss_color.png
            'folder': '../game'                  | b/Wall.json   | b/Wall_color.png
            'folder': '.', 'material': 'moss'    | a/moss.json   | a/moss/moss_color.png
            """)
    void aCopyNeverExportsOverTheFilesOfItsOriginal(String keys, String savedAs, String expected) {
        Path copy = folder.resolve(savedAs);

        Graph graph = SavedExport.savedAs(graph(keys), Optional.of(folder.resolve("a/wall.json")), copy);

        ExportSettings settings = SavedExport.read(graph, copy.getParent())
                .orElseThrow()
                .settings(copy.getFileName().toString().replace(".json", ""), graph.size(), 0, false);
        assertThat(settings.folder().resolve(settings.fileName("color")))
                .isEqualTo(GraphPaths.real(folder.resolve(expected)));
    }

    private static Graph graph(String keys) {
        return Graphs.of("{'id': 'a', 'type': 'noise'}", "'export': {" + keys + "}");
    }
}
