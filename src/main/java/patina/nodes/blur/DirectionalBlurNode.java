package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.box.Streak;
import patina.algorithm.blur.box.StreakBlur;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Blurs along a line at any angle. */
final class DirectionalBlurNode extends BlurNode implements ShowsKernel {
    private final Param<Float> length =
            real("length", 0.05f, length(0, 1).slider(0, 0.25f), "The length of a streak, from end to end.");
    private final Param<Float> angle = real("angle", 0, degrees(), "The direction of the streaks. 0 is horizontal.");
    private final Param<Integer> passes = integer(
            "passes", 1, range(1, 4), "1 gives even streaks with sharp ends. More make them fade towards the ends.");
    private final Common common = common(BlurOptions.Space.DATA);

    DirectionalBlurNode() {
        super("directional-blur", "Smears the picture along one direction, like motion or brushed metal.");
        alsoCalled("Motion Blur", "Anisotropic Blur", "Streak");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return StreakBlur.apply(common.source(args, context), streak(args, context));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        Streak streak = streak(args, context);
        float[] taps = streak.box().kernel();
        int reach = taps.length / 2 * 9 / 8;
        float thickness = KernelPictures.stride(reach);
        return KernelPictures.sampled(reach, (dx, dy) -> {
            int along = streak.steep() ? dy : dx;
            float aside = (float) Math.abs((streak.steep() ? dx : dy) - along * streak.slant());
            return KernelPictures.tap(taps, along) * Math.max(0, 1 - aside / thickness);
        });
    }

    private Streak streak(Args args, RenderContext context) {
        return Streak.of(context.pixels(args.get(length)), args.get(angle), args.get(passes));
    }
}
