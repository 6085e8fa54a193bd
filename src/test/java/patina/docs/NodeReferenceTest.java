package patina.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.codec.png.PngWriter;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.graph.OutputPort;
import patina.testing.Generated;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Keeps {@code docs/nodes.md} and {@code docs/nodes/} in step with the declarations. */
class NodeReferenceTest {
    private static final String REMEDY = "run mvn test -Dquick -Dtest=NodeReferenceTest -Dpatina.write=true";

    private final Examples examples = new Examples();

    @Test
    void saysWhatTheDeclarationsSay() throws IOException {
        for (Map.Entry<Path, String> page : new NodePages(examples).all().entrySet()) {
            assertThat(Generated.text(page.getKey(), page.getValue()))
                    .withFailMessage("%s is stale: %s", page.getKey(), REMEDY)
                    .isEqualTo(page.getValue());
        }
    }

    @Test
    void hasEveryPictureAndNoOthers() throws IOException {
        Path folder = Examples.FOLDER.resolve("pictures");
        assertThat(examples.plan().problems()).isEmpty();
        if (Generated.WRITING) {
            writePictures(folder);
        }
        assertThat(Generated.filesIn(folder, ".png"))
                .as(REMEDY)
                .hasSameElementsAs(examples.pictures().stream()
                        .map(NodeReferenceTest::pathOf)
                        .toList());
    }

    private void writePictures(Path folder) throws IOException {
        Plan plan = examples.plan();
        List<OutputPort> wanted = examples.pictures();
        List<Texture> pictures = Evaluator.oneOff()
                .renderAll(plan, wanted, new RenderContext(plan.graph().size(), NodeRig.WORKERS), share -> {});
        for (Path old : Generated.filesIn(Files.createDirectories(folder), ".png")) {
            Files.delete(old);
        }
        for (int i = 0; i < wanted.size(); i++) {
            Files.write(pathOf(wanted.get(i)), PngWriter.encode(pictures.get(i), 8, false, NodeRig.WORKERS));
        }
    }

    private static Path pathOf(OutputPort picture) {
        return Examples.FOLDER.resolve(Examples.fileOf(picture));
    }
}
