package patina.node.form;

import java.util.List;
import java.util.Map;
import patina.algorithm.color.Planes;
import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.Input;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Looks each plane of one input up in a table of its own. Planes without a table are shared, not copied.
 *
 * @param channels the result's channels, which include the input's
 * @param tables by the index of the plane in the result
 */
public record ToneOperation(Input input, Channels channels, Map<Integer, ToneTable> tables) implements PixelOperation {
    @Override
    public Texture apply(Args args, RenderContext context) {
        return apply(args.get(input), context);
    }

    /** Runs over a picture that stands in for the input. */
    public Texture apply(Texture picture, RenderContext context) {
        Texture source = Planes.widen(picture, channels, context);
        if (tables.isEmpty()) {
            return source;
        }
        List<Integer> chosen = List.copyOf(tables.keySet());
        Texture changed = ToneTable.apply(
                chosen.stream().map(tables::get).toList(),
                chosen.stream().map(source::plane).toList(),
                context);
        short[][] planes = source.planes().toArray(short[][]::new);
        for (int i = 0; i < chosen.size(); i++) {
            planes[chosen.get(i)] = changed.plane(i);
        }
        return Texture.of(source.size(), planes);
    }
}
