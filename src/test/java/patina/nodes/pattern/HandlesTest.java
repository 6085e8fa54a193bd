package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.nodes.Catalog;
import patina.texture.Point;
import patina.texture.Size;

class HandlesTest {
    @ParameterizedTest
    @CsvSource({"shape,0", "shape,1", "gradient,0", "gradient,1", "text,0", "text,1", "path,3"})
    void aDraggedHandleEndsUpWhereItWasDropped(String type, int index) {
        ShowsHandles node = (ShowsHandles) Catalog.standard().find(type).orElseThrow();
        Size size = new Size(300, 200);
        Values dragged = node.handles(Values.DEFAULTS, size).get(index).dragTo().apply(new Point(0.3f, 0.8f));
        Point at = node.handles(dragged, size).get(index).at();
        assertThat(at.x()).isCloseTo(0.3f, within(1e-5f));
        assertThat(at.y()).isCloseTo(0.8f, within(1e-5f));
    }
}
