package patina.node.form;

import java.util.List;
import java.util.function.Supplier;
import patina.node.Args;
import patina.node.Input;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Computes rows of floats from the same rows of some inputs. The result is clamped to 0..1 and rounded.
 *
 * @param channels the channels to compute. If they have no alpha, the result shares that of the first source.
 * @param inPlace whether the first source is read straight into the result's rows, which saves a copy
 * @param functions makes a function for each thread, which can therefore own scratch rows
 */
public record RowOperation(
        Channels channels, List<PixelSource> sources, boolean inPlace, Supplier<RowFunction> functions)
        implements PixelOperation {
    /** Computes one row. */
    @FunctionalInterface
    public interface RowFunction {
        /** Fills {@code rows}, one for each plane. {@code sources} is indexed by source, then by plane. */
        void apply(float[][] rows, float[][][] sources);
    }

    /** Changes the colours of an input in place, and keeps its alpha. */
    public static RowOperation onColors(Input input, Args args, Supplier<RowFunction> functions) {
        Channels colors = args.get(input).withoutAlpha().channels();
        return new RowOperation(colors, List.of(PixelSource.of(input, colors)), true, functions);
    }

    /** Reads one input as {@code from}, and computes {@code to} from it. */
    public static RowOperation converting(Input input, Channels from, Channels to, Supplier<RowFunction> functions) {
        return new RowOperation(to, List.of(PixelSource.of(input, from)), false, functions);
    }

    @Override
    public Texture apply(Args args, RenderContext context) {
        List<Texture> textures =
                sources.stream().map(source -> source.texture(args, context)).toList();
        Texture result = context.paint(channels, () -> {
            RowFunction function = functions.get();
            float[][][] read = new float[sources.size()][][];
            for (int i = inPlace ? 1 : 0; i < read.length; i++) {
                read[i] = new float[sources.get(i).channels().count()][context.width()];
            }
            return (y, rows) -> {
                if (inPlace) {
                    read[0] = rows;
                }
                for (int i = 0; i < read.length; i++) {
                    context.read(textures.get(i), y, sources.get(i).channels(), read[i]);
                }
                function.apply(rows, read);
            };
        });
        return channels.hasAlpha() ? result : result.withAlphaOf(textures.get(0));
    }
}
