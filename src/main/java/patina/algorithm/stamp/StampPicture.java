package patina.algorithm.stamp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import patina.math.Floats;
import patina.math.RowMath;
import patina.simd.Mixes;
import patina.texture.AreaAverage;
import patina.texture.Channels;
import patina.texture.Pyramid;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * A texture as a stamp's image, read from the mip level that is nearest in size to the stamp. It gives the values
 * of a bilinear {@code Sampler}, but is quick for the few pixels of a small stamp. Threads may share one.
 */
public final class StampPicture implements StampImage {
    /** Pixels of the picture kept for each pixel of the largest stamp, so that turning it does not soften it. */
    public static final float DETAIL = 1.4f;

    /** Where black is transparent, a pixel is opaque from a brightness of one over this. */
    private static final float KEY_GAIN = 255;

    private final Pyramid relief;
    private final List<StampCeiling> ceilings;
    private final Optional<Pyramid> shown;

    /**
     * Keeps no more pixels than {@code detail}, each axis by itself, so that squashed stamps stay sharp.
     *
     * @param shown colours with the same size and alpha as the relief, which is then grey and gives only the heights
     */
    public StampPicture(Texture relief, Optional<Texture> shown, Size detail, RenderContext context) {
        RenderContext kept = context.resized(
                new Size(Math.min(relief.width(), detail.width()), Math.min(relief.height(), detail.height())));
        this.relief = Pyramid.of(AreaAverage.resize(relief, kept), context.workers());
        ceilings = this.relief.levels().stream()
                .map(level -> new StampCeiling(level, context))
                .toList();
        this.shown = shown.map(colors -> Pyramid.of(AreaAverage.resize(colors, kept), context.workers()));
    }

    /** The most pixels of a picture that these stamps can show. */
    public static Size detailFor(List<Stamp> stamps) {
        float width = 1;
        float height = 1;
        for (Stamp stamp : stamps) {
            width = Math.max(width, 2 * DETAIL * Math.abs(stamp.halfWidth()));
            height = Math.max(height, 2 * DETAIL * stamp.halfHeight());
        }
        return new Size(Math.min(Size.MAX_SIDE, (int) width), Math.min(Size.MAX_SIDE, (int) height));
    }

    @Override
    public void shade(Stamp stamp, StampPixels pixels) {
        Texture whole = relief.levels().get(0);
        float shrink = Math.max(whole.width() / Math.abs(stamp.halfWidth()), whole.height() / stamp.halfHeight()) / 2;
        int level = relief.levelFor(shrink);
        ceilings.get(level).dropHidden(stamp.tone(), pixels);
        Texture heights = relief.levels().get(level);
        Texture colors = shown.orElse(relief).levels().get(level);
        read(heights, colors, pixels);
        for (int plane = colors.channels().colors(); plane < pixels.colors.length; plane++) {
            System.arraycopy(pixels.colors[0], 0, pixels.colors[plane], 0, pixels.count);
        }
        pixels.clip(stamp);
    }

    /** A position on the stamp, from -1 to 1, in pixels of a picture whose first pixel has its centre at 0. */
    static float toPixels(float position, int side) {
        float half = side * 0.5f;
        return position * half + (half - 0.5f);
    }

    /** Fills in the cover, the colours and, if they are another picture's, the heights. */
    private void read(Texture heights, Texture colors, StampPixels pixels) {
        int width = heights.width();
        int height = heights.height();
        boolean opaque = !heights.channels().hasAlpha();
        boolean apart = shown.isPresent();
        boolean inColor = colors.channels().isColor();
        short[] greys = heights.plane(0);
        short[] alphas = opaque ? greys : heights.alphaPlane();
        short[] reds = colors.colorPlane(0);
        short[] greens = colors.colorPlane(1);
        short[] blues = colors.colorPlane(2);
        for (int i = 0; i < pixels.count; i++) {
            Corners around =
                    new Corners(toPixels(pixels.across[i], width), toPixels(pixels.down[i], height), width, height);
            pixels.cover[i] = opaque ? 1 : around.mix(alphas);
            if (!opaque) {
                around.weighBy(alphas);
            }
            if (apart) {
                pixels.heights[i] = around.mix(greys);
            }
            pixels.colors[0][i] = around.mix(reds);
            if (inColor) {
                pixels.colors[1][i] = around.mix(greens);
                pixels.colors[2][i] = around.mix(blues);
            }
        }
    }

    /** The four samples around a position, and their weights. The JIT compiler keeps all this in registers. */
    private static final class Corners {
        private final int upperLeft;
        private final int upperRight;
        private final int lowerLeft;
        private final int lowerRight;
        private float a;
        private float b;
        private float c;
        private float d;

        Corners(float x, float y, int width, int height) {
            int column = x >= 0 ? (int) x : Floats.floor(x);
            int row = y >= 0 ? (int) y : Floats.floor(y);
            int left = Math.max(0, Math.min(width - 1, column));
            int right = Math.max(0, Math.min(width - 1, column + 1));
            int upper = Math.max(0, Math.min(height - 1, row)) * width;
            int lower = Math.max(0, Math.min(height - 1, row + 1)) * width;
            upperLeft = upper + left;
            upperRight = upper + right;
            lowerLeft = lower + left;
            lowerRight = lower + right;
            float down = y - row;
            b = (1 - down) * (x - column);
            a = 1 - down - b;
            d = down * (x - column);
            c = down - d;
        }

        void weighBy(short[] alphas) {
            a *= alphas[upperLeft] + Mixes.FAINTEST;
            b *= alphas[upperRight] + Mixes.FAINTEST;
            c *= alphas[lowerLeft] + Mixes.FAINTEST;
            d *= alphas[lowerRight] + Mixes.FAINTEST;
            float scale = 1 / (a + b + (c + d));
            a *= scale;
            b *= scale;
            c *= scale;
            d *= scale;
        }

        float mix(short[] samples) {
            float upper = samples[upperLeft] * a + samples[upperRight] * b;
            float lower = samples[lowerLeft] * c + samples[lowerRight] * d;
            return (upper + lower) * Samples.STEP;
        }
    }

    /** For a picture with no alpha. Do it before shrinking, which would mix black into the outline. */
    public static Texture withBlackClear(Texture picture, RenderContext context) {
        if (picture.channels().hasAlpha()) {
            return picture;
        }
        Texture alpha = context.paint(Channels.GREY, () -> {
            float[][] colors = new float[picture.channels().colors()][context.width()];
            return (y, rows) -> {
                context.read(picture, y, picture.channels(), colors);
                Arrays.fill(rows[0], 0);
                for (float[] color : colors) {
                    RowMath.add(rows[0], color, KEY_GAIN);
                }
            };
        });
        return picture.withAlpha(alpha.plane(0));
    }
}
