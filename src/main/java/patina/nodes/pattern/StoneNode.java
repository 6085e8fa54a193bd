package patina.nodes.pattern;

import java.util.function.Supplier;
import patina.algorithm.pattern.Stone;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.RenderContext;

/** One stone, to be stamped. */
final class StoneNode extends GeneratorNode {
    private final Param<Float> size = real("size", 0.95f, range(0.05f, 1), "Its length, as a share of the picture.");
    private final Param<Float> width = real("width", 0.75f, range(0.1f, 1), "Its width, as a share of its length.");
    private final Param<Integer> sides = integer("sides", 7, range(3, 24).slider(3, 12), "Sides of its outline.");
    private final Param<Integer> facets = integer("facets", 12, range(1, 64).slider(1, 32), "Flat faces on its top.");
    private final Param<Float> roundness = real(
                    "roundness", 0.5f, range(0, 1), "Wears its corners and ridges down, from broken rock to a pebble.")
            .start("Broken", 0f)
            .start("Worn", 0.4f)
            .start("Pebble", 0.85f);
    private final Param<Float> flatness = real("flatness", 0.2f, range(0, 1), "Levels its top, into a slab.");
    private final Param<Float> bumps = real("bumps", 0.4f, range(0, 1), "Dents and swells its faces and its outline.");
    private final Param<Float> variation =
            real("variation", 0.5f, range(0, 1), "How much its width and roundness differ from seed to seed.");
    private final Param<Integer> seed = seed();

    StoneNode() {
        super("stone", Category.PATTERN, "One faceted or worn stone, different for each seed.");
        alsoCalled("Rock", "Pebble", "Gravel", "Boulder");
        output("height", "The stone's relief, on black.");
        output("mask", "White on the stone.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Stone.Style style = new Stone.Style(
                args.get(size),
                args.get(width),
                args.get(sides),
                args.get(facets),
                args.get(roundness),
                args.get(flatness),
                args.get(bumps),
                args.get(variation));
        return new Stone(style, args.seed(seed), context)::painter;
    }
}
