package patina.nodes.color;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patina.algorithm.color.ColorRows;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.RowOperation;
import patina.node.form.ToneOperation;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;

/** Turns a colour picture grey, by one of several measures of brightness. */
final class GreyscaleNode extends PixelNode {
    enum Method {
        LUMA,
        AVERAGE,
        LIGHTNESS,
        MAX,
        MIN,
        WEIGHTS
    }

    private final Input image = input("image", "The picture to turn grey.");
    private final Param<Method> method = choice(
            "method",
            Method.LUMA,
            "Luma follows the eye; lightness is halfway between a pixel's maximum and minimum channel.");
    private final List<Param<Float>> weights = Stream.of("red", "green", "blue")
            .map(name -> real(name, 1f / 3, range(-4, 4).slider(-1, 2), "How much " + name + " counts.")
                    .when(method, Method.WEIGHTS))
            .toList();

    GreyscaleNode() {
        super("greyscale", Category.COLOR, "Turns colour into grey.");
        alsoCalled("Grayscale Conversion", "Gray", "Desaturate", "Luminance");
    }

    static void luma(float[] luma, float[][] rgb) {
        ColorRows.weigh(luma, rgb, Rgba.luma(1, 0, 0), Rgba.luma(0, 1, 0), Rgba.luma(0, 0, 1));
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Channels given = args.get(image).channels();
        Method chosen = args.get(method);
        if (!given.isColor() && chosen != Method.WEIGHTS) {
            return new ToneOperation(image, given, Map.of());
        }
        List<Float> custom = weights.stream().map(args::get).toList();
        return RowOperation.converting(image, Channels.RGB, Channels.GREY, () -> {
            float[] lowest = new float[context.width()];
            return (rows, sources) -> {
                float[] row = rows[0];
                float[][] rgb = sources[0];
                switch (chosen) {
                    case LUMA -> luma(row, rgb);
                    case AVERAGE -> ColorRows.weigh(row, rgb, 1f / 3, 1f / 3, 1f / 3);
                    case WEIGHTS -> ColorRows.weigh(row, rgb, custom.get(0), custom.get(1), custom.get(2));
                    case MAX -> ColorRows.highest(row, rgb);
                    case MIN -> ColorRows.lowest(row, rgb);
                    case LIGHTNESS -> {
                        ColorRows.highest(row, rgb);
                        ColorRows.lowest(lowest, rgb);
                        RowMath.add(row, lowest, 1);
                        RowMath.scale(row, row, 0.5f, 0);
                    }
                }
            };
        });
    }
}
