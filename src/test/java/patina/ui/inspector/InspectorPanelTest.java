package patina.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Node;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.Param;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class InspectorPanelTest extends InspectorFixture {
    private static final String TWO_NOISES =
            "{'id': 'a', 'type': 'noise', 'params': {'contrast': 1.5}}, {'id': 'b', 'type': 'noise'}";
    private static final String GROUP =
            "'groups': {'cloud': {'params': [{'name': 'layers', 'targets': ['inner.octaves']}], 'nodes': ["
                    + "{'id': 'inner', 'type': 'noise', 'params': {'octaves': 3}},"
                    + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'inner'}}]}}";

    private static Graph small(String nodes, String... keys) {
        return Graphs.of(nodes, keys).withSize(Size.square(16));
    }

    @Test
    void everyParameterOfEveryNodeHasAControlAndItsHelp() {
        open(small(""));
        for (BuiltInNode type : Catalog.standard().all()) {
            Fx.run(() -> {
                document.edit("Add", graph -> graph.with(Node.of("n", type.type())));
                document.select(List.of("n"));
                for (Param<?> param : type.params()) {
                    assertThat(lookup("#param-" + param.name()).tryQuery())
                            .as("%s.%s", type, param)
                            .isPresent();
                    assertThat(lookup("#param-" + param.name() + "-label")
                                    .query()
                                    .getAccessibleHelp())
                            .contains(param.help());
                }
            });
        }
    }

    @Test
    void aParameterShowsOnlyWhileItApplies() {
        open(small("{'id': 'n', 'type': 'box-blur'}"), "n");
        assertThat(shows("#param-border")).isFalse();

        click("#param-edge #option-border");
        assertThat(stored("n", "edge")).isEqualTo("\"border\"");
        assertThat(shows("#param-border")).isTrue();
    }

    @Test
    void aNodeIsRenamedButNotToANameThatIsTaken() {
        open(small(TWO_NOISES), "a");
        enter("#node-name", "b");
        assertThat(host.told).containsExactly("there is already a node called \"b\"");

        enter("#node-name", "big clouds");
        assertThat(graph().body().nodes()).containsOnlyKeys("big-clouds", "b");
        assertThat(Fx.get(document::selection)).containsExactly("big-clouds");
    }

    @Test
    void switchesMenusBypassAndSeedsEditTheNode() {
        open(small("{'id': 'n', 'type': 'shape'}, {'id': 'a', 'type': 'noise'}"), "n");
        click("#param-hollow .box");
        click("#param-shape");
        click("Star");
        click("#node-bypass");
        Fx.run(() -> document.select(List.of("a")));
        click("#param-seed-reroll");

        assertThat(stored("n", "hollow")).isEqualTo("true");
        assertThat(stored("n", "shape")).isEqualTo("\"star\"");
        assertThat(graph().node("n").bypass()).isTrue();
        assertThat(stored("a", "seed")).matches("[1-9]\\d*");
    }

    @Test
    void anUnknownParameterAndABadValueAreShownAndRemoved() {
        open(small("{'id': 'n', 'type': 'noise', 'params': {'octavs': 2, 'octaves': 900, 'seed': 4}}"), "n");
        click("#remove-octavs");
        Fx.await("one problem is left", () -> lookup(".problem").queryAll().size() == 1);
        click("#remove-octaves");

        assertThat(graph().node("n").params()).containsOnlyKeys("seed");
        Fx.await("no problem is left", () -> !shows("#problems"));
    }

    @Test
    void aLoadOffersTheStores() {
        open(small("{'id': 's', 'type': 'store', 'params': {'name': 'dirt_mask'}}, {'id': 'n', 'type': 'load'}"), "n");
        click("#param-name-stores");
        click("dirt_mask");

        assertThat(stored("n", "name")).isEqualTo("\"dirt_mask\"");
    }

    @Test
    void aParameterIsExposedNamedLimitedAndJoinedByAnother() {
        open(small(TWO_NOISES), "a");
        click("#param-contrast-menu");
        click("Expose");
        enter("#exposed-name", "Bite");
        enter("#exposed-max", "2");
        enter("#exposed-help", "Hard.");
        assertThat(shows("#param-contrast-label:exposed")).isTrue();

        Fx.run(() -> document.select(List.of("b")));
        click("#param-contrast-menu");
        click("Add to \"bite\"");

        ExposedParam bite = graph().body().exposed().get(0);
        assertThat(bite.targets()).hasToString("[a.contrast, b.contrast]");
        assertThat(bite.limits().map(ExposedParam.Limits::max)).contains(2f);
        assertThat(bite.help()).isEqualTo("Hard.");
        assertThat(stored("b", "contrast")).isEqualTo("1.5");
    }

    @Test
    void theGraphShowsItsExposedParametersFirstAndTheySetEveryTarget() {
        open(small(
                TWO_NOISES,
                "'params': [{'name': 'bite', 'targets': ['a.contrast', 'b.contrast']},"
                        + "{'name': 'seed', 'targets': ['a.seed']}]"));
        assertThat(boundsOf("#param-bite").getMinY())
                .isLessThan(boundsOf("#graph-size").getMinY());

        enter("#param-bite", "2");
        assertThat(List.of(stored("a", "contrast"), stored("b", "contrast"))).containsOnly("2");
        click("#param-bite-reset");
        assertThat(stored("a", "contrast")).isEqualTo("1.5");

        click("#param-bite-menu");
        click("Move down");
        assertThat(graph().body().exposed()).map(ExposedParam::name).containsExactly("seed", "bite");
        click("#param-seed-menu");
        click("Withdraw");
        assertThat(graph().body().exposed()).map(ExposedParam::name).containsExactly("bite");
    }

    @Test
    void theGraphsSizeSeedAndDescriptionAreEdited() {
        open(small(""));
        click("#graph-size-link");
        enter("#graph-size-y", "48");
        enter("#graph-seed .number-field", "-7");
        click("#graph-description");
        write("Mud", 0);

        assertThat(graph().size()).isEqualTo(new Size(16, 48));
        assertThat(graph().seed()).isEqualTo(-7);
        assertThat(graph().body().description()).isEqualTo("Mud");
    }

    @Test
    void aGroupNodeKeepsAValueThatEqualsItsDefaultAndTheGroupIsRenamedFromInside() {
        open(small("{'id': 'n', 'type': 'group:cloud', 'params': {'layers': 5}}", GROUP), "n");
        enter("#param-layers", "3");
        assertThat(stored("n", "layers")).isEqualTo("3");

        click("#node-enter");
        enter("#group-name", "fog");
        enter("#param-layers", "2");

        assertThat(graph().node("n").type()).isEqualTo("group:fog");
        assertThat(graph().groups()).containsOnlyKeys("fog");
        assertThat(Fx.get(() -> document.graph().node("inner").params())).containsEntry("octaves", Json.of(2));
        assertThat(stored("n", "layers")).isEqualTo("2");
        assertThat(graph().groups().get("fog").node("inner").params()).containsEntry("octaves", Json.of(3));
    }

    @Test
    void aLinkedGroupSaysSoUntilItIsMadeUnique() {
        open(small("{'id': 'a', 'type': 'group:cloud'}, {'id': 'b', 'type': 'group:cloud'}", GROUP), "b");
        click("#make-unique");
        assertThat(graph().node("b").type()).isEqualTo("group:cloud-2");
        assertThat(lookup("#make-unique").tryQuery()).isEmpty();
    }

    @Test
    void aStrayKeyInAFrameCanBeRemoved() {
        open(small("", "'frames': [{'at': [0, 0], 'size': [90, 90], 'flavour': 1, '_note': 2}]"));
        click("#remove-key");
        assertThat(graph().body().frames().get(0).extra()).containsOnlyKeys("_note");
    }
}
