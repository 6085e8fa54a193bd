package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeTest {
    /** What shows from seven places before "abc" to seven after it. */
    private static String extended(Edge edge) {
        return IntStream.range(-7, 10)
                .map(index -> edge.resolve(index, 3))
                .mapToObj(index -> index == Edge.OUTSIDE ? "." : "abc".substring(index, index + 1))
                .collect(Collectors.joining());
    }

    @Test
    void eachEdgeExtendsAPictureInItsOwnWay() {
        assertThat(extended(Edge.WRAP)).isEqualTo("cabcabcabcabcabca");
        assertThat(extended(Edge.CLAMP)).isEqualTo("aaaaaaaabcccccccc");
        assertThat(extended(Edge.MIRROR)).isEqualTo("aabccbaabccbaabcc");
        assertThat(extended(Edge.BORDER)).isEqualTo(".......abc.......");
    }
}
