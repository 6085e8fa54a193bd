package patina.algorithm.resample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** The Haar transform. Each step halves the picture in the top left corner and lays its details around it. */
public final class HaarWavelet {
    /** The sample that stands for no detail. */
    private static final float MIDDLE = Samples.toFloat(Samples.fromFloat(0.5f));

    /** One value of a transformed line, as a weighted sum of two old ones. */
    private record Term(int first, float firstWeight, int second, float secondWeight, float offset) {
        float of(float firstValue, float secondValue) {
            return firstValue * firstWeight + secondValue * secondWeight + offset;
        }
    }

    private HaarWavelet() {}

    /** Encodes a picture or, if {@code encode} is false, rebuilds one that was encoded with as many steps. */
    public static Texture apply(Texture image, int steps, boolean encode, RenderContext context) {
        List<Size> corners = new ArrayList<>(Stream.iterate(
                        context.size(), size -> new Size((size.width() + 1) / 2, (size.height() + 1) / 2))
                .limit(steps)
                .toList());
        if (!encode) {
            Collections.reverse(corners);
        }
        Texture result = image;
        for (Size corner : corners) {
            result = step(result, terms(corner.width(), encode), terms(corner.height(), encode), context);
        }
        return result;
    }

    /** Means of pairs come first, then their half differences. A last value with no partner is its own mean. */
    private static Term[] terms(int length, boolean encode) {
        int means = (length + 1) / 2;
        Term[] terms = new Term[length];
        for (int pair = 0; pair < length / 2; pair++) {
            if (encode) {
                terms[pair] = new Term(2 * pair, 0.5f, 2 * pair + 1, 0.5f, 0);
                terms[means + pair] = new Term(2 * pair, 0.5f, 2 * pair + 1, -0.5f, MIDDLE);
            } else {
                terms[2 * pair] = new Term(pair, 1, means + pair, 1, -MIDDLE);
                terms[2 * pair + 1] = new Term(pair, 1, means + pair, -1, MIDDLE);
            }
        }
        if (length % 2 == 1) {
            terms[encode ? means - 1 : length - 1] = new Term(encode ? length - 1 : means - 1, 1, 0, 0, 0);
        }
        return terms;
    }

    private static Texture step(Texture source, Term[] across, Term[] down, RenderContext context) {
        Channels channels = source.channels();
        return context.paint(channels, () -> {
            float[][] first = new float[channels.count()][context.width()];
            float[][] second = new float[channels.count()][context.width()];
            return (y, rows) -> {
                context.read(source, y, channels, rows);
                if (y >= down.length) {
                    return;
                }
                Term line = down[y];
                context.read(source, line.first, channels, first);
                context.read(source, line.second, channels, second);
                for (int plane = 0; plane < rows.length; plane++) {
                    float[] mixed = first[plane];
                    RowMath.scale(mixed, mixed, line.firstWeight, line.offset);
                    RowMath.add(mixed, second[plane], line.secondWeight);
                    for (int x = 0; x < across.length; x++) {
                        rows[plane][x] = across[x].of(mixed[across[x].first], mixed[across[x].second]);
                    }
                }
            };
        });
    }
}
