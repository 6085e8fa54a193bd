package patina.algorithm.photo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import patina.algorithm.color.Compositor;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Hides the seam of a picture that does not tile, with a patch from its middle.
 *
 * @param width of the mended band at each edge, as a share of the picture's side
 * @param sharpness from 0 for a plain fade to 1 for a cut that follows the picture's details
 * @param cuts whether the patch is cut out along a {@link SeamCut}, or shows where it is the brighter
 */
public record SeamCover(float width, float sharpness, boolean cuts) {
    /** How much steeper than a plain fade the sharpest seam is, where the brighter shows. */
    private static final float STEEPEST = 12;

    /** A cut's fade narrows with this power of the sharpness, so that a third of it leaves no ghosts. */
    private static final int NARROWING = 10;

    /** Covers the seam between left and right or, if {@code across} is false, between top and bottom. */
    public Texture apply(Texture source, boolean across, RenderContext context) {
        return apply(source, source, true, across, context);
    }

    /**
     * Cuts along the details of a guide, so that several pictures can be cut alike.
     *
     * @param lit whether the source shows light, which is then faded smoothly even where the cut is sharp
     */
    public Texture apply(Texture source, Texture guide, boolean lit, boolean across, RenderContext context) {
        return cuts ? cut(source, guide, lit, across, context) : showBrighter(source, guide, across, context);
    }

    private Texture cut(Texture source, Texture guide, boolean lit, boolean across, RenderContext context) {
        int side = across ? context.width() : context.height();
        SeamCut cut = new SeamCut(guide, across, width, context);
        Patch patch = new Patch(across, Math.round(cut.shift() * side) % side, context);
        float[] fades = fades(side, width);
        float band = Math.max(1, width * side - 1);
        float feather = Math.max(1, band * (float) StrictMath.pow(1 - sharpness, NARROWING));
        float[] near = fadeEnds(cut, false, band, feather, patch);
        float[] far = fadeEnds(cut, true, band, feather, patch);
        Texture moved = patch.of(source);
        // Both lights are measured in the same place, so where the two pictures agree, their lights do too.
        List<PhotoLighting> lightings = (lit ? Stream.of(source, moved) : Stream.<Texture>empty())
                .map(picture -> new PhotoLighting(picture, new Axes<>(across, !across), context))
                .toList();
        return context.paint(source.channels(), () -> {
            List<RenderContext.Painter> lights =
                    lightings.stream().map(PhotoLighting::reader).toList();
            float[][] patchRows = new float[source.channels().count()][context.width()];
            float[][] light = new float[source.channels().colors()][context.width()];
            float[][] patchLight = new float[light.length][context.width()];
            float[] shares = new float[context.width()];
            return (y, rows) -> {
                context.read(source, y, source.channels(), rows);
                patch.read(source, y, patchRows);
                if (lit) {
                    lights.get(0).paint(y, light);
                    lights.get(1).paint(y, patchLight);
                    patch.spread(fades, y, shares);
                    ease(shares, shares);
                    fadeLight(rows, patchRows, light, patchLight, shares);
                }
                for (int x = 0; x < shares.length; x++) {
                    int place = across ? x : y;
                    int line = across ? y : x;
                    shares[x] = Math.max(near[line] - place, far[line] - (side - 1 - place)) / feather;
                }
                RowMath.clamp(shares, 0, 1);
                Compositor.crossfade(rows, patchRows, shares, source.channels());
            };
        });
    }

    /** For each line across the seam, how many pixels from the edge the patch has faded out. */
    private static float[] fadeEnds(SeamCut cut, boolean far, float band, float feather, Patch patch) {
        Size size = patch.across ? patch.context.size() : patch.context.size().transposed();
        float[] ends = new float[size.height()];
        for (int line = 0; line < ends.length; line++) {
            float depth = cut.depth(far, (line + 0.5f) / ends.length) * size.width() - 0.5f;
            ends[line] = Floats.clamp(depth + feather / 2, feather, band);
        }
        return ends;
    }

