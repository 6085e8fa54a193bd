package patina.node.form;

import java.util.Optional;
import patina.node.Args;
import patina.node.Input;
import patina.node.MovedMap.Kind;
import patina.node.MovesPixels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Reads a material that is laid over something, from the {@link MovesPixels#guides} of one of a node's inputs. */
public record MaterialLayer(Input input, Args args, RenderContext context) {
    public Optional<Texture> guide(Kind kind) {
        return args.find(kind.of(input));
    }

    /** Its height as one plane, which is level if it has none. */
    public Texture height() {
        return guide(Kind.HEIGHT).map(context::greyOverBlack).orElseGet(() -> context.fill(Rgba.grey(0.5f)));
    }

    /** How much it hides what is below: its opacity, or else its colour's alpha. Nothing if it hides everything. */
    public Optional<Texture> cover() {
        return guide(Kind.OPACITY)
                .map(context::greyOverBlack)
                .or(() -> guide(Kind.COLOR).flatMap(MaterialLayer::alphaOf));
    }

    public static Optional<Texture> alphaOf(Texture picture) {
        return picture.channels().hasAlpha()
                ? Optional.of(picture.channel(picture.channels().colors()))
                : Optional.empty();
    }

    /** The map of this run, with the cover as its alpha. As that is the opacity, the opacity map becomes white. */
    public Texture map(Optional<Texture> cover) {
        Texture map = args.get(input);
        return covered(
                switch (args.map().kind()) {
                    case OPACITY -> context.fill(Rgba.WHITE);
                    case HEIGHT -> context.greyOverBlack(map);
                    default -> map;
                },
                cover);
    }

    public static Texture covered(Texture map, Optional<Texture> cover) {
        return cover.map(alpha -> map.withAlpha(alpha.plane(0))).orElseGet(map::withoutAlpha);
    }
}
