package patina.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.testing.Generated;
import patina.testing.Hashes;
import patina.testing.StoredLines;
import patina.texture.Size;

/**
 * Saved graphs keep their look on the paths that only large pictures take: through a reduced image, and in several
 * tiles, strips or bands. The pictures are wide and low, which reaches those paths with few pixels.
 */
class LargeTexturesTest {
    private static final Path FIXTURES = Path.of("src", "test", "resources", "format-1");
    private static final Path FOLDER = FIXTURES.resolve("large");

    @Test
    void everyPictureHasItsStoredHash() throws IOException {
        Graph defaults = GraphFile.read(FIXTURES.resolve("defaults.json")).withSize(new Size(1061, 150));
        Stream<String> found = Stream.concat(
                Hashes.ofEveryNode("defaults", defaults, FIXTURES),
                Generated.filesIn(FOLDER, ".json").stream()
                        .flatMap(file -> Hashes.ofEveryNode(GraphFile.nameOf(file), GraphFile.read(file), FOLDER)));
        StoredLines.check(FOLDER.resolve("hashes.txt"), found.toList());
    }
}
