package patina.ui.inspector.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class NumberFieldTest extends InspectorFixture {
    private static final String BLUR =
            "{'id': 'grey', 'type': 'flat'}, {'id': 'blur', 'type': 'box-blur', 'inputs': {'image': 'grey'}}";

    private void openBlur() {
        open(Graphs.of(BLUR).withSize(Size.square(64)), "blur");
    }

    @Test
    void aDragMovesTheValueByItsShareOfTheSliderInOneStepAndShiftByATenthOfThat() {
        openBlur();
        double perPixel = 4 / boundsOf("#param-amplify").getWidth();

        pull(on("#param-amplify", 0.3, 0.5), 60, 0);
        assertThat(Double.parseDouble(stored("blur", "amplify"))).isCloseTo(1 + 60 * perPixel, within(0.006));
        undo();
        assertThat(Fx.get(document::undoLabel)).isEmpty();

        press(KeyCode.SHIFT);
        pull(on("#param-amplify", 0.3, 0.5), 60, 0);
        release(KeyCode.SHIFT);
        assertThat(Double.parseDouble(stored("blur", "amplify"))).isCloseTo(1 + 6 * perPixel, within(0.0006));
    }

    @Test
    void aDragStopsAtTheSlidersEndButTypingGoesOnToTheLegalOne() {
        openBlur();
        pull(on("#param-amplify", 0.3, 0.5), 400, 0);
        assertThat(stored("blur", "amplify")).isEqualTo("4");

        enter("#param-amplify", "7,5");
        assertThat(stored("blur", "amplify")).isEqualTo("7.5");

        enter("#param-amplify", "999");
        assertThat(stored("blur", "amplify")).isEqualTo("256");
        assertThat(host.told).containsExactly("This value runs from 0 to 256");

        click("#param-amplify-reset");
        assertThat(stored("blur", "amplify")).isEqualTo("unset");
    }

    @Test
    void nonsenseAndEscapeChangeNothing() {
        openBlur();
        enter("#param-passes", "x");
        click("#param-passes");
        write("3").type(KeyCode.ESCAPE);

        assertThat(Fx.get(document::undoLabel)).isEmpty();
        assertThat(host.told).containsExactly("\"x\" is not a number");
    }

    @Test
    void aLengthIsTypedAndShownInPixelsAndTabGoesOnPastTheLinkToTheNextNumber() {
        openBlur();
        click("#param-radius-both");
        write("8px", 0).type(KeyCode.TAB, KeyCode.TAB, KeyCode.UP, KeyCode.UP, KeyCode.ENTER);

        assertThat(stored("blur", "radius")).isEqualTo("0.125");
        assertThat(shows("8 px")).isTrue();
        assertThat(stored("blur", "passes")).isEqualTo("3");
    }

    @Test
    void axesAreUnlinkedAndLinkedAgain() {
        openBlur();
        click("#param-radius-link");
        enter("#param-radius-y", ".5");
        assertThat(stored("blur", "radius")).isEqualTo("[0.01, 0.5]");

        enter("#param-radius-x", ".2");
        click("#param-radius-link");
        assertThat(stored("blur", "radius")).isEqualTo("0.2");

        undo();
        assertThat(shows("#param-radius-y")).isTrue();
    }

    @Test
    void whatIsBeingTypedGoesToItsOwnNodeWhenAnotherIsSelected() {
        openBlur();
        click("#param-passes");
        write("5");
        Fx.run(() -> document.select(List.of("grey")));

        assertThat(stored("blur", "passes")).isEqualTo("5");
        assertThat(graph().node("grey").params()).isEmpty();
    }
}
