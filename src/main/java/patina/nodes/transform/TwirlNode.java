package patina.nodes.transform;

import java.util.List;
import patina.algorithm.resample.RadialTable;
import patina.math.Approx;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Resampling;
import patina.texture.RenderContext;
import patina.texture.Size;

/** A swirl. */
final class TwirlNode extends SpotWarpNode implements ShowsHandles {
    private final Param<Float> angle =
            real("angle", 180, degrees(-7200, 7200).slider(-720, 720), "How far the very centre is turned.");
    private final Param<Float> falloff = real(
            "falloff", 2, range(0.1f, 64).slider(0.5f, 8), "Higher values gather the turning nearer to the centre.");
    private final Spot spot = spot();

    TwirlNode() {
        super("twirl", "Swirls the picture round a point.");
        alsoCalled("Swirl", "Vortex", "Twist");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        float turns = -args.get(angle) / 360;
        float exponent = args.get(falloff);
        RadialTable cosines = new RadialTable(square -> Approx.cos(turns * Approx.pow(1 - square, exponent)) - 1);
        RadialTable sines = new RadialTable(square -> Approx.sin(turns * Approx.pow(1 - square, exponent)));
        return spot.resampling(
                args,
                (xs, ys) -> {
                    for (int i = 0; i < xs.length; i++) {
                        float x = xs[i];
                        float y = ys[i];
                        float square = x * x + y * y;
                        if (square < 1) {
                            float cos = cosines.at(square);
                            float sin = sines.at(square);
                            xs[i] += x * cos - y * sin;
                            ys[i] += x * sin + y * cos;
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
