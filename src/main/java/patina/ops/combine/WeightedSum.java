package patina.ops.combine;

import java.util.Arrays;
import java.util.List;
import patina.filter.remap.Affine;
import patina.filter.remap.Remap;
import patina.filter.remap.RemapSource;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Samples;
import patina.texture.Texture;

/** A sum of weighted, shifted pictures. */
final class WeightedSum extends Operator {
    private record Term(Input input, Param<Float> weight, Param<Axes<Float>> shift) {}

    private final List<Term> terms = List.of(
            term(input("a", "The first picture. The result has its alpha, shifted with it.")),
            term(optionalInput("b", "The second picture.")),
            term(optionalInput("c", "The third picture.")),
            term(optionalInput("d", "The fourth picture.")));
    private final Param<Rgba> constant = color("color", Rgba.BLACK, "A colour to add to the sum.");
    private final Param<Boolean> normalize =
            toggle("normalize", true, "Divides the weights by their sum, unless that is zero, to make a mean.");

    WeightedSum() {
        super(
                "weighted-sum",
                Category.COMBINE,
                "Adds up to four pictures, each with a weight and an offset, and clips only the total.",
                "LinearCombine",
                "Average",
                "Mix noises");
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
    public Texture render(Args args, Frame frame) {
        List<Term> used = terms.stream()
                .filter(term -> term.input.required() || args.find(term.input).isPresent())
                .toList();
        List<Texture> pictures =
                used.stream().map(term -> shifted(args, term, frame)).toList();
        float total = used.stream().map(term -> args.get(term.weight)).reduce(0f, Float::sum);
        float divisor = args.get(normalize) && Math.abs(total) > Samples.STEP ? total : 1;
        List<Float> weights =
                used.stream().map(term -> args.get(term.weight) / divisor).toList();
        Rgba addend = args.get(constant);
        Channels all = pictures.stream().map(Texture::channels).reduce(addend.channels(), Channels::union);
        Channels channels = Channels.of(all.isColor(), false);
        Texture sum = frame.paint(channels, () -> {
            float[] part = new float[frame.width()];
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    Arrays.fill(rows[plane], addend.in(channels, plane));
                    for (int i = 0; i < pictures.size(); i++) {
                        frame.workers()
                                .rows()
                                .unpack(pictures.get(i).colorPlane(plane), y * part.length, part, 0, part.length);
                        RowMath.add(rows[plane], part, weights.get(i));
                    }
                }
            };
        });
        return sum.withAlphaOf(pictures.get(0));
    }

    private static Texture shifted(Args args, Term term, Frame frame) {
        Axes<Float> shift = args.get(term.shift);
        Affine mapping = Affine.shift(-shift.x() * frame.width(), -shift.y() * frame.height());
        return Remap.affine(
                new RemapSource(args.get(term.input), Outside.WRAP, Sampler.Filter.BILINEAR), mapping, frame);
    }
}
