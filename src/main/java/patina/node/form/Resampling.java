package patina.node.form;

import java.util.function.Function;
import java.util.function.Supplier;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Displacement;
import patina.algorithm.resample.Jacobians;
import patina.algorithm.resample.Mapping;
import patina.algorithm.resample.NormalTurn;
import patina.algorithm.resample.Remap;
import patina.algorithm.resample.RemapSource;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** The work of a {@link ResamplingNode}: a mapping from pixels of the result to places in the source. */
public sealed interface Resampling {
    Sampling sampling();

    /** Moves a picture of the context's size, and turns its normals if it holds any. */
    default Texture apply(Texture picture, RenderContext context) {
        Texture moved = move(picture, context);
        return NormalTurn.applies(sampling().vectors(), picture)
                ? turn(moved, sampling().turn(picture), context)
                : moved;
    }

    /** The first half of {@link #apply}, which treats every picture as colours. */
    Texture move(Texture picture, RenderContext context);

    /** The second half of {@link #apply}, for a normal map. */
    Texture turn(Texture moved, NormalTurn normals, RenderContext context);

    /** One matrix for the whole picture. */
    record Linear(Sampling sampling, Affine mapping) implements Resampling {
        @Override
        public Texture move(Texture picture, RenderContext context) {
            return Remap.affine(sampling.source(picture), mapping, context);
        }

        @Override
        public Texture turn(Texture moved, NormalTurn normals, RenderContext context) {
            return Jacobians.turnMapped(moved, normals, () -> mapping, context);
        }
    }

    /**
     * A function of the position.
     *
     * @param footprint how many source pixels one pixel of the result covers. It is averaged down by this first.
     * @param mappings makes a mapping for each thread, into a source that has been averaged down to the given size
     */
    record Curved(Sampling sampling, Axes<Float> footprint, Function<Size, Mapping> mappings) implements Resampling {
        /** Reads the source at its full size. */
        public Curved(Sampling sampling, Supplier<Mapping> mappings) {
            this(sampling, Axes.both(1f), size -> mappings.get());
        }

        @Override
        public Texture move(Texture picture, RenderContext context) {
            RemapSource source = sampling.source(picture).shrunk(footprint, context);
            return Remap.curved(source, () -> mappings.apply(source.texture().size()), context);
        }

        @Override
        public Texture turn(Texture moved, NormalTurn normals, RenderContext context) {
            return Jacobians.turnMapped(moved, normals, () -> mappings.apply(context.size()), context);
        }
    }

    /** An offset for each pixel, usually from another input. Each thread gets its own {@code offsets}. */
    record Displaced(Sampling sampling, Supplier<Displacement.Offsets> offsets) implements Resampling {
        @Override
        public Texture move(Texture picture, RenderContext context) {
            return Displacement.apply(sampling.source(picture), offsets, context);
        }

        @Override
        public Texture turn(Texture moved, NormalTurn normals, RenderContext context) {
            return Jacobians.turnDisplaced(moved, normals, offsets, context);
        }
    }
}
