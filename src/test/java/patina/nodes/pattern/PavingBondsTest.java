package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class PavingBondsTest {
    private static NodeRig bond(String name) {
        return NodeRig.node("bricks")
                .set("bond", name)
                .set("repeat", 1)
                .set("courses", 4)
                .set("mortar", 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ashlar", "fan", "ring"})
    void tilesOnAWideTexture(String name) {
        NodeRig rig = bond(name).set("repeat", "[2, 1]").set("length-random", 1).size(192, 96);
        Expect.seamless(rig.render());
        Expect.seamless(rig.render("random"));
    }

    @Test
    void theCoursesOfAFanLieBetweenQuarterCircles() {
        // A fan is 100 pixels wide and its courses are 25 apart. The second fan is half a course lower.
        Texture mortar = bond("fan").size(200, 200).render("mortar");
        double radius = 100 / Math.sqrt(2);
        for (int level = 0; level < 16; level++) {
            for (double angle = -0.75; angle <= 0.75; angle += 0.1) {
                int x = (int) (50 + 100 * (level % 2) + radius * Math.sin(angle));
                int y = (int) (12.5 * level + radius - radius * Math.cos(angle)) % 200;
                assertThat(Pictures.at(mortar, x, y, 0)).isEqualTo(1);
            }
        }
        assertThat(Pictures.mean(mortar, 0)).isLessThan(0.4);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 10})
    void aFanHasNoSliversAndNoFillers(int courses) {
        Texture uv = bond("fan")
                .set("courses", courses)
                .set("aspect", 1)
                .set("mortar", 0)
                .set("corner", 0)
                .size(300, 300)
                .render("uv");
        Map<Double, Integer> areas = new HashMap<>();
        for (int i = 0; i < 300 * 300; i++) {
            if (Pictures.at(uv, i % 300, i / 300, 3) > 0) {
                areas.merge(Pictures.at(uv, i % 300, i / 300, 2), 1, Integer::sum);
            }
        }
        // A stone at the crown is a course square, and one at 45 degrees has half that area. Two may share a grey.
        double square = Math.pow(150.0 / courses, 2);
        assertThat(areas.values()).allMatch(area -> area > 0.4 * square && area < 2.2 * square);
    }

    @Test
    void aRingHoldsAsManyStonesAsFitAroundIt() {
        // The middle stone's radius is 0.7 courses, so the third ring's middle is 3.2 out of 3.7.
        Texture uv = bond("ring").set("aspect", 2).size(200, 200).render("uv");
        Set<Double> stones = new TreeSet<>();
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.02) {
            double radius = 100 * 3.2 / 3.7;
            stones.add(
                    Pictures.at(uv, (int) (100 + radius * Math.cos(angle)), (int) (100 + radius * Math.sin(angle)), 2));
        }
        assertThat(stones).hasSize((int) Math.round(2 * Math.PI * 3.2 / 2));
    }

    @Test
    void ashlarFillsTheTileWithRectanglesOfSeveralHeights() {
        Texture uv =
                bond("ashlar").set("mortar", 0).set("corner", 0).size(48, 80).render("uv");
        Map<Double, Set<Integer>> columns = new HashMap<>();
        Map<Double, Set<Integer>> rows = new HashMap<>();
        Map<Double, Integer> areas = new HashMap<>();
        for (int i = 0; i < 48 * 80; i++) {
            double id = Pictures.at(uv, i % 48, i / 48, 2);
            columns.computeIfAbsent(id, key -> new TreeSet<>()).add(i % 48);
            rows.computeIfAbsent(id, key -> new TreeSet<>()).add(i / 48);
            areas.merge(id, 1, Integer::sum);
        }
        areas.forEach((id, area) ->
                assertThat(area).isEqualTo(columns.get(id).size() * rows.get(id).size()));
        assertThat(rows.values().stream().map(Set::size).distinct()).containsExactlyInAnyOrder(4, 8, 12);
    }
}
