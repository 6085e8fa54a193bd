package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.io.GraphPaths;
import patina.nodes.graph.ImageNode;
import patina.texture.Point;

class ImagePathsTest {
    private static final Path FILES =
            Path.of("src", "test", "resources", "format-1", "files").toAbsolutePath();

    private final Document document = Document.untitled("test", Graph.EMPTY);

    @Test
    void aDroppedPhotoIsConvertedOnlyIfItsGamutIsWideAllInOneStep() {
        drop("display-p3.png", "scene.png", "metres.tif", "gone.png");

        assertThat(document.graph().nodes())
                .filteredOn(node -> node.value(ImageNode.TYPE.toSrgb))
                .extracting(node -> node.id())
                .containsExactly("display-p3");
        document.undo();
        assertThat(document.graph().nodes()).isEmpty();
    }

    @Test
    void choosingSuchAPhotoTurnsConversionOnInTheSameStep() {
        drop("scene.png");
        Graph before = document.graph();

        choose("scene", "display-p3.png");

        assertThat(converts("scene").get()).isTrue();
        document.undo();
        assertThat(document.graph()).isEqualTo(before);
    }

    @Test
    void anExposedPathTurnsConversionOnAndOffToo() {
        drop("scene.png");
        document.edit("Expose", graph -> ExposedParamEdits.expose(graph, new ExposedParam.Target("scene", "path")));
        EditableValue<String> path = EditableValue.exposed(document, ImageNode.TYPE.path);

        path.set(GraphPaths.relative(FILES.resolve("display-p3.png"), document.folder()));
        assertThat(converts("scene").get()).isTrue();
        path.set(GraphPaths.relative(FILES.resolve("scene.png"), document.folder()));
        assertThat(converts("scene").get()).isFalse();
    }

    @Test
    void conversionGoesWithThePhotoButTheUsersOwnChoiceStays() {
        drop("display-p3.png");
        converts("display-p3").set(false);
        choose("display-p3", "display-p3.png");
        assertThat(converts("display-p3").get()).isFalse();

        converts("display-p3").set(true);
        choose("display-p3", "scene.png");
        assertThat(converts("display-p3").get()).isFalse();

        converts("display-p3").set(true);
        EditableValue.of(document, "display-p3", ImageNode.TYPE.path).set("no\0path");
        assertThat(converts("display-p3").get()).isTrue();
    }

    private void drop(String... names) {
        List<NodeChoice> choices = List.of(names).stream()
                .map(name -> NodeChoice.image(FILES.resolve(name), document.folder()))
                .toList();
        new SelectionEdits(document, new Selection(document)).add(choices, new InsertionPoint.Free(Point.ORIGIN));
    }

    private void choose(String id, String name) {
        EditableValue.of(document, id, ImageNode.TYPE.path)
                .set(GraphPaths.relative(FILES.resolve(name), document.folder()));
    }

    private EditableValue<Boolean> converts(String id) {
        return EditableValue.of(document, id, ImageNode.TYPE.toSrgb);
    }
}
