package patina.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NodePicturesTest {
    @Test
    void theBuildPacksTheReferencesPictures() {
        assertThat(NodePictures.of("bricks")).isPresent();
    }
}
