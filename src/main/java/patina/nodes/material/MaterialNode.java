package patina.nodes.material;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import patina.algorithm.surface.Heights;
import patina.node.ExpandedNode;
import patina.node.Input;
import patina.node.Names;
import patina.node.Output;
import patina.node.Param;
import patina.node.WireKind;
import patina.nodes.graph.Role;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.NormalConvention;

/** Puts maps on one wire. */
public final class MaterialNode extends ExpandedNode {
    public static final MaterialNode TYPE = new MaterialNode();

    public final Param<Float> depth = real(
            "depth",
            Heights.RELIEF,
            length(0, 1).slider(0, 0.1f),
            "How far the height's white stands above its black. A base brings its own depth.");
    public final Param<NormalConvention> convention =
            choice("convention", NormalConvention.OPENGL, "Which way the green of the wired normal map points.");
    public final Param<Axes<Edge>> edge = choicePerAxis(
            "edge", Edge.WRAP, "What the derived normal and occlusion see beyond the height's edges. Border is black.");

    public final Input base;

    private final Map<Role, Input> maps = new EnumMap<>(Role.class);

    private MaterialNode() {
        super(
                "material",
                "Puts the maps of a material on one wire. From a height, it derives a missing normal and occlusion.");
        alsoCalled("Base Material", "PBR", "Bundle");
        Role.MAPS.forEach(role -> maps.put(role, optionalInput(Names.of(role), role.help())));
        base = optionalInput("base", "A material to change. It gives the depth, and the maps that are not wired.");
        output("material", "The material, with the maps that are wired or derived.");
    }

    public Input inputFor(Role role) {
        return Objects.requireNonNull(maps.get(role));
    }

    @Override
    public WireKind takes(Input input) {
        return input.equals(base) ? WireKind.MATERIAL : WireKind.PICTURE;
    }

    @Override
    public WireKind gives(Output output) {
        return WireKind.MATERIAL;
    }
}
