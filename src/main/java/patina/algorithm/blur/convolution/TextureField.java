package patina.algorithm.blur.convolution;

import patina.algorithm.blur.BlurSource;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;

/** Presents a {@link BlurSource} to a convolution. A subclass may add planes after the source's own. */
class TextureField extends Field {
    final BlurSource source;

    TextureField(BlurSource source, int addedPlanes) {
        super(source.width(), source.height(), source.channels().count() + addedPlanes, source.workers());
        this.source = source;
    }

    @Override
    Axes<Boolean> wraps() {
        Edges outside = source.options().outside();
        return new Axes<>(outside.x() == Edge.WRAP, outside.y() == Edge.WRAP);
    }

    @Override
    int firstLike(int y) {
        // Edge.OUTSIDE is -1, which is itself a row of the border.
        return source.options().outside().y().resolve(y, height);
    }

    @Override
    void read(int x, int y, int count, float[][] rows, int to) {
        for (int plane = 0; plane < source.channels().count(); plane++) {
            source.read(plane, x, y, count, rows[plane], to);
        }
    }
}
