package patina.eval;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.algorithm.surface.Heights;
import patina.graph.Node;
import patina.json.Json;
import patina.nodes.graph.Role;
import patina.nodes.material.MaterialNode;

/** Gathers a group's outputs into the material at its port {@code material}: the one that an export of it would use. */
final class GroupMaterial {
    private GroupMaterial() {}

    /** There is one source for each output node, and none is broken. */
    static Source.Material of(List<Node> outputs, List<Source> sources, MaterialSteps steps) {
        Map<Role, Source.Computed> maps = new EnumMap<>(Role.class);
        Map<Role, GraphOutput> chosen = GraphOutputs.of(outputs, sources).byRole();
        chosen.forEach((role, output) -> {
            Source source = sources.get(outputs.indexOf(output.node()));
            Source.Computed map = source instanceof Source.Material material
                    ? material.map(role).orElseThrow()
                    : (Source.Computed) source;
            maps.put(role, role == Role.NORMAL ? steps.inOpenGl(map, output.convention()) : map);
        });
        float depth = Optional.ofNullable(chosen.get(Role.HEIGHT))
                .flatMap(GraphOutput::depth)
                .or(() -> Optional.ofNullable(maps.get(Role.NORMAL)).flatMap(GroupMaterial::depthImpliedBy))
                .orElse(Heights.RELIEF);
        return steps.completed(maps, depth, MaterialNode.TYPE.edge.defaultJson());
    }

    /** The depth that the nearest {@code normal} node assumes, going upstream through first inputs. */
    private static Optional<Float> depthImpliedBy(Source.Computed normal) {
        Step step = normal.step();
        while (!step.type().equals("normal") && !step.inputs().isEmpty()) {
            step = step.inputs().values().iterator().next().step();
        }
        return step.type().equals("normal") && step.value("strength").orElseThrow() instanceof Json.Num strength
                ? Optional.of(Math.abs(strength.value().floatValue()) * Heights.RELIEF)
                : Optional.empty();
    }
}
