package patina.ops.transform;

import java.util.List;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsHandles;
import patina.op.Values;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;

/** A magnifying or pinching lens. */
final class Bulge extends SpotWarp implements ShowsHandles {
    private final Param<Float> amount = real(
            "amount", 1, range(-1, 16).slider(-1, 4), "1 doubles the size at the centre; below 0 pinches it instead.");
    private final Spot spot = spot();

    Bulge() {
        super("bulge", "Swells or pinches the picture round a point.", "Spherize", "Pinch", "Fisheye", "Magnify");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        float strength = args.get(amount);
        return spot.render(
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
                frame);
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return spot.handles(values, size);
    }
}
