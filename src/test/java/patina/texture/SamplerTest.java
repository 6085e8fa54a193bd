package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;

class SamplerTest {
    /** Also checks that both layouts of texels give the same. */
    private static float[][] read(Texture texture, Edges outside, Sampler.Filter filter, float[] xs, float[] ys) {
        float[][] rows = read(Texels.sparse(texture), outside, filter, xs, ys);
        assertThat(read(Texels.dense(texture, NodeRig.WORKERS), outside, filter, xs, ys))
                .isDeepEqualTo(rows);
        return rows;
    }

    private static float[][] read(Texels texels, Edges outside, Sampler.Filter filter, float[] xs, float[] ys) {
        Sampler sampler = new Sampler(texels, outside, filter, NodeRig.WORKERS, xs.length);
        float[][] rows = new float[sampler.channels().count()][xs.length];
        sampler.read(xs, ys, xs.length, rows);
        return rows;
    }

    private static Rgba pixel(Texture texture, Edges outside, int x, int y) {
        int column = outside.x().resolve(x, texture.width());
        int line = outside.y().resolve(y, texture.height());
        return column < 0 || line < 0 ? outside.border() : texture.pixel(column, line);
    }

    private static double bilinear(Texture texture, Edges outside, double x, double y, int plane) {
        Channels channels = outside.around(texture.channels());
        double sum = 0;
        double alpha = 0;
        for (int j = (int) Math.floor(y); j < y + 1; j++) {
            for (int i = (int) Math.floor(x); i < x + 1; i++) {
                Rgba color = pixel(texture, outside, i, j);
                double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * color.alpha();
                sum += weight * color.in(channels, plane);
                alpha += weight;
            }
        }
        return plane == channels.colors() ? alpha : sum / alpha;
    }

    @Test
    void mixesTheFourNeighboursByDistanceAndAlphaAtEveryEdge() {
        Random random = new Random(1);
        float[] xs = new float[60];
        float[] ys = new float[60];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = random.nextFloat(-9, 15);
            ys[i] = random.nextFloat(-6, 10);
        }
        for (Channels channels : Channels.values()) {
            for (int edges = 0; edges < 16; edges++) {
                Texture texture = Pictures.random(edges % 3 == 0 ? 1 : 7, 5, channels, edges);
                var outside = new Edges(Edge.values()[edges % 4], Edge.values()[edges / 4], new Rgba(1, 0, 0, 0.5f));
                float[][] rows = read(texture, outside, Sampler.Filter.BILINEAR, xs, ys);
                for (int plane = 0; plane < rows.length; plane++) {
                    for (int i = 0; i < xs.length; i++) {
                        assertEquals(bilinear(texture, outside, xs[i], ys[i], plane), rows[plane][i], 1e-4);
                    }
                }
            }
        }
    }

    @Test
    void wholePositionsGiveExactPixelsEvenUnderClearAlpha() {
        Texture texture = Pictures.of(3, 3, Channels.GREY_ALPHA, (x, y, p) -> p == 0 ? (x + 3 * y) / 9.0 : x / 2.0);
        float[][] rows = read(texture, Edges.WRAP, Sampler.Filter.BILINEAR, new float[] {0, 301}, new float[] {1, -1});
        assertThat(Samples.fromFloat(rows[0][0])).isEqualTo(texture.plane(0)[3]);
        assertThat(Samples.fromFloat(rows[0][1])).isEqualTo(texture.plane(0)[7]);
        assertThat(Samples.fromFloat(rows[1][1])).isEqualTo(texture.plane(1)[7]);
    }

    @Test
    void nearestPicksTheClosestPixel() {
        Texture texture = Pictures.random(4, 4, Channels.GREY, 2);
        float[][] rows = read(texture, Edges.WRAP, Sampler.Filter.NEAREST, new float[] {1.4f}, new float[] {1.6f});
        assertThat(Samples.fromFloat(rows[0][0])).isEqualTo(texture.plane(0)[9]);
    }

    @Test
    void positionsThatAreNotFiniteStillGiveAColourOfTheTexture() {
        float[] wild = {Float.NaN, Float.POSITIVE_INFINITY, -1e30f};
        Texture white = Pictures.flat(5, 3, Rgba.WHITE);
        assertThat(read(white, Edges.WRAP, Sampler.Filter.BILINEAR, wild, wild)[0])
                .containsOnly(1f);
    }
}
