package patina.nodes.transform;

import java.util.List;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Resampling;
import patina.texture.RenderContext;
import patina.texture.Size;

/** A magnifying or pinching lens. */
final class BulgeNode extends SpotWarpNode implements ShowsHandles {
    private final Param<Float> amount = real(
            "amount", 1, range(-1, 16).slider(-1, 4), "1 doubles the size at the centre; below 0 pinches it instead.");
    private final Spot spot = spot();

    BulgeNode() {
        super("bulge", "Swells or pinches the picture round a point.");
        alsoCalled("Spherize", "Pinch", "Fisheye", "Magnify");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        float strength = args.get(amount);
        return spot.resampling(
                args,
                (xs, ys) -> {
                    for (int i = 0; i < xs.length; i++) {
                        float depth = 1 - xs[i] * xs[i] - ys[i] * ys[i];
                        if (depth > 0) {
                            float swell = strength * depth * depth;
                            float factor = swell > 0 ? 1 / (1 + swell) : 1 - swell;
                            xs[i] *= factor;
                            ys[i] *= factor;
                        }
                    }
                },
                context);
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return spot.handles(values, size);
    }
}
