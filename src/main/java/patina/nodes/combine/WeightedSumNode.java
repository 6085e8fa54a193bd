package patina.nodes.combine;

import java.util.List;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Remap;
import patina.algorithm.resample.RemapSource;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Samples;
import patina.texture.Texture;

/** A sum of weighted, shifted pictures. */
final class WeightedSumNode extends WholeImageNode {
    private record Term(Input input, Param<Float> weight, Param<Axes<Float>> shift) {}

    private final List<Term> terms = List.of(
            term(input("a", "The first picture. The result has its alpha, shifted with it.")),
            term(optionalInput("b", "The second picture.")),
            term(optionalInput("c", "The third picture.")),
            term(optionalInput("d", "The fourth picture.")));
    private final Param<Rgba> constant = color("color", Rgba.BLACK, "A colour to add to the sum.");
    private final Param<Boolean> normalize =
            toggle("normalize", true, "Divides the weights by their sum, unless that is zero, to make a mean.");

    WeightedSumNode() {
        super(
                "weighted-sum",
                Category.COMBINE,
                "Adds up to four pictures, each with a weight and an offset, and clips only the total.");
        alsoCalled("LinearCombine", "Average", "Mix noises");
    }

    private Term term(Input input) {
        String name = input.name();
        return new Term(
                input,
                real(name + "-weight", 1, range(-64, 64).slider(-1, 2), "How much " + name + " counts."),
                realPerAxis(
                        name + "-offset",
                        Axes.both(0f),
                        position().slider(-0.5f, 0.5f),
                        "Moves " + name + " right and down, round the edges."));
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        List<Term> used = terms.stream()
                .filter(term -> term.input.required() || args.find(term.input).isPresent())
                .toList();
        List<Texture> pictures =
                used.stream().map(term -> shifted(args, term, context)).toList();
        float total = used.stream().map(term -> args.get(term.weight)).reduce(0f, Float::sum);
        float divisor = args.get(normalize) && Math.abs(total) > Samples.STEP ? total : 1;
        List<Float> weights =
                used.stream().map(term -> args.get(term.weight) / divisor).toList();
        Rgba addend = args.get(constant);
        Channels all = pictures.stream().map(Texture::channels).reduce(addend.channels(), Channels::union);
        Channels channels = Channels.of(all.isColor(), false);
        Texture sum = context.paint(channels, () -> {
            float[] part = new float[context.width()];
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    for (int i = 0; i < pictures.size(); i++) {
                        context.workers()
                                .rows()
                                .unpack(pictures.get(i).colorPlane(plane), y * part.length, part, 0, part.length);
                        if (i == 0) {
                            RowMath.scale(rows[plane], part, weights.get(0), addend.in(channels, plane));
                        } else {
                            RowMath.add(rows[plane], part, weights.get(i));
                        }
                    }
                }
            };
        });
        return sum.withAlphaOf(pictures.get(0));
    }

    private static Texture shifted(Args args, Term term, RenderContext context) {
        Axes<Float> shift = args.get(term.shift);
        Affine mapping = Affine.shift(-shift.x() * context.width(), -shift.y() * context.height());
        return Remap.affine(
                new RemapSource(args.get(term.input), Edges.WRAP, Sampler.Filter.BILINEAR), mapping, context);
    }
}
