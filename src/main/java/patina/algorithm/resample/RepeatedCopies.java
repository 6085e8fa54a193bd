package patina.algorithm.resample;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.Compositor;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Pyramid;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.WeightedMean;

/** Blends or averages several transformed and tinted copies of a texture, for the repeat node. */
public final class RepeatedCopies {
    /** Where a copy comes from, and the colour that multiplies it. */
    public record Step(Affine mapping, Rgba tint) {
        public Step then(Step next) {
            Rgba both = new Rgba(
                    tint.red() * next.tint.red(),
                    tint.green() * next.tint.green(),
                    tint.blue() * next.tint.blue(),
                    tint.alpha() * next.tint.alpha());
            return new Step(mapping.then(next.mapping), both);
        }

        /** This step taken no times, once, twice and so on. */
        public List<Step> powers(int count) {
            return Stream.iterate(new Step(Affine.IDENTITY, Rgba.WHITE), step -> step.then(this))
                    .limit(count)
                    .toList();
        }
    }

    /** A step, fitted to the level of the pyramid that it reads. */
    private record Copy(int level, Affine mapping, Rgba tint) {}

    private final List<Sampler> samplers;
    private final Channels read;
    private final Channels tinted;
    private final RenderContext context;
    private final float[] us = new float[TiledPainter.PIXELS];
    private final float[] vs = new float[TiledPainter.PIXELS];
    private final float[][] layer;
    private final float[][] readRows;

    private RepeatedCopies(List<Supplier<Sampler>> levels, Channels tinted, RenderContext context) {
        samplers = levels.stream().map(Supplier::get).toList();
        read = samplers.get(0).channels();
        this.tinted = tinted;
        this.context = context;
        layer = new float[tinted.colors() + 1][TiledPainter.PIXELS];
        readRows = read.isColor() ? layer : new float[][] {layer[0], layer[tinted.colors()]};
    }

    /** Lays each copy over those before it; without a mode, they are averaged. */
    public static Texture draw(RemapSource source, List<Step> steps, Optional<BlendMode> mode, RenderContext context) {
        boolean shrinks =
                source.filter() == Sampler.Filter.BILINEAR && steps.stream().anyMatch(step -> shrinkOf(step) > 1.25f);
        Pyramid pyramid = shrinks ? Pyramid.of(source.texture(), context.workers()) : Pyramid.flat(source.texture());
        List<Supplier<Sampler>> levels = pyramid.levels().stream()
                .map(level -> source.with(level).samplers(context, TiledPainter.PIXELS))
                .toList();
        List<Copy> copies = steps.stream().map(step -> fit(step, pyramid)).toList();
        Channels tinted = steps.stream().map(step -> step.tint.channels()).reduce(source.channels(), Channels::union);
        Channels result = mode.isPresent() ? Compositor.channelsOf(source.channels(), tinted) : tinted;
        return TiledPainter.paint(result, context, () -> {
            RepeatedCopies painter = new RepeatedCopies(levels, tinted, context);
            return mode.map(blend -> painter.layering(copies, new Compositor(blend, result, TiledPainter.PIXELS)))
                    .orElseGet(() -> painter.averaging(copies));
        });
    }

    private static float shrinkOf(Step step) {
        return Math.max(step.mapping.footprint().x(), step.mapping.footprint().y());
    }

    private static Copy fit(Step step, Pyramid pyramid) {
        int level = pyramid.levelFor(shrinkOf(step));
        List<Texture> levels = pyramid.levels();
        return new Copy(
                level,
                step.mapping.resized(levels.get(0).size(), levels.get(level).size()),
                step.tint);
    }

    private TiledPainter.Painter layering(List<Copy> copies, Compositor compositor) {
        return (xs, ys, planes) -> {
            read(copies.get(0), xs, ys);
            for (int plane = 0; plane < planes.length; plane++) {
                RowMath.copy(planes[plane], layer[plane]);
            }
            for (int i = 1; i < copies.size(); i++) {
                read(copies.get(i), xs, ys);
                compositor.over(planes, layer, layer[tinted.colors()]);
            }
        };
    }

    private TiledPainter.Painter averaging(List<Copy> copies) {
        return (xs, ys, planes) -> {
            WeightedMean.start(planes);
            for (int i = 0; i < copies.size(); i++) {
                read(copies.get(i), xs, ys);
                WeightedMean.add(planes, layer, 1f / copies.size(), tinted);
            }
            WeightedMean.finish(planes, tinted);
        };
    }

    /** Fills the layer, which always ends with a row of alpha. */
    private void read(Copy copy, float[] xs, float[] ys) {
        context.workers().checkCancelled();
        copy.mapping.map(xs, ys, us, vs);
        samplers.get(copy.level).read(us, vs, TiledPainter.PIXELS, readRows);
        if (read == tinted && read.hasAlpha() && copy.tint.equals(Rgba.WHITE)) {
            return;
        }
        float[] alpha = layer[tinted.colors()];
        if (read.hasAlpha()) {
            RowMath.scale(alpha, alpha, copy.tint.alpha(), 0);
        } else {
            Arrays.fill(alpha, copy.tint.alpha());
        }
        // Backwards, because a grey source is in the first row.
        for (int plane = tinted.colors() - 1; plane >= 0; plane--) {
            RowMath.scale(layer[plane], layer[read.isColor() ? plane : 0], copy.tint.in(tinted, plane), 0);
        }
    }
}
