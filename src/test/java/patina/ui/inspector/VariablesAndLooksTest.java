package patina.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.ExposedParam.Limits;
import patina.graph.Look;
import patina.graph.Variable;
import patina.json.Json;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class VariablesAndLooksTest extends InspectorFixture {
    private static final String AGE = "'params': [{'name': 'age', 'value': 0, 'range': [0, 1]}]";
    private static final String LOOKS = "'looks': {'red': {'age': 0}, 'blue': {'age': 1}}";
    private static final String PAINT =
            "{'id': 'paint', 'type': 'flat', 'params': {'color': '=mix(#ff0000, #0000ff, age)'}},"
                    + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'paint'}, 'params': {'role': 'other'}}";
    private static final String GROUP = "'groups': {'coat': {" + AGE + "," + LOOKS + ", 'nodes': [" + PAINT + "]}}";

    private void openSmall(String nodes, String... keys) {
        open(Graphs.of(nodes, keys).withSize(Size.square(16)));
    }

    private Variable variable() {
        return graph().body().variables().get(0);
    }

    /** The ARGB in the middle of a picture in the open menu. */
    private int picture(int index) {
        List<ImageView> views = Fx.get(() -> List.copyOf(lookup(".look-picture").<ImageView>queryAll()));
        Fx.await("the picture is ready", () -> views.get(index).getImage() != null);
        Image image = views.get(index).getImage();
        return image.getPixelReader().getArgb((int) image.getWidth() / 2, (int) image.getHeight() / 2);
    }

    @Test
    void aVariableIsAddedNamedLimitedAndDescribed() {
        openSmall("");
        click("#add-variable");
        click("Number");
        write("Row gap", 0).type(KeyCode.ENTER);
        enter("#variable-max", "4");
        enter("#variable-help", "Wide.");
        enter("#param-row-gap", "3");

        assertThat(variable().name()).isEqualTo("row-gap");
        assertThat(variable().limits()).contains(new Limits(0, 4));
        assertThat(variable().help()).isEqualTo("Wide.");
        assertThat(variable().value()).isEqualTo(Json.of(3));
    }

    @Test
    void aDragOfAVariableIsOneStepAndRenamingAndRemovingRewriteItsUses() {
        openSmall(PAINT, AGE);
        pull(on("#param-age", 0.1, 0.5), 400, 0);
        assertThat(variable().value()).isEqualTo(Json.of(1));
        undo();
        assertThat(Fx.get(document::undoLabel)).isEmpty();

        click("#param-age-menu");
        click("Edit name, range and help");
        enter("#variable-name", "wear");
        assertThat(stored("paint", "color")).isEqualTo("\"=mix(#ff0000, #0000ff, wear)\"");
        click("#param-wear-menu");
        click("Remove");
        assertThat(stored("paint", "color")).isEqualTo("\"#ff0000\"");
    }

    @Test
    void looksAreSavedReplacedRenamedAndDeleted() {
        openSmall(PAINT, AGE);
        click("#look-save");
        write("new", 0).type(KeyCode.ENTER);
        enter("#param-age", "0.5");
        click("#look-save");
        write("new", 0).type(KeyCode.ENTER);
        assertThat(host.told).singleElement().asString().contains("already a look");
        assertThat(graph().body().looks()).containsExactly(new Look("new", Map.of("age", Json.of(0))));

        chooseForLook("Replace", "new");
        chooseForLook("Rename", "new");
        write("worn", 0).type(KeyCode.ENTER);
        assertThat(graph().body().looks()).containsExactly(new Look("worn", Map.of("age", Json.of(0.5f))));
        chooseForLook("Delete", "worn");
        assertThat(graph().body().looks()).isEmpty();
    }

    private void chooseForLook(String verb, String look) {
        click("#look-menu");
        click(verb);
        Fx.await(
                "the submenu is open",
                () -> lookup(".menu-item .label").lookup(look).tryQuery().isPresent());
        type(KeyCode.RIGHT, KeyCode.ENTER);
    }

    @Test
    void theMenuShowsEachLooksPictureAndAppliesIt() {
        openSmall(PAINT, AGE, LOOKS);
        click("#look");
        assertThat(List.of(picture(0), picture(1))).containsExactly(0xffff0000, 0xff0000ff);
        click("blue");
        assertThat(variable().value()).isEqualTo(Json.of(1));
        assertThat(textOf("#look .label")).isEqualTo("blue");
    }

    @Test
    void aMaterialsLookIsShownOnALitBall() {
        openSmall(PAINT.replace("other", "color"), AGE, LOOKS);
        click("#look");
        int lit = picture(1);
        assertThat(lit).isNotEqualTo(0xff0000ff);
        assertThat(lit & 0xff).isGreaterThan(lit >> 16 & 0xff);
        type(KeyCode.ESCAPE);
    }

    @Test
    void aGroupsNodeOffersItsVariablesAndLooksAndTheInsideUsesItsValues() {
        openSmall("{'id': 'use', 'type': 'group:coat'}", GROUP);
        Fx.run(() -> document.select(List.of("use")));
        click("#look");
        assertThat(picture(1)).isEqualTo(0xff0000ff);
        click("blue");
        assertThat(stored("use", "age")).isEqualTo("1");
        enter("#param-age", "0.2");

        Fx.run(() -> {
            document.goTo(List.of("use"));
            document.select(List.of("paint"));
        });
        assertThat(textOf("#param-color .result")).isEqualTo("= #cc0033");
        enter("#param-color .expression", "=age");
        assertThat(graph().groups().get("coat").nodes().get("paint").params()).containsEntry("color", Json.of("=age"));
    }

    @Test
    void aSliderInsideAGroupLeavesTheExpressionOnItsNode() {
        openSmall("{'id': 'use', 'type': 'group:coat', 'params': {'age': '=age + 0.5'}}", AGE, GROUP);
        Fx.run(() -> document.goTo(List.of("use")));
        enter("#param-age", "1");

        assertThat(stored("use", "age")).isEqualTo("\"=age + 0.5\"");
        assertThat(host.told).singleElement().asString().contains("Age is set by an expression on the node \"use\"");
    }
}
