package patina.codec.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.texture.Channels;
import patina.texture.Samples;

/** The colours of an indexed image. One that holds only greys gives a grey texture. */
public final class IndexedColors {
    private final int[] argb;

    public IndexedColors(int[] argb) {
        this.argb = argb;
    }

    public Channels channels() {
        return Channels.of(
                Arrays.stream(argb).anyMatch(color -> (color & 0xffffff) != (color & 255) * 0x010101),
                Arrays.stream(argb).anyMatch(color -> color >>> 24 != 255));
    }

    /** For each plane, the sample of each of {@code count} indices. Those beyond the palette are opaque black. */
    public short[][] tables(int count) {
        Channels channels = channels();
        short[][] tables = new short[channels.count()][count];
        for (int plane = 0; plane < tables.length; plane++) {
            int shift = plane == channels.colors() ? 24 : 16 - 8 * plane;
            for (int i = 0; i < count; i++) {
                int color = i < argb.length ? argb[i] : 0xff000000;
                tables[plane][i] = Samples.fromRange(color >> shift & 255, 255);
            }
        }
        return tables;
    }

    /** The planes of a picture whose indices are below {@code count}. */
    public List<short[]> lookUp(float[] indices, int count) {
        List<short[]> planes = new ArrayList<>();
        for (short[] table : tables(count)) {
            short[] plane = new short[indices.length];
            for (int i = 0; i < plane.length; i++) {
                plane[i] = table[(int) indices[i]];
            }
            planes.add(plane);
        }
        return planes;
    }
}
