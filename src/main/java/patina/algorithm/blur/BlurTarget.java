package patina.algorithm.blur;

import java.util.function.Supplier;
import patina.simd.Rows;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * The output of a blur: turns the blurred rows of a {@link BlurSource} into a texture, by dividing by alpha, encoding,
 * amplifying and rounding them. A pixel that comes out wholly transparent keeps the colour that it had.
 */
public final class BlurTarget {
    private final BlurSource source;
    private final Texture texture;

    public BlurTarget(BlurSource source) {
        this.source = source;
        this.texture = source.context().allocate(source.channels());
    }

    /** For blurs that work a row at a time. Each painter fills the first {@code width} floats of every plane's row. */
    public static Texture paint(BlurSource source, Supplier<RenderContext.Painter> perThread) {
        BlurTarget target = new BlurTarget(source);
        source.context().forEachRow(() -> {
            RenderContext.Painter painter = perThread.get();
            Writer writer = target.writer();
            float[][] rows = new float[source.channels().count()][source.width()];
            return y -> {
                painter.paint(y, rows);
                writer.write(0, y, source.width(), rows);
            };
        });
        return target.texture();
    }

    /** Writes some planes unblurred. */
    public void copy(int... planes) {
        source.context().forEachRow(() -> {
            Writer writer = writer();
            float[] row = new float[source.width()];
            return y -> {
                for (int plane : planes) {
                    source.readStraight(plane, y * row.length, row.length, row, 0);
                    writer.writePlane(plane, 0, y, row.length, row);
                }
            };
        });
    }

    /** Each thread needs its own. */
    public Writer writer() {
        return new Writer();
    }

    /** Complete once every pixel has been written. */
    public Texture texture() {
        return texture;
    }

    /** Finishes runs of pixels. It uses the rows that it is given as scratch. */
    public final class Writer {
        private final float[] unblurred = new float[source.isWeighted() ? source.width() : 0];

        private Writer() {}

        /** Writes the first {@code count} floats of each plane's row, from (x, y) rightwards. */
        public void write(int x, int y, int count, float[][] rows) {
            int colors = source.channels().colors();
            int index = y * source.width() + x;
            for (int plane = 0; plane < source.channels().count(); plane++) {
                if (!source.isWeighted() || plane == colors) {
                    writePlane(plane, x, y, count, rows[plane]);
                } else if (source.isLight(plane) || source.options().amplify() != 1) {
                    source.readStraight(plane, index, count, unblurred, 0);
                    source.workers().rows().tones().unweigh(rows[plane], rows[colors], unblurred, 0, count);
                    writePlane(plane, x, y, count, rows[plane]);
                } else {
                    source.workers()
                            .rows()
                            .tones()
                            .unweighToSamples(
                                    rows[plane],
                                    rows[colors],
                                    source.samples(plane),
                                    texture.plane(plane),
                                    index,
                                    0,
                                    count);
                }
            }
        }

        /** Writes one plane that needs no dividing by alpha: any, unless the source {@link BlurSource#isWeighted}. */
        public void writePlane(int plane, int x, int y, int count, float[] row) {
            Rows primitives = source.workers().rows();
            if (source.isLight(plane)) {
                primitives.tones().encode(row, 0, count);
            }
            float gain = source.options().amplify();
            if (gain != 1 && plane < source.channels().colors()) {
                for (int i = 0; i < count; i++) {
                    row[i] *= gain;
                }
            }
            primitives.pack(row, 0, texture.plane(plane), y * source.width() + x, count);
        }
    }
}
