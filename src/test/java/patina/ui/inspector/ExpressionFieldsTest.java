package patina.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.node.Param;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class ExpressionFieldsTest extends InspectorFixture {
    private static final String AGE =
            "'params': [{'name': 'wall-age', 'value': 0.25, 'range': [0, 1], 'help': 'Years.'}]";

    private static Graph small(String nodes) {
        return Graphs.of(nodes, AGE).withSize(Size.square(16));
    }

    private void openBlur(String params) {
        open(
                small("{'id': 'grey', 'type': 'flat'},"
                        + "{'id': 'n', 'type': 'box-blur', 'inputs': {'image': 'grey'}, 'params': {" + params + "}}"),
                "n");
    }

    @Test
    void equalsStartsAnExpressionWhoseNamesAreCompletedAndWhoseValueIsShown() {
        openBlur("");
        click("#param-amplify");
        write("=wa", 0);
        assertThat(textOf(".completions .note")).isEqualTo("Years.");
        type(KeyCode.ENTER).write("*8", 0);
        assertThat(textOf("#param-amplify .result")).isEqualTo("= 2");
        type(KeyCode.ENTER);
        assertThat(stored("n", "amplify")).isEqualTo("\"=wall_age*8\"");

        click("#param-amplify .make-plain");
        assertThat(stored("n", "amplify")).isEqualTo("2");
        undo();
        undo();
        assertThat(stored("n", "amplify")).isEqualTo("unset");
        assertThat(shows("#param-amplify .number-field")).isTrue();
        assertThat(host.told).isEmpty();
    }

    @Test
    void aMistakeIsMarkedWhereItIsAndEscapeChangesNothing() {
        openBlur("");
        click("#param-amplify");
        write("=1 + qq", 0);
        assertThat(textOf(".mistake-message")).contains("qq");
        Bounds text = boundsOf("#param-amplify .expression .text");
        Bounds mark = boundsOf("#param-amplify .mistake");
        assertThat(mark.getMinX()).isGreaterThan(text.getCenterX());
        assertThat(mark.getMaxX()).isBetween(text.getMaxX() - 2, text.getMaxX() + 2);

        type(KeyCode.ESCAPE);
        assertThat(Fx.get(document::undoLabel)).isEmpty();
        assertThat(shows("#param-amplify .number-field")).isTrue();
    }

    @Test
    void oneAxisKeepsItsExpressionWhileTheOtherIsEditedAndLinked() {
        openBlur("'radius': [0.1, 0.2]");
        enter("#param-radius-y", "=wall_age");
        enter("#param-radius-x", "0.25");
        assertThat(stored("n", "radius")).isEqualTo("[0.25, \"=wall_age\"]");

        click("#param-radius-link");
        assertThat(stored("n", "radius")).isEqualTo("\"=wall_age\"");
        enter("#param-radius-both .expression", "0.5");
        assertThat(stored("n", "radius")).isEqualTo("0.5");
    }

    @Test
    void coloursSeedsAndSwitchesTakeExpressions() {
        open(small("{'id': 'f', 'type': 'flat'}, {'id': 'n', 'type': 'noise'}, {'id': 's', 'type': 'shape'}"), "f");
        enter("#param-color-hex", "=rgb(1, 0, 0)");
        assertThat(textOf("#param-color .result")).isEqualTo("= #ff0000");

        Fx.run(() -> document.select(List.of("n")));
        enter("#param-seed .number-field", "=wall_age*8");
        assertThat(stored("n", "seed")).isEqualTo("\"=wall_age*8\"");

        Fx.run(() -> document.select(List.of("s")));
        click("#param-hollow-menu");
        click("Type an expression");
        write("wall_age<1", 0).type(KeyCode.ENTER);
        assertThat(textOf("#param-hollow .result")).isEqualTo("= on");
        assertThat(stored("s", "hollow")).isEqualTo("\"=wall_age<1\"");
        assertThat(host.told).isEmpty();
    }

    @Test
    void aControlThatKnowsOnlyPlainValuesCannotReplaceAnExpression() {
        openBlur("'amplify': '=wall_age'");
        Fx.run(() -> assertThatThrownBy(() -> setToDefault(document.types()
                        .of(document.graph().node("n"))
                        .flatMap(type -> type.findParam("amplify"))
                        .orElseThrow()))
                .isInstanceOf(GraphException.class)
                .hasMessageContaining("Amplify is set by an expression"));

        click("#param-amplify-reset");
        assertThat(stored("n", "amplify")).isEqualTo("unset");
    }

    private <T> void setToDefault(Param<T> param) {
        EditableValue.of(document, "n", param).set(param.defaultValue());
    }

    @Test
    void aHandleMovesOnlyTheAxisThatIsPlain() {
        open(
                small("{'id': 'grey', 'type': 'flat'}, {'id': 'n', 'type': 'transform', 'inputs': {'image': 'grey'},"
                        + "'params': {'offset': ['=wall_age', 0]}}"),
                "n");
        pull(on("#handle-0", 0.5, 0.5), 30, 30);
        assertThat(stored("n", "offset")).matches("\\[\"=wall_age\", 0\\.\\d+]");
    }

    @Test
    void makeVariableKeepsTheValue() {
        openBlur("'amplify': 2");
        click("#param-amplify-menu");
        click("Make variable");
        assertThat(stored("n", "amplify")).isEqualTo("\"=amplify\"");
        assertThat(textOf("#param-amplify .result")).isEqualTo("= 2");
    }

    @Test
    void driveByWritesARemapWhoseEndsAreDraggedInOneStep() {
        openBlur("");
        click("#param-amplify-menu");
        click("Drive by…");
        click("wall-age");
        enter("#drive-end-1", "3");
        assertThat(stored("n", "amplify")).isEqualTo("\"=remap(wall_age, 0, 1, 1, 3)\"");
        assertThat(textOf("#param-amplify .result")).isEqualTo("= 1.5");

        pull(on("#drive-end-0", 0.3, 0.5), 400, 0);
        assertThat(stored("n", "amplify")).isEqualTo("\"=remap(wall_age, 0, 1, 4, 3)\"");
        undo();
        assertThat(stored("n", "amplify")).isEqualTo("\"=remap(wall_age, 0, 1, 1, 3)\"");
    }

    @Test
    void aColourIsDrivenByANewVariableThatIsNamedOnTheSpot() {
        open(small("{'id': 'n', 'type': 'flat', 'params': {'color': '#102030'}}"), "n");
        click("#param-color-menu");
        click("Drive by…");
        click("New variable");
        enter("#drive-name", "Wet");
        enter("#drive-end-1-hex", "#405060");
        assertThat(stored("n", "color")).isEqualTo("\"=mix(#102030, #405060, wet)\"");
    }

    @Test
    void controlSpaceOffersEveryNameAndTheArrowsChooseOne() {
        openBlur("");
        click("#param-amplify");
        write("=", 0).push(KeyCode.CONTROL, KeyCode.SPACE).type(KeyCode.DOWN, KeyCode.TAB, KeyCode.ENTER);
        assertThat(stored("n", "amplify")).isEqualTo("\"=pi\"");
    }
}
