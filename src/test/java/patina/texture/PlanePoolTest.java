package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PlanePoolTest {
    private static final Size SIZE = Size.square(2);

    private final PlanePool pool = new PlanePool(SIZE.pixels(), 2);

    @Test
    void aSharedPlaneComesBackOnlyAfterTheLastReadOfEveryTextureThatHasIt() {
        short[] plane = take();
        Texture grey = Texture.of(SIZE, plane);
        Texture color = Texture.of(SIZE, plane, plane, plane);
        pool.hold(grey, 1);
        pool.hold(color, 2);

        pool.release(grey);
        pool.release(color);
        assertThat(take()).isNotSameAs(plane);

        pool.release(color);
        assertThat(take()).isSameAs(plane);
        assertThat(take()).isNotSameAs(plane);
    }

    @Test
    void aPlaneFromElsewhereIsNeverGivenOut() {
        short[] imported = new short[SIZE.pixels()];
        readOnce(imported);

        assertThat(take()).isNotSameAs(imported);
    }

    @Test
    void aUsedPlaneIsClearedWhenThatIsAskedFor() {
        short[] plane = take();
        Arrays.fill(plane, (short) 7);
        readOnce(plane);

        assertThat(pool.take(SIZE.pixels(), true)).isSameAs(plane).containsOnly(0);
    }

    @Test
    void itKeepsNoMoreThanItsCapacity() {
        short[][] planes = {take(), take(), take()};
        readOnce(planes);

        assertThat(Arrays.asList(take(), take(), take()))
                .filteredOn(Arrays.asList(planes)::contains)
                .hasSize(2);
    }

    private short[] take() {
        return pool.take(SIZE.pixels(), false);
    }

    private void readOnce(short[]... planes) {
        Texture texture = Texture.of(SIZE, planes);
        pool.hold(texture, 1);
        pool.release(texture);
    }
}
