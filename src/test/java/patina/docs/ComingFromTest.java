package patina.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import patina.document.NodeChoice;
import patina.document.NodeSearch;
import patina.nodes.Catalog;

/** The promise of {@code docs/coming-from.md}: search finds our node by each name in its tables. */
class ComingFromTest {
    /** The names, and the first node beside them. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| ([^|]+) \\| \\[([a-z-]+)]\\(nodes/");

    private static final int IN_SIGHT = 5;

    @TestFactory
    Stream<DynamicTest> searchFindsTheNodeAmongItsFirstResults() throws IOException {
        List<NodeChoice> choices =
                Catalog.standard().all().stream().map(NodeChoice::of).toList();
        List<MatchResult> rows = ROW.matcher(Files.readString(Path.of("docs", "coming-from.md")))
                .results()
                .toList();
        assertThat(rows).hasSizeGreaterThan(100);
        return rows.stream()
                .flatMap(row -> Stream.of(row.group(1).split(", "))
                        .map(name -> DynamicTest.dynamicTest(
                                name,
                                () -> assertThat(NodeSearch.find(name, choices).stream()
                                                .limit(IN_SIGHT)
                                                .map(choice -> choice.type().type()))
                                        .contains(row.group(2)))));
    }
}
