package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.ParamKind;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.command.PointKeys;
import patina.ui.inspector.control.NumberField;

/** Walks the window, every node's page and the export dialog. */
class ControlNamesTest {
    private static final Pattern MISSPELT =
            Pattern.compile("\\b(\\w*[Cc]olor\\w*|[Cc]enter\\w*|[Gg]ray\\w*|\\w{3,}iz(e|ed|ation)"
                    + "|Open ?gl|Directx|Hs[clv]b?|S?[Rr]gba?|Uv)\\b");

    private final Set<String> unnamed = new TreeSet<>();
    private final Set<String> labels = new TreeSet<>();

    @Test
    void everyControlHasANameAndEveryLabelOneSpelling(@TempDir Path folder) throws TimeoutException {
        Graph graph = Graphs.of("{'id': 'n', 'type': 'flat'}").withSize(Size.square(8));
        GraphFile.write(folder.resolve("graph.json"), graph);
        try (WindowRig rig = new WindowRig(folder.resolve("home"), folder.resolve("graph.json"))) {
            Parent root = rig.stage.getScene().getRoot();
            Document document = rig.session().document();
            Fx.run(() -> {
                rig.window.session().orElseThrow().renders().pause();
                inspect(root, "window");
                rig.window.commands().forEach(command -> labels.add(command.fullLabel()));
            });
            for (NodeType type : Catalog.standard().all()) {
                Fx.run(() -> {
                    document.edit("Replace", old -> old.with(patina.graph.Node.newest("n", type)));
                    document.select(List.of("n"));
                    inspect(root.lookup("#inspector"), type.type());
                });
                type.params().forEach(param -> addChoices(param.kind()));
            }
            Fx.run(() -> document.edit("Replace", old -> graph));
            rig.shortcut(KeyCode.SHIFT, KeyCode.E);
            rig.awaitText("Folder");
            Fx.run(() -> inspect(root.lookup(".modal"), "export"));
        }
        assertThat(unnamed).isEmpty();
        assertThat(labels).contains("HSCB", "OpenGL", "DirectX", "Colour dodge", "Centre");
        assertThat(labels).filteredOn(label -> MISSPELT.matcher(label).find()).isEmpty();
    }

    /** A drop-down's choices are not in the window until it opens. */
    private void addChoices(ParamKind<?> kind) {
        if (kind instanceof ParamKind.Choice<?> choice) {
            choice.options().forEach(option -> labels.add(Names.label(Names.of(option))));
        }
    }

    private void inspect(Node top, String place) {
        top.applyCss();
        all(top).forEach(node -> {
            boolean control = node instanceof ButtonBase
                    || node instanceof TextInputControl
                    || node instanceof ComboBoxBase<?>
                    || node instanceof Slider
                    || node instanceof NumberField
                    || PointKeys.isEditor(node);
            if (control && nameOf(node).isBlank()) {
                unnamed.add(place + ": " + node.getId() + " " + node.getStyleClass());
            }
            // Notes are sentences, which may quote a name as a file spells it.
            if (node instanceof Labeled text
                    && text.getText() != null
                    && !node.getStyleClass().contains("note")) {
                labels.add(text.getText());
            }
        });
    }

    /** The text of a field or a drop-down list is its value, so a screen reader does not take it for a name. */
    private static String nameOf(Node control) {
        if (control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Label label) {
            return label.getText();
        }
        Object own = control instanceof TextInputControl field
                ? field.getPromptText()
                : control instanceof ComboBoxBase<?>
                        ? null
                        : control.queryAccessibleAttribute(AccessibleAttribute.TEXT);
        return Objects.toString(own, "");
    }

    private static Stream<Node> all(Node node) {
        return node instanceof Parent parent
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(ControlNamesTest::all))
                : Stream.of(node);
    }
}
