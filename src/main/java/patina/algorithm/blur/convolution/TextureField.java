package patina.algorithm.blur.convolution;

import patina.algorithm.blur.BlurSource;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.work.Workers;

/** A texture, as all blurs see it. */
record TextureField(BlurSource source) implements Field {
    @Override
    public int width() {
        return source.width();
    }

    @Override
    public int height() {
        return source.height();
    }

    @Override
    public int planes() {
        return source.channels().count();
    }

    @Override
    public Workers workers() {
        return source.workers();
    }

    @Override
    public Axes<Boolean> wraps() {
        Edges outside = source.options().outside();
        return new Axes<>(outside.x() == Edge.WRAP, outside.y() == Edge.WRAP);
    }

    @Override
    public int firstLike(int y) {
        // Edge.OUTSIDE is -1, which is itself a row of the border.
        return source.options().outside().y().resolve(y, height());
    }

    @Override
    public void read(int x, int y, int count, float[][] rows, int to) {
        for (int plane = 0; plane < planes(); plane++) {
            source.read(plane, x, y, count, rows[plane], to);
        }
    }
}
