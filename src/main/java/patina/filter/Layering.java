package patina.filter;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Lays one whole texture over another. */
public final class Layering {
    private final Texture layer;
    private final float opacity;
    private final Optional<Texture> mask;
    private final Frame frame;
    private final float[] coverage;
    private final float[] spare;

    private Layering(Texture layer, float opacity, Optional<Texture> mask, Frame frame) {
        this.layer = layer;
        this.opacity = opacity;
        this.mask = mask;
        this.frame = frame;
        coverage = new float[frame.width()];
        spare = new float[frame.width()];
    }

    /** The layer shows as far as its alpha, the opacity and the mask's brightness all allow. */
    public static Texture blend(
            Texture base, Texture layer, BlendMode mode, float opacity, Optional<Texture> mask, Frame frame) {
        Channels channels = Compositor.channelsOf(base.channels(), layer.channels());
        Supplier<Layering> perThread = () -> new Layering(layer, opacity, mask, frame);
        if (mode != BlendMode.NORMAL) {
            return frame.paint(channels, () -> perThread.get().blending(base, mode, channels));
        }
        Texture result = frame.allocate(channels);
        frame.forEachRow(() -> {
            Layering layering = perThread.get();
            return y -> layering.cover(base, y, result);
        });
        return result;
    }

    private Frame.Painter blending(Texture base, BlendMode mode, Channels channels) {
        Compositor compositor = new Compositor(mode, channels, frame.width());
        Channels colors = Channels.of(channels.isColor(), false);
        float[][] top = new float[colors.count()][frame.width()];
        return (y, rows) -> {
            frame.read(base, y, channels, rows);
            frame.read(layer, y, colors, top);
            readCoverage(y);
            compositor.over(rows, top, coverage);
        };
    }

    /** The normal mode needs no rows of floats for the colours: they go from samples to samples in one loop. */
    private void cover(Texture base, int y, Texture result) {
        Rows rows = frame.workers().rows();
        int width = frame.width();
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
            frame.workers().rows().unpack(layer.alphaPlane(), y * coverage.length, coverage, 0, coverage.length);
            RowMath.scale(coverage, coverage, opacity, 0);
        } else {
            Arrays.fill(coverage, opacity);
        }
        if (mask.isPresent()) {
            frame.readGrey(mask.get(), y, spare);
            RowMath.multiply(coverage, spare);
        }
    }
}
