package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.form.GeneratorNode;
import patina.node.form.PixelNode;
import patina.node.form.ResamplingNode;
import patina.node.form.WholeImageNode;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** Every node has a form, and behaves as code that relies on that form expects. */
final class FormRules {
    private static final Size SIZE = new Size(24, 16);

    private FormRules() {}

    static void hasAForm(BuiltInNode type) {
        assertThat(type)
                .isInstanceOfAny(PixelNode.class, GeneratorNode.class, ResamplingNode.class, WholeImageNode.class);
    }

    /** Work that was planned for other pictures gives the same result, so it cannot have kept their pixels. */
    static void keepsThePromiseOfItsForm(BuiltInNode type) {
        Specimen specimen = Specimen.of(type).wired().fed(Channels.RGBA);
        RenderContext context = new RenderContext(SIZE, NodeRig.WORKERS);
        Extremes.modes(type, specimen.values()).forEach((mode, values) -> {
            Args args = new Args(values, specimen.inputs(SIZE), Environment.NONE);
            if (type instanceof PixelNode node) {
                Texture planned = node.operation(withNoiseOn(type.inputs(), args), context)
                        .apply(args, context);
                assertThat(Pictures.hash(planned)).as(mode).isEqualTo(Pictures.hash(type.render(args, context)));
            } else if (type instanceof ResamplingNode node) {
                Input image = type.findInput("image").orElseThrow();
                Texture moved = node.resampling(withNoiseOn(List.of(image), args), context)
                        .apply(args.get(image), context);
                assertThat(Pictures.hash(moved)).as(mode).isEqualTo(Pictures.hash(type.render(args, context)));
            }
        });
    }

    private static Args withNoiseOn(List<Input> replaced, Args args) {
        Map<Input, Texture> inputs = new HashMap<>(args.inputs());
        replaced.forEach(input -> inputs.put(input, Pictures.random(SIZE.width(), SIZE.height(), Channels.RGBA, 1)));
        return new Args(args.values(), inputs, args.environment());
    }
}
