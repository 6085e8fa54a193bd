package patina.ui.inspector.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.testing.Graphs;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class FormulaEditorTest extends InspectorFixture {
    private static final String AREA = "#param-formula .text-area";
    private static final Graph START = graphOf("0.2");

    private static Graph graphOf(String formula) {
        return Graphs.of(
                "{'id': 'f', 'type': 'formula', 'params': {'formula': '" + formula + "'}}",
                "'params': [{'name': 'age', 'value': 3}]");
    }

    private void append(String text) {
        click(AREA);
        Fx.run(() -> area().end());
        write(text, 0);
    }

    private TextArea area() {
        return lookup(AREA).query();
    }

    private Point2D middle() {
        return on("#preview-picture", 0.5, 0.5);
    }

    @Test
    void theLastGoodPictureStaysWhileTheTextIsWrongAndAllTypingIsOneStep() {
        open(START, "f");
        Graph before = graph();
        append("*(");
        assertThat(shows("#param-formula .mistake-message")).isTrue();
        assertThat(stored("f", "formula")).isEqualTo("\"0.2\"");
        awaitPixel(middle(), 0x333333);

        type(KeyCode.ENTER).write("age)", 0);
        awaitPixel(middle(), 0x999999);
        assertThat(shows("#param-formula .mistake-message")).isFalse();
        assertThat(stored("f", "formula")).isEqualTo("\"0.2*(\\nage)\"");

        undo();
        assertThat(graph()).isEqualTo(before);
        assertThat(Fx.get(() -> area().getText())).isEqualTo("0.2");
    }

    @Test
    void aWrongTextIsKeptWhenAnotherNodeIsSelected() {
        open(START, "f");
        append("+(");
        Fx.run(() -> document.select(List.of()));
        Fx.await(
                "the text is stored",
                () -> document.root().node("f").params().toString().contains("0.2+("));
    }

    @Test
    void escapeBringsBackTheLastGoodText() {
        open(START, "f");
        append("+)");
        type(KeyCode.ESCAPE);
        assertThat(Fx.get(() -> area().getText())).isEqualTo("0.2");
    }

    @Test
    void aWrongFormulaFromAFileIsShownAndAnExampleReplacesIt() {
        open(graphOf("aeg / 2"), "f");
        assertThat(Fx.get(() -> area().getText())).isEqualTo("aeg / 2");
        assertThat(textOf("#param-formula .mistake-message")).contains("did you mean \"age\"");

        click("#param-formula-starts");
        click("Soft disc");
        awaitPixel(middle(), 0xffffff);
        assertThat(shows("#param-formula .mistake-message")).isFalse();
    }
}
