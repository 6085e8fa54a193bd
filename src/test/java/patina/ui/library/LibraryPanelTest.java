package patina.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import patina.ui.Fx;
import patina.ui.canvas.CanvasFixture;

class LibraryPanelTest extends CanvasFixture {
    private Point2D row(String text) {
        Fx.await("\"" + text + "\" is listed", () -> isListed(text));
        return Fx.get(() -> {
            panel.view().getScene().getRoot().layout();
            return point(lookup(text).match(LibraryPanelTest::isShown).<Label>query())
                    .query();
        });
    }

    private boolean isListed(String text) {
        return lookup(text).match(LibraryPanelTest::isShown).tryQuery().isPresent();
    }

    private static boolean isShown(javafx.scene.Node node) {
        return node instanceof Label
                && Stream.iterate(node, Objects::nonNull, javafx.scene.Node::getParent)
                        .allMatch(javafx.scene.Node::isVisible);
    }

    @Test
    void aDoubleClickAddsANode() {
        click(row("Cells"), MouseButton.PRIMARY, 2);
        assertThat(Fx.get(document::selection)).containsExactly("cells");
        assertOneStep();
    }

    @Test
    void searchKnowsAliasesAndEnterAddsTheBestMatch() {
        keys(shortcut(), KeyCode.SHIFT, KeyCode.F);
        enter("perlin");
        assertThat(graph().node("noise").type()).isEqualTo("noise");
        keys(KeyCode.L);
        awaitWires("noise>levels.image");
    }

    @Test
    void aNodeDraggedOntoAWireGoesIntoItAndOneLetGoElsewhereIsNotAdded() {
        pull(row("Cells"), row("Bricks"));
        assertThat(graph()).isEqualTo(START);
        clickOn(".node-library > .text-field").write("gaussian");
        pull(row("Gaussian blur"), at(ON_WIRE));
        awaitWires("wall>gaussian-blur.image", "gaussian-blur>soft.image");
        assertOneStep();
    }

    @Test
    void aFamilyFolds() {
        click(row("Pattern"));
        Fx.await("its nodes are hidden", () -> !isListed("Bricks") && isListed("Cells"));
    }
}
