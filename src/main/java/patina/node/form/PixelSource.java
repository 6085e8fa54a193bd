package patina.node.form;

import java.util.ArrayList;
import java.util.List;
import patina.node.Args;
import patina.node.Input;
import patina.node.Masks;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * An input of a {@link PixelOperation}, and the channels to read it as.
 *
 * @param overBlack whether what is transparent counts as black
 */
public record PixelSource(Input input, Channels channels, boolean overBlack) {
    public static PixelSource of(Input input, Channels channels) {
        return new PixelSource(input, channels, false);
    }

    /** The given sources, followed by an optional mask if it is connected. */
    public static List<PixelSource> withMask(Input mask, Masks masks, Args args, PixelSource... sources) {
        List<PixelSource> all = new ArrayList<>(List.of(sources));
        if (args.find(mask).isPresent()) {
            all.add(new PixelSource(mask, Channels.GREY, args.has(masks.clearIsBlack())));
        }
        return all;
    }

    Texture texture(Args args, RenderContext context) {
        Texture texture = args.get(input);
        return overBlack && texture.channels().hasAlpha() ? context.greyOverBlack(texture) : texture;
    }
}
