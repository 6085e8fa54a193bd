package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.noise.CellSites;
import patina.math.Hash;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class CellsNodeTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 60;

    /** A point as seen from a pixel, in cells. */
    private record Site(double x, double y, int index) {
        double distance(String metric) {
            return switch (metric) {
                case "manhattan" -> Math.abs(x) + Math.abs(y);
                case "chebyshev" -> Math.max(Math.abs(x), Math.abs(y));
                default -> Math.sqrt(x * x + y * y);
            };
        }
    }

    @ParameterizedTest
    @CsvSource({"euclidean,5,4,0", "euclidean,1,1,0", "euclidean,12,3,0.5", "manhattan,5,4,0", "chebyshev,6,5,0.5"})
    void agreesWithASearchOfAllPoints(String metric, int columns, int rows, float stagger) {
        NodeRig rig = NodeRig.node("cells").set("count", List.of(columns, rows)).size(WIDTH, HEIGHT);
        List<Texture> outputs =
                rig.set("metric", metric).set("stagger", stagger).renderAll();
        CellSites sites = new CellSites(columns, rows, 1, stagger, Hash.of(Hash.mix(0), 0));
        double cellWidth = (double) WIDTH / columns;
        double cellHeight = (double) HEIGHT / rows;
        for (int i = 0; i < WIDTH * HEIGHT; i += 7) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            List<Site> around = around(sites, (x + 0.5) / cellWidth, (y + 0.5) / cellHeight);
            around.sort(Comparator.comparingDouble(site -> site.distance(metric)));
            Site own = around.get(0);
            assertThat(Pictures.at(outputs.get(0), x, y, 0)).isCloseTo(Math.min(1, own.distance(metric)), within(3e-4));
            double border = metric.equals("euclidean")
                    ? pixelsToBorder(around, cellWidth, cellHeight) / Math.min(cellWidth, cellHeight)
                    : (around.get(1).distance(metric) - own.distance(metric)) / 2;
            assertThat(Pictures.at(outputs.get(1), x, y, 0)).isCloseTo(Math.min(1, 2 * border), within(3e-4));
            if (border * Math.min(cellWidth, cellHeight) > 0.5) {
                assertThat(Pictures.at(outputs.get(2), x, y, 0)).isCloseTo(sites.random(own.index(), 1), within(1e-4));
            }
        }
    }

    @Test
    void roundnessCutsCornersAndSparesSides() {
        NodeRig square = NodeRig.node("cells").set("count", 1).set("jitter", 0).size(100, 100);
        Texture sharp = square.render("border");
        Texture round = square.set("roundness", 0.5).render("border");
        assertThat(Pictures.at(sharp, 4, 4, 0)).isCloseTo(0.09, within(1e-3));
        assertThat(Pictures.at(round, 4, 4, 0)).isZero();
        assertThat(Pictures.at(round, 4, 50, 0)).isCloseTo(0.09, within(1e-3));
    }

    @Test
    void densityLeavesCellsOut() {
        Texture greys = NodeRig.node("cells")
                .set("count", 40)
                .set("density", 0.3)
                .size(160, 160)
                .render("random");
        assertThat(Pictures.mean(greys, 0)).isCloseTo(0.15, within(0.02));
    }

    private static List<Site> around(CellSites sites, double u, double v) {
        List<Site> around = new ArrayList<>();
        for (int row = (int) v - 4; row <= v + 4; row++) {
            for (int column = (int) u - 4; column <= u + 4; column++) {
                int index = sites.index(column, row);
                around.add(new Site(column - u + sites.x(index), row - v + sites.y(index), index));
            }
        }
        return around;
    }

    /** The least distance to the line halfway between the first point and another. */
    private static double pixelsToBorder(List<Site> around, double cellWidth, double cellHeight) {
        Site own = around.get(0);
        return around.stream()
                .skip(1)
                .mapToDouble(other -> (Math.pow(other.distance(""), 2) - Math.pow(own.distance(""), 2))
                        / (2 * Math.hypot((other.x() - own.x()) / cellWidth, (other.y() - own.y()) / cellHeight)))
                .min()
                .orElseThrow();
    }
}
