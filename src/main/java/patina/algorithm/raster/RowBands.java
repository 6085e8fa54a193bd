package patina.algorithm.raster;

import java.util.ArrayList;
import java.util.List;

/** Files things under the bands of rows that they touch, across the seam too, so that a row looks at only a few. */
public final class RowBands<T> {
    private static final int BAND = 4;

    private final int height;
    private final List<List<T>> bands = new ArrayList<>();

    public RowBands(int height) {
        this.height = height;
        for (int y = 0; y < height; y += BAND) {
            bands.add(new ArrayList<>());
        }
    }

    /** The top row lies within the texture. However many rows there are, no band gets the thing twice. */
    public void add(T thing, int top, int rows) {
        int band = top / BAND;
        // The rows from the top of the first band to the bottom of the thing. The last band may be short.
        int left = top % BAND + rows;
        for (int i = 0; i < bands.size() && left > 0; i++) {
            bands.get(band).add(thing);
            left -= Math.min(BAND, height - band * BAND);
            band = band + 1 == bands.size() ? 0 : band + 1;
        }
    }

    /** All that may touch a row, in the order of adding. */
    public List<T> around(int y) {
        return bands.get(y / BAND);
    }
}
