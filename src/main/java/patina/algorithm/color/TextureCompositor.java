package patina.algorithm.color;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Composites one texture over another, with a blend mode, an opacity and an optional mask. It owns scratch rows, so
 * each thread needs its own.
 */
public final class TextureCompositor {
    private final BlendMode mode;
    private final float opacity;
    private final RenderContext context;
    private final Compositor compositor;
    private final float[][] below;
    private final float[][] above;
    private final float[] coverage;
    private final float[] spare;

    /** The channels are the result's: see {@link Compositor#channelsOf}. */
    public TextureCompositor(BlendMode mode, float opacity, Channels channels, RenderContext context) {
        this.mode = mode;
        this.opacity = opacity;
        this.context = context;
        compositor = new Compositor(mode, channels, context.width());
        below = new float[channels.count()][context.width()];
        above = new float[channels.colors()][context.width()];
        coverage = new float[context.width()];
        spare = new float[context.width()];
    }

    /** The layer shows as far as its alpha, the opacity and the mask's brightness all allow. */
    public static Texture blend(
            Texture base, Texture layer, BlendMode mode, float opacity, Optional<Texture> mask, RenderContext context) {
        List<Texture> sources =
                Stream.concat(Stream.of(base, layer), mask.stream()).toList();
        Texture result = context.uncleared(Compositor.channelsOf(base.channels(), layer.channels()));
        context.forEachRow(() -> {
            TextureCompositor rows = new TextureCompositor(mode, opacity, result.channels(), context);
            return y -> rows.blendRow(sources, y, result);
        });
        return result;
    }

    /** Fills one row of the result. The sources are the base, the layer and, if there is one, the mask. */
    public void blendRow(List<Texture> sources, int y, Texture result) {
        Texture base = sources.get(0);
        Texture layer = sources.get(1);
        readCoverage(layer, y);
        if (sources.size() > 2) {
            context.readGrey(sources.get(2), y, spare);
            RowMath.multiply(coverage, spare);
        }
        if (mode == BlendMode.NORMAL) {
            cover(base, layer, y, result);
            return;
        }
        context.read(base, y, result.channels(), below);
        context.read(layer, y, Channels.of(result.channels().isColor(), false), above);
        compositor.over(below, above, coverage);
        for (int plane = 0; plane < below.length; plane++) {
            context.workers().rows().pack(below[plane], 0, result.plane(plane), y * context.width(), context.width());
        }
    }

    /** The normal mode needs no rows of floats for the colours: they go from samples to samples in one loop. */
    private void cover(Texture base, Texture layer, int y, Texture result) {
        Rows rows = context.workers().rows();
        int width = context.width();
        if (base.channels().hasAlpha()) {
            rows.mixes().cover(base.alphaPlane(), coverage, result.alphaPlane(), y * width, 0, width);
        }
        for (int plane = 0; plane < result.channels().colors(); plane++) {
            rows.mixes()
                    .lerp(
                            base.colorPlane(plane),
                            layer.colorPlane(plane),
                            coverage,
                            result.plane(plane),
                            y * width,
                            0,
                            width);
        }
    }

    private void readCoverage(Texture layer, int y) {
        if (layer.channels().hasAlpha()) {
            context.workers().rows().unpack(layer.alphaPlane(), y * coverage.length, coverage, 0, coverage.length);
            RowMath.scale(coverage, coverage, opacity, 0);
        } else {
            Arrays.fill(coverage, opacity);
        }
    }
}
