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
import patina.texture.Vectors;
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

        /** This step with only the alpha of its tint, for a picture that holds no colours. */
        public Step untinted() {
            return new Step(mapping, new Rgba(1, 1, 1, tint.alpha()));
        }

        /** This step taken no times, once, twice and so on. */
        public List<Step> powers(int count) {
            return Stream.iterate(new Step(Affine.IDENTITY, Rgba.WHITE), step -> step.then(this))
                    .limit(count)
                    .toList();
        }
    }

    /** A step, fitted to the level of the pyramid that it reads. */
    private record Copy(int level, Affine mapping, Step step) {}

    private final List<Sampler> samplers;
    private final List<Copy> copies;
    private final Optional<NormalTurn> normals;
    private final Channels read;
    private final Channels tinted;
    private final RenderContext context;
    private final float[] us = new float[TiledPainter.PIXELS];
    private final float[] vs = new float[TiledPainter.PIXELS];
    private final float[][] layer;
    private final float[][] readRows;

    private RepeatedCopies(
            List<Supplier<Sampler>> levels,
            List<Copy> copies,
            Optional<NormalTurn> normals,
            Channels tinted,
            RenderContext context) {
        samplers = levels.stream().map(Supplier::get).toList();
        this.copies = copies;
        this.normals = normals;
        read = samplers.get(0).channels();
        this.tinted = tinted;
        this.context = context;
        layer = new float[tinted.colors() + 1][TiledPainter.PIXELS];
        readRows = read.isColor() ? layer : new float[][] {layer[0], layer[tinted.colors()]};
    }

    /** A picture and the steps that make its copies. */
    public record Series(RemapSource source, List<Step> steps, Vectors vectors) {
        private Channels tinted() {
            return steps.stream().map(step -> step.tint.channels()).reduce(source.channels(), Channels::union);
        }

        private Supplier<RepeatedCopies> prepare(RenderContext context) {
            Texture picture = source.texture();
            boolean shrinks = source.filter() == Sampler.Filter.BILINEAR
                    && steps.stream().anyMatch(step -> shrinkOf(step) > 1.25f);
            Pyramid pyramid = shrinks ? Pyramid.of(picture, context.workers()) : Pyramid.flat(picture);
            List<Supplier<Sampler>> levels = pyramid.levels().stream()
                    .map(level -> source.with(level).samplers(context, TiledPainter.PIXELS))
                    .toList();
            List<Copy> copies = steps.stream().map(step -> fit(step, pyramid)).toList();
            Optional<NormalTurn> normals = Optional.of(new NormalTurn(vectors, source.outside(), picture.size()))
                    .filter(any -> NormalTurn.applies(vectors, picture));
            return () -> new RepeatedCopies(levels, copies, normals, tinted(), context);
        }
    }

    /** Lays each copy over those before it; without a mode, they are averaged. */
    public static Texture draw(Series series, Optional<BlendMode> mode, RenderContext context) {
        Supplier<RepeatedCopies> painters = series.prepare(context);
        Channels result =
                mode.isPresent() ? Compositor.channelsOf(series.source.channels(), series.tinted()) : series.tinted();
        return TiledPainter.paint(result, context, () -> {
            RepeatedCopies painter = painters.get();
            return mode.map(blend -> painter.layering(new Compositor(blend, result, TiledPainter.PIXELS)))
                    .orElseGet(painter::averaging);
        });
    }

    /** Shows, at each pixel, the copy whose grey {@code heights} are highest there, or lowest. */
    public static Texture drawByHeight(Series series, Series heights, boolean highest, RenderContext context) {
        Supplier<RepeatedCopies> painters = series.prepare(context);
        Supplier<RepeatedCopies> guides = heights.prepare(context);
        Channels result = Compositor.channelsOf(series.source.channels(), series.tinted());
        return TiledPainter.paint(
                result,
                context,
                () -> painters.get()
                        .choosing(
                                guides.get(),
                                highest ? 1 : -1,
                                new Compositor(BlendMode.NORMAL, result, TiledPainter.PIXELS)));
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
                step);
    }

    private TiledPainter.Painter layering(Compositor compositor) {
        return (xs, ys, planes) -> {
            read(copies.get(0), xs, ys);
            RowMath.copy(planes, layer);
            for (int i = 1; i < copies.size(); i++) {
                read(copies.get(i), xs, ys);
                compositor.over(planes, layer, layer[tinted.colors()]);
            }
        };
    }

    private TiledPainter.Painter choosing(RepeatedCopies heights, float sign, Compositor compositor) {
        float[] best = new float[TiledPainter.PIXELS];
        float[] cover = layer[tinted.colors()];
        return (xs, ys, planes) -> {
            Arrays.fill(best, 0);
            for (int copy = 0; copy < copies.size(); copy++) {
                read(copies.get(copy), xs, ys);
                heights.read(heights.copies.get(copy), xs, ys);
                for (int i = 0; i < best.length; i++) {
                    // From 0 for the least favoured height, so that where nothing shows yet, any copy wins.
                    float rank = 0.5f + sign * (heights.layer[0][i] - 0.5f);
                    cover[i] = rank >= best[i] || copy == 0 ? cover[i] : 0;
                    best[i] += (rank - best[i]) * cover[i];
                }
                if (copy == 0) {
                    RowMath.copy(planes, layer);
                } else {
                    compositor.over(planes, layer, cover);
                }
            }
        };
    }

    private TiledPainter.Painter averaging() {
        return (xs, ys, planes) -> {
            RowMath.clear(planes);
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
        if (normals.isPresent()) {
            copy.step.mapping.map(xs, ys, us, vs);
            normals.get().apply(layer, us, vs, copy.step.mapping);
        }
        if (read == tinted && read.hasAlpha() && copy.step.tint.equals(Rgba.WHITE)) {
            return;
        }
        float[] alpha = layer[tinted.colors()];
        if (read.hasAlpha()) {
            RowMath.scale(alpha, alpha, copy.step.tint.alpha(), 0);
        } else {
            Arrays.fill(alpha, copy.step.tint.alpha());
        }
        // Backwards, because a grey source is in the first row.
        for (int plane = tinted.colors() - 1; plane >= 0; plane--) {
            RowMath.scale(layer[plane], layer[read.isColor() ? plane : 0], copy.step.tint.in(tinted, plane), 0);
        }
    }
}
