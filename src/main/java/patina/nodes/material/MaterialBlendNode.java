package patina.nodes.material;

import patina.node.ExpandedNode;
import patina.node.Input;
import patina.node.Output;
import patina.node.Param;
import patina.node.WireKind;

/** Lays one material over another. */
public final class MaterialBlendNode extends ExpandedNode {
    public static final MaterialBlendNode TYPE = new MaterialBlendNode();

    public enum Mode {
        MASK,
        HEIGHT
    }

    public final Input base = input("base", "The material below.");
    public final Input layer = input("layer", "The material on top.");
    public final Input mask = optionalInput("mask", "The layer shows only where this is bright, in either mode.");
    public final Param<Mode> mode =
            choice("mode", Mode.MASK, "Mask shows the layer wherever the mask allows, Height only where it is higher.");
    public final Param<Float> offset = real(
                    "offset", 0, range(-1, 1), "Raises the layer by this share of the greater depth, to cover more.")
            .when(mode, Mode.HEIGHT);
    public final Param<Float> softness = real(
                    "softness",
                    0.05f,
                    range(0, 1),
                    "The difference in height over which the two mix, as a share of the greater depth.")
            .when(mode, Mode.HEIGHT);

    private MaterialBlendNode() {
        super(
                "material-blend",
                "Lays one material over another, through a mask or by height, as mud fills the joints of a wall.");
        alsoCalled("Mix Materials", "Layer Materials");
        output("material", "The two materials, mixed. It has every map that either has.");
        output("mask", "White where the layer shows.");
    }

    @Override
    public WireKind takes(Input input) {
        return input.equals(mask) ? WireKind.PICTURE : WireKind.MATERIAL;
    }

    @Override
    public WireKind gives(Output output) {
        return output.equals(outputs().get(0)) ? WireKind.MATERIAL : WireKind.PICTURE;
    }
}
