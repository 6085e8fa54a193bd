package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.algorithm.pattern.TrackRouter;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class CircuitNodeTest {
    @Test
    void tracksNeitherMeetNorCrossEvenOverTheSeams() {
        TrackRouter router = new TrackRouter(20, 12);
        // In half steps, so that two diagonals which cross share a point too.
        List<Integer> points = new ArrayList<>();
        for (int seed = 0; seed < 200; seed++) {
            for (List<TrackRouter.Stop> track : router.bundle(3, 15, 0.8f, seed)) {
                for (int i = 0; i < 2 * track.size() - 1; i++) {
                    TrackRouter.Stop a = track.get(i / 2);
                    TrackRouter.Stop b = track.get((i + 1) / 2);
                    points.add(Math.floorMod(a.row() + b.row(), 24) * 40 + Math.floorMod(a.column() + b.column(), 40));
                }
            }
        }
        assertThat(points).hasSizeGreaterThan(200).doesNotHaveDuplicates();
    }

    @Test
    void holesTakeTheirShareOfThePads() {
        List<Texture> board = NodeRig.node("circuit")
                .set("count", 8)
                .set("hole", 0.5)
                .size(256, 256)
                .renderAll();
        assertThat(Pictures.mean(board.get(1), 0) / Pictures.mean(board.get(2), 0))
                .isCloseTo(3, within(0.05));
        assertThat(Pictures.mean(board.get(0), 0)).isGreaterThan(Pictures.mean(board.get(1), 0));
    }
}
