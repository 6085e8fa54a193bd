package patina.node.form;

import java.util.List;
import java.util.function.Supplier;
import patina.node.Args;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Computes rows of 15-bit samples straight from the inputs' planes, where a {@link RowOperation}'s floats would cost
 * too much. The function does its own reading and rounding.
 *
 * @param channels the channels to compute. If they have no alpha, the result shares that of the first source.
 * @param functions makes a function for each thread, which can therefore own scratch rows
 */
public record SampleOperation(Channels channels, List<PixelSource> sources, Supplier<SampleFunction> functions)
        implements PixelOperation {
    /** Computes one row. */
    @FunctionalInterface
    public interface SampleFunction {
        /** Fills all of row {@code y} of the result from that row of the sources, which have their own channels. */
        void apply(List<Texture> sources, int y, Texture result);
    }

    @Override
    public Texture apply(Args args, RenderContext context) {
        List<Texture> textures =
                sources.stream().map(source -> source.texture(args, context)).toList();
        Texture result = context.uncleared(channels);
        context.forEachRow(() -> {
            SampleFunction function = functions.get();
            return y -> function.apply(textures, y, result);
        });
        return channels.hasAlpha() ? result : result.withAlphaOf(textures.get(0));
    }
}
