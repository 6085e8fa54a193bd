package patina.graph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.RenderException;
import patina.file.FileException;
import patina.graph.Graph;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;

/** Damages a graph file at random: whatever comes of it is a picture or a clear error. */
class MutationTest {
    private static final String FILE = GraphWriter.write(Graphs.of(
            """
            {'id': 'wall', 'type': 'bricks', 'at': [0, 0], 'params': {'seed': 3}},
            {'id': 'use', 'type': 'group:soft', 'inputs': {'image': 'wall.mortar'}, 'params': {'by': [0.1, 0]}},
            {'id': 'keep', 'type': 'store', 'inputs': {'image': 'use.result'}, 'bypass': false},
            {'id': 'again', 'type': 'load', 'params': {'name': 'keep'}},
            {'id': 'tint', 'type': 'gradient-map', 'inputs': {'image': 'again'},
             'params': {'gradient': {'stops': [[0, '#102030'], [1, [1, 0.5, 0, 1]]]}}},
            {'id': 'out', 'type': 'output', 'inputs': {'image': 'tint'}, 'params': {'role': 'color'}}
            """,
            "'params': [{'name': 'seed', 'targets': ['wall.seed'], 'range': [0, 9]}]",
            "'frames': [{'title': 'x', 'at': [0, 0], 'size': [9, 9]}]",
            """
            'groups': {'soft': {'params': [{'name': 'by', 'targets': ['blur.radius'], 'range': [0, 0.5]}], 'nodes': [
              {'id': 'image', 'type': 'input'},
              {'id': 'blur', 'type': 'box-blur', 'inputs': {'image': 'image'}, 'params': {'edge': 'clamp'}},
              {'id': 'result', 'type': 'output', 'inputs': {'image': 'blur'}}]}}
            """));

    private static final List<MatchResult> VALUES = Pattern.compile("\"[^\"]*\"|-?[\\d.]+|\\[[^\\[\\]]*]|\\{[^{}]*}")
            .matcher(FILE)
            .results()
            .toList();

    private static final List<String> ODD = List.of(
            "null",
            "true",
            "-1",
            "0",
            "0.5",
            "1e999999999",
            "1e-999999999",
            "99999999999",
            "\"\"",
            "\"NaN\"",
            "\".\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "[]",
            "[[]]",
            "{}",
            "[1, 2, 3]",
            "\"group:\"",
            "\"use/blur\"");

    @Test
    void theUndamagedFileRenders() {
        assertThat(outcomeOf(FILE.getBytes(StandardCharsets.UTF_8))).isEqualTo("rendered");
    }

    @Property(tries = 1500, seed = "20261221")
    void aValueSwappedForAnotherGivesARenderOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        MatchResult victim = VALUES.get(random.nextInt(VALUES.size()));
        String other = random.nextBoolean()
                ? ODD.get(random.nextInt(ODD.size()))
                : VALUES.get(random.nextInt(VALUES.size())).group();
        String text = FILE.substring(0, victim.start()) + other + FILE.substring(victim.end());

        assertClear(outcomeOf(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Property(tries = 1000, seed = "20261221")
    void damagedBytesGiveARenderOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = FILE.getBytes(StandardCharsets.UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);

        assertClear(outcomeOf(random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
    }

    private static void assertClear(String outcome) {
        assertThat(outcome).isNotBlank().doesNotContain("Exception", "a fault in Patina", "Feature", "Constraints");
    }

    private static String outcomeOf(byte[] bytes) {
        try {
            Graph graph = GraphFile.parse(Path.of("g.json"), bytes);
            String saved = GraphWriter.write(graph);
            assertThat(GraphWriter.write(GraphFile.parse(Path.of("g.json"), saved.getBytes(StandardCharsets.UTF_8))))
                    .isEqualTo(saved);
            patina.export.OutputRenderer.render(
                    Plan.of(graph, Path.of("")),
                    Evaluator.oneOff(),
                    new RenderContext(graph.size().within(32), NodeRig.WORKERS),
                    share -> {});
            return "rendered";
        } catch (FileException | RenderException e) {
            return e.getMessage();
        }
    }
}