    private Texture showBrighter(Texture source, Texture guide, boolean across, RenderContext context) {
        int side = across ? context.width() : context.height();
        Patch patch = new Patch(across, side / 2, context);
        float[] fades = fades(side, width);
        return context.paint(source.channels(), () -> {
            float[][] patchRows = new float[source.channels().count()][context.width()];
            float[][] guideRows = new float[guide.channels().count()][context.width()];
            float[][] guidePatch = new float[guideRows.length][context.width()];
            float[] shares = new float[context.width()];
            float[] leads = new float[context.width()];
            return (y, rows) -> {
                context.read(source, y, source.channels(), rows);
                patch.read(source, y, patchRows);
                context.read(guide, y, guide.channels(), guideRows);
                patch.read(guide, y, guidePatch);
                patch.spread(fades, y, shares);
                leadByBrightness(leads, guideRows, guidePatch, guide.channels().colors());
                sharpen(shares, leads, STEEPEST * sharpness);
                Compositor.crossfade(rows, patchRows, shares, source.channels());
            };
        });
    }

    /** What lies {@code shift} pixels further across or down. */
    private record Patch(boolean across, int shift, RenderContext context) {
        Texture of(Texture picture) {
            return context.paint(picture.channels(), (y, rows) -> read(picture, y, rows));
        }

        void read(Texture picture, int y, float[][] rows) {
            for (int plane = 0; plane < rows.length; plane++) {
                WrappedRows.read(
                        context, picture.plane(plane), across ? shift : 0, across ? y : y + shift, rows[plane]);
            }
        }

        /** Fills a row with values that change only across the seam. */
        void spread(float[] values, int y, float[] row) {
            if (across) {
                RowMath.copy(row, values);
            } else {
                Arrays.fill(row, values[y]);
            }
        }
    }

    /** The brighter of the two leads, which leaves a bright band. */
    private static void leadByBrightness(float[] leads, float[][] rows, float[][] patch, int colors) {
        Arrays.fill(leads, 0);
        for (int plane = 0; plane < colors; plane++) {
            RowMath.add(leads, patch[plane], 1f / colors);
            RowMath.add(leads, rows[plane], -1f / colors);
        }
    }

    /** Gives both a smooth fade between their lights, so that a sharp cut shows no step. Uses {@code patchLight} up. */
    private static void fadeLight(
            float[][] rows, float[][] patch, float[][] light, float[][] patchLight, float[] shares) {
        for (int plane = 0; plane < light.length; plane++) {
            float[] step = patchLight[plane];
            RowMath.add(step, light[plane], -1);
            RowMath.add(patch[plane], step, -1);
            RowMath.addProduct(patch[plane], step, shares);
            RowMath.addProduct(rows[plane], step, shares);
        }
    }

    /** A straight fade of the light would leave a crease at each end. */
    private static void ease(float[] eased, float[] shares) {
        for (int x = 0; x < shares.length; x++) {
            eased[x] = Floats.smoothstep(shares[x]);
        }
    }

    /** The patch's share: all at the edge pixels, and none from the width inwards. */
    private static float[] fades(int length, float width) {
        float[] fades = new float[length];
        float band = Math.max(1, width * length - 1);
        for (int i = 0; i < length; i++) {
            fades[i] = Floats.saturate(1 - Math.min(i, length - 1 - i) / band);
        }
        return fades;
    }

    /** Favours the patch by its lead, but never at the two ends of the fade. */
    private static void sharpen(float[] shares, float[] leads, float steepness) {
        for (int x = 0; x < shares.length; x++) {
            leads[x] *= 4 * shares[x] * (1 - shares[x]);
        }
        RowMath.add(leads, shares, 1);
        RowMath.scale(leads, leads, steepness, -steepness / 2);
        RowMath.add(shares, leads, 1);
        RowMath.clamp(shares, 0, 1);
    }
}
