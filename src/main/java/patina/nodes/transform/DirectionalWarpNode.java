package patina.nodes.transform;

import java.util.Optional;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Displacement;
import patina.math.Approx;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.SamplingParams;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Displacement in one direction, by a map's brightness. */
final class DirectionalWarpNode extends ResamplingNode {
    private final Input amount = input(
            "amount",
            "How far each pixel moves. A random value per brick gives every brick its own part of the picture.");
    private final Input direction = optionalInput("direction", "Adds to the angle: white is a whole turn.");
    private final Param<Float> distance = real(
            "distance",
            0.1f,
            length(-16, 16).slider(0, 1),
            "How much further the picture moves where the amount is white than where it is black.");
    private final Param<Float> angle = real("angle", 0, degrees(), "The direction: 0 is to the right, 90 downwards.");
    private final Param<Float> neutral = real("neutral", 0.5f, range(0, 1), "The amount at which nothing moves.");
    private final SamplingParams sampling = sampling();
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    DirectionalWarpNode() {
        super("directional-warp", "Slides a picture one way, as far as a map is bright.");
        alsoCalled("Directional Warp", "Displace", "Offset by map");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Texture amounts = masks.get(amount, args, context);
        Optional<Texture> directions = masks.find(direction, args, context);
        float reach = -context.pixels(args.get(distance));
        float rest = -reach * args.get(neutral);
        float turns = args.get(angle) / 360;
        Affine turn = Affine.turn(args.get(angle));
        Displacement.Offsets offsets = (y, right, down) -> {
            context.readGrey(amounts, y, right);
            RowMath.scale(right, right, reach, rest);
            if (directions.isEmpty()) {
                RowMath.scale(down, right, (float) turn.vx(), 0);
                RowMath.scale(right, right, (float) turn.ux(), 0);
                return;
            }
            context.readGrey(directions.get(), y, down);
            for (int x = 0; x < right.length; x++) {
                float heading = turns + down[x];
                down[x] = right[x] * Approx.sin(heading);
                right[x] *= Approx.cos(heading);
            }
        };
        return new Resampling.Displaced(sampling.get(args), () -> offsets);
    }
}
