package patina.nodes.color;

import java.util.List;
import patina.algorithm.color.GradientSum;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.PixelSource;
import patina.node.form.SampleOperation;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.RenderContext;

/** Colours three packed masks: it looks each channel up in a gradient of its own, and adds the results. */
final class ColorRemapNode extends PixelNode {

    private final Input image = input("image", "A picture, or three masks packed as red, green and blue.");
    private final List<Param<ColorGradient>> gradients =
            List.of(channel("red", 0xb8502a), channel("green", 0x3f8a3a), channel("blue", 0x08259b));

    ColorRemapNode() {
        super(
                "color-remap",
                Category.COLOR,
                "Looks red, green and blue up in a gradient each, and adds the three colours.");
        alsoCalled("ColorRemap", "Splat map");
    }

    private Param<ColorGradient> channel(String name, int color) {
        return gradient(name, ColorGradient.evenly(0, color), "What the " + name + " channel adds. Alpha is not used.");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        List<ColorGradient> chosen = gradients.stream().map(args::get).toList();
        Channels channels = Channels.of(
                chosen.stream().anyMatch(gradient -> gradient.channels().isColor()), false);
        GradientSum sum = new GradientSum(chosen, channels, context);
        return new SampleOperation(channels, List.of(PixelSource.of(image, Channels.RGB)), () -> {
            long[] sums = new long[context.width()];
            return (sources, y, result) -> sum.fillRow(sources.get(0), y, sums, result);
        });
    }
}
