package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patina.graph.WireKinds;
import patina.node.BuiltInNode;
import patina.node.ExpandedNode;
import patina.node.Input;
import patina.node.MovedMap;
import patina.node.MovedMap.Kind;
import patina.node.MovesPixels;
import patina.node.PassThroughNode;
import patina.node.Values;
import patina.node.WireKind;
import patina.nodes.combine.SwitchNode;
import patina.nodes.graph.Role;
import patina.nodes.material.MapsNode;
import patina.nodes.material.MaterialBlendNode;
import patina.nodes.material.MaterialNode;
import patina.texture.Vectors;

/** Expands one node that takes or gives a material into plain steps, each of which computes one map. */
final class MaterialExpansion {
    private final BuiltInNode type;
    private final Values values;
    private final Map<Input, Source.Computed> pictures = new LinkedHashMap<>();
    private final Map<Input, Source.Material> materials = new LinkedHashMap<>();

    /** There is one source for each of the node's wires, and none is broken. */
    MaterialExpansion(FlattenedNode.Computed node, List<Source> sources) {
        type = node.type();
        values = node.args().values();
        for (int i = 0; i < sources.size(); i++) {
            if (sources.get(i) instanceof Source.Material material) {
                materials.put(node.inputs().get(i), material);
            } else {
                pictures.put(node.inputs().get(i), (Source.Computed) sources.get(i));
            }
        }
    }

    /** False for a node that has to do with pictures alone, and is a single step. */
    static boolean appliesTo(BuiltInNode type, Collection<Source> inputs) {
        return type instanceof ExpandedNode || inputs.stream().anyMatch(Source.Material.class::isInstance);
    }

    /** The greatest depth among the materials that have a height, or else among all. */
    static float commonDepth(Collection<Source.Material> materials) {
        List<Source.Material> high = materials.stream()
                .filter(material -> material.map(Role.HEIGHT).isPresent())
                .toList();
        return (high.isEmpty() ? materials : high)
                .stream().map(Source.Material::depth).reduce(0f, Math::max);
    }

    /** The roles that at least one of the materials has a map for. */
    static List<Role> rolesIn(Collection<Source.Material> materials) {
        return Role.MAPS.stream()
                .filter(role ->
                        materials.stream().anyMatch(each -> each.map(role).isPresent()))
                .toList();
    }

    /** One mistake for each input that is given the wrong kind. Inputs that take either kind must all have the same. */
    List<Problem> mismatches(String path) {
        boolean movesMaterials = materials.keySet().stream().anyMatch(input -> type.takes(input) == WireKind.EITHER);
        List<Problem> found = new ArrayList<>();
        for (Input input : type.inputs()) {
            WireKind given = materials.containsKey(input) ? WireKind.MATERIAL : WireKind.PICTURE;
            WireKind taken =
                    type.takes(input) == WireKind.EITHER && movesMaterials ? WireKind.MATERIAL : type.takes(input);
            if ((materials.containsKey(input) || pictures.containsKey(input)) && !given.fits(taken)) {
                found.add(Problem.mistake(path, WireKinds.mismatch(given)).in(Subject.Kind.INPUT.named(input.name())));
            }
        }
        return found;
    }

    /** One source for each of the node's outputs. There must be no {@link #mismatches}. */
    List<Source> outputs(MaterialSteps steps) {
        if (type instanceof MaterialNode node) {
            return List.of(assembled(node, steps));
        }
        if (type instanceof MapsNode node) {
            return Role.MAPS.stream()
                    .<Source>map(role -> steps.map(material(node.material), role))
                    .toList();
        }
        if (type instanceof MaterialBlendNode node) {
            Optional<Source.Computed> mask = Optional.ofNullable(pictures.get(node.mask));
            return new MaterialBlend(material(node.base), material(node.layer), mask, values, steps).outputs();
        }
        if (type instanceof PassThroughNode) {
            return List.of(material(type.inputs().get(0)));
        }
        if (type instanceof SwitchNode node && !pictures.containsKey(node.selector)) {
            return List.of(material(node.chosen(values, materials.keySet())));
        }
        return mapByMap(steps);
    }

    private Source.Material material(Input input) {
        return Objects.requireNonNull(materials.get(input));
    }

    private Source.Material assembled(MaterialNode node, MaterialSteps steps) {
        Map<Role, Source.Computed> maps = new EnumMap<>(Role.class);
        Role.MAPS.forEach(role -> maps.compute(role, (key, none) -> pictures.get(node.inputFor(role))));
        maps.computeIfPresent(Role.NORMAL, (role, normal) -> steps.inOpenGl(normal, values.get(node.convention)));
        Source.Material base = materials.get(node.base);
        if (base == null) {
            return steps.completed(maps, values.get(node.depth), values.json(node.edge));
        }
        // The base's normal and occlusion would not fit another height.
        Set<Role> outdated = maps.containsKey(Role.HEIGHT) ? Set.of(Role.NORMAL, Role.OCCLUSION) : Set.of();
        base.maps().forEach((role, map) -> {
            if (!outdated.contains(role)) {
                maps.putIfAbsent(role, map);
            }
        });
        return steps.completed(maps, base.depth(), values.json(node.edge));
    }

    /** Runs the node once for each map. Its further outputs are pictures, and come from the run for the colour. */
    private List<Source> mapByMap(MaterialSteps steps) {
        float depth = commonDepth(materials.values());
        Map<Role, Source.Computed> maps = new EnumMap<>(Role.class);
        rolesIn(materials.values()).forEach(role -> maps.put(role, run(role, depth, steps)));
        Source.Computed color = maps.containsKey(Role.COLOR) ? maps.get(Role.COLOR) : run(Role.COLOR, depth, steps);
        float grown = type instanceof MovesPixels mover ? depth * mover.magnification(values) : depth;
        return IntStream.range(0, type.outputs().size())
                .<Source>mapToObj(output ->
                        output == 0 ? steps.material(maps, grown) : color.step().output(output))
                .toList();
    }

    private Source.Computed run(Role role, float depth, MaterialSteps steps) {
        Map<Input, Source.Computed> inputs = new HashMap<>(pictures);
        materials.forEach((input, material) -> inputs.put(input, mapAt(material, role, depth, steps)));
        if (!(type instanceof MovesPixels mover)) {
            return steps.add(type, values, inputs);
        }
        materials.forEach((input, material) -> {
            Set<Role> has = material.maps().keySet();
            List<Kind> guides =
                    mover.guides(has.stream().map(MaterialExpansion::kindOf).collect(Collectors.toSet()));
            has.stream()
                    .filter(guide -> guides.contains(kindOf(guide)))
                    .forEach(guide -> inputs.put(kindOf(guide).of(input), mapAt(material, guide, depth, steps)));
        });
        Values turning = values.with(MovesPixels.VECTORS, role == Role.NORMAL ? Vectors.OPENGL : Vectors.NONE);
        return steps.add(type, turning, inputs, new MovedMap(kindOf(role), role.neutral()));
    }

    private static Source.Computed mapAt(Source.Material material, Role role, float depth, MaterialSteps steps) {
        return role == Role.HEIGHT ? steps.heightAt(material, depth) : steps.map(material, role);
    }

    private static Kind kindOf(Role role) {
        return switch (role) {
            case COLOR -> Kind.COLOR;
            case HEIGHT -> Kind.HEIGHT;
            case OPACITY -> Kind.OPACITY;
            default -> Kind.OTHER;
        };
    }
}
