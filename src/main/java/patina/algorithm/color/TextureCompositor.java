package patina.algorithm.color;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Composites one whole texture over another, with a blend mode, an opacity and an optional mask. */
public final class TextureCompositor {
    private final Texture layer;
    private final float opacity;
    private final Optional<Texture> mask;
    private final RenderContext context;
    private final float[] coverage;
    private final float[] spare;

    private TextureCompositor(Texture layer, float opacity, Optional<Texture> mask, RenderContext context) {
        this.layer = layer;
        this.opacity = opacity;
        this.mask = mask;
        this.context = context;
        coverage = new float[context.width()];
        spare = new float[context.width()];
    }

    /** The layer shows as far as its alpha, the opacity and the mask's brightness all allow. */
    public static Texture blend(
            Texture base, Texture layer, BlendMode mode, float opacity, Optional<Texture> mask, RenderContext context) {
        Channels channels = Compositor.channelsOf(base.channels(), layer.channels());
        Supplier<TextureCompositor> perThread = () -> new TextureCompositor(layer, opacity, mask, context);
        if (mode != BlendMode.NORMAL) {
            return context.paint(channels, () -> perThread.get().blending(base, mode, channels));
        }
        Texture result = context.allocate(channels);
        context.forEachRow(() -> {
            TextureCompositor compositor = perThread.get();
            return y -> compositor.cover(base, y, result);
        });
        return result;
    }

    private RenderContext.Painter blending(Texture base, BlendMode mode, Channels channels) {
        Compositor compositor = new Compositor(mode, channels, context.width());
        Channels colors = Channels.of(channels.isColor(), false);
        float[][] top = new float[colors.count()][context.width()];
        return (y, rows) -> {
            context.read(base, y, channels, rows);
            context.read(layer, y, colors, top);
            readCoverage(y);
            compositor.over(rows, top, coverage);
        };
    }

    /** The normal mode needs no rows of floats for the colours: they go from samples to samples in one loop. */
    private void cover(Texture base, int y, Texture result) {
        Rows rows = context.workers().rows();
        int width = context.width();
        readCoverage(y);
        if (base.channels().hasAlpha()) {
            rows.mixes().cover(base.alphaPlane(), coverage, result.alphaPlane(), y * width, width);
        }
        for (int plane = 0; plane < result.channels().colors(); plane++) {
            rows.mixes()
                    .lerp(
                            base.colorPlane(plane),
                            layer.colorPlane(plane),
                            coverage,
                            result.plane(plane),
                            y * width,
                            width);
        }
    }

    private void readCoverage(int y) {
        if (layer.channels().hasAlpha()) {
            context.workers().rows().unpack(layer.alphaPlane(), y * coverage.length, coverage, 0, coverage.length);
            RowMath.scale(coverage, coverage, opacity, 0);
        } else {
            Arrays.fill(coverage, opacity);
        }
        if (mask.isPresent()) {
            context.readGrey(mask.get(), y, spare);
            RowMath.multiply(coverage, spare);
        }
    }
}
