package patina.algorithm.blur.convolution;

import java.util.function.Supplier;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.texture.Texture;

/** Blurs a picture with a two-dimensional kernel. Each subclass is one method of computing the same sum. */
public abstract class Convolution {
    Convolution() {}

    public final Texture apply(BlurSource source) {
        BlurTarget target = new BlurTarget(source);
        apply(new TextureField(source, 0), () -> target.writer()::write);
        return target.texture();
    }

    /** Writes every pixel of the field's own area once. */
    abstract void apply(Field field, Supplier<RowSink> perThread);

    /** How many pixels beyond its edges the field is read, at most. */
    abstract int reach();

    /** Adds the first {@code count} values of a row to those of {@code sum}. */
    static void addRow(float[] row, float[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += row[i];
        }
    }
}
