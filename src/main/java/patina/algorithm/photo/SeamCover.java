package patina.algorithm.photo;

import java.util.Arrays;
import java.util.Optional;
import patina.algorithm.color.Compositor;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Hides the seam of a picture that does not tile, by fading to what lies half the picture away.
 *
 * @param width of the fade, as a share of the picture's side
 * @param sharpness from 0 for a plain fade to 1 for a cut that follows the picture's details
 * @param keepsTones whether the faded band keeps the brightness of the rest
 */
public record SeamCover(float width, float sharpness, boolean keepsTones) {
    /** How much steeper than a plain fade the sharpest seam is. */
    private static final float STEEPEST = 12;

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
        int length = context.width();
        float[] fades = fades(across ? length : context.height(), width);
        Axes<Boolean> covered = new Axes<>(across, !across);
        boolean guided = !guide.equals(source);
        Optional<PhotoLighting> guideLighting =
                keepsTones ? Optional.of(new PhotoLighting(guide, covered, context)) : Optional.empty();
        Optional<PhotoLighting> lighting = guideLighting
                .filter(any -> lit)
                .map(ofGuide -> guided ? new PhotoLighting(source, covered, context) : ofGuide);
        return context.paint(source.channels(), () -> {
            PatchedRow own = new PatchedRow(source, guided ? lighting : guideLighting, across, context);
            PatchedRow details = guided ? new PatchedRow(guide, guideLighting, across, context) : own;
            float[][] guideRows = new float[guide.channels().count()][length];
            float[] shares = new float[length];
            float[] eased = new float[length];
            float[] leads = new float[length];
            return (y, rows) -> {
                own.read(y, rows);
                if (guided) {
                    details.read(y, guideRows);
                }
                if (across) {
                    RowMath.copy(shares, fades);
                } else {
                    Arrays.fill(shares, fades[y]);
                }
                float[][] leading = guided ? guideRows : rows;
                if (keepsTones) {
                    leadByDetails(leads, leading, details.patch, details.light, details.patchLight);
                } else {
                    leadByBrightness(
                            leads, leading, details.patch, guide.channels().colors());
                }
                if (lighting.isPresent()) {
                    ease(eased, shares);
                    fadeLight(rows, own.patch, own.light, own.patchLight, eased);
                }
                sharpen(shares, leads, STEEPEST * sharpness);
                Compositor.crossfade(rows, own.patch, shares, source.channels());
            };
        });
    }

    /** One thread's scratch for a row of a picture: its patch, and the light on both. */
    private static final class PatchedRow {
        final float[][] patch;
        final float[][] light;
        final float[][] patchLight;
        private final RenderContext.Painter picture;
        private final Optional<RenderContext.Painter> lightReader;
        private final boolean across;
        private final RenderContext context;

        PatchedRow(Texture source, Optional<PhotoLighting> lighting, boolean across, RenderContext context) {
            Channels channels = source.channels();
            patch = new float[channels.count()][context.width()];
            light = new float[channels.colors()][context.width()];
            patchLight = new float[channels.colors()][context.width()];
            picture = (y, rows) -> context.read(source, y, channels, rows);
            lightReader = lighting.map(PhotoLighting::reader);
            this.across = across;
            this.context = context;
        }

        void read(int y, float[][] rows) {
            readWithPatch(picture, y, across, rows, patch, context);
            lightReader.ifPresent(reader -> readWithPatch(reader, y, across, light, patchLight, context));
        }
    }

    /** Reads a row, and as its patch what lies half the picture away. */
    private static void readWithPatch(
            RenderContext.Painter picture,
            int y,
            boolean across,
            float[][] rows,
            float[][] patch,
            RenderContext context) {
        picture.paint(y, rows);
        if (across) {
            for (int plane = 0; plane < patch.length; plane++) {
                RowMath.roll(patch[plane], rows[plane], context.width() / 2);
            }
        } else {
            picture.paint((y + context.height() / 2) % context.height(), patch);
        }
    }

    /**
     * The patch leads where the two together are brighter than their light. That follows the details of both, but does
     * not tell which is the brighter, so the band keeps the picture's tones.
     */
    private static void leadByDetails(
            float[] leads, float[][] rows, float[][] patch, float[][] light, float[][] patchLight) {
        Arrays.fill(leads, 0);
        float weight = 1f / light.length;
        for (int plane = 0; plane < light.length; plane++) {
            RowMath.add(leads, rows[plane], weight);
            RowMath.add(leads, patch[plane], weight);
            RowMath.add(leads, light[plane], -weight);
            RowMath.add(leads, patchLight[plane], -weight);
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
