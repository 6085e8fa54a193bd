package patina.eval;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.node.Input;
import patina.node.Values;
import patina.nodes.graph.Role;
import patina.nodes.material.HeightMixStep;
import patina.nodes.material.MapMixStep;
import patina.nodes.material.MaterialBlendNode;
import patina.texture.Rgba;

/**
 * The steps of a {@code material-blend}. Heights are compared as lengths above a common black. The blend is as deep as
 * the deeper material, or deeper if the offset lifts the layer's white above that, so that no height is cut off.
 */
final class MaterialBlend {
    private static final MaterialBlendNode NODE = MaterialBlendNode.TYPE;
    private static final HeightMixStep HEIGHTS = HeightMixStep.TYPE;
    private static final MapMixStep MAPS = MapMixStep.TYPE;

    private final Source.Material base;
    private final Source.Material layer;
    private final Optional<Source.Computed> mask;
    private final MaterialSteps steps;
    private final boolean byHeight;
    private final float depth;
    private final float softness;
    private final Values scales;

    MaterialBlend(
            Source.Material base,
            Source.Material layer,
            Optional<Source.Computed> mask,
            Values values,
            MaterialSteps steps) {
        this.base = base;
        this.layer = layer;
        this.mask = mask;
        this.steps = steps;
        byHeight = values.get(NODE.mode) == MaterialBlendNode.Mode.HEIGHT;
        float greater = MaterialExpansion.commonDepth(List.of(base, layer));
        float offset = byHeight ? values.get(NODE.offset) : 0;
        float growth = Math.max(1, shareOf(layer, greater) + offset);
        depth = greater * growth;
        softness = values.get(NODE.softness) / growth;
        scales = Values.DEFAULTS
                .with(HEIGHTS.baseGain, shareOf(base, greater) / growth)
                .with(HEIGHTS.layerGain, shareOf(layer, greater) / growth)
                .with(HEIGHTS.offset, offset / growth);
    }

    /** The material and the mask. */
    List<Source> outputs() {
        Source.Computed share = byHeight
                ? heights(
                        scales.with(HEIGHTS.result, HeightMixStep.Result.SHARE).with(HEIGHTS.softness, softness))
                : mask.map(picture -> steps.grey(picture, 1)).orElseGet(() -> steps.flat(Rgba.WHITE));
        Map<Role, Source.Computed> maps = new EnumMap<>(Role.class);
        for (Role role : MaterialExpansion.rolesIn(List.of(base, layer))) {
            maps.put(role, role == Role.HEIGHT ? mixedHeight() : mixed(role, share));
        }
        return List.of(steps.material(maps, depth), share);
    }

    /** A material with no height lies halfway up the other, whatever its own depth. */
    private static float shareOf(Source.Material material, float greater) {
        return material.map(Role.HEIGHT).isEmpty() || greater == 0 ? 1 : material.depth() / greater;
    }

    private Source.Computed mixedHeight() {
        return heights(
                scales.with(HEIGHTS.result, byHeight ? HeightMixStep.Result.HIGHER : HeightMixStep.Result.LAYER));
    }

    private Source.Computed heights(Values values) {
        Map<Input, Source.Computed> inputs = new HashMap<>();
        inputs.put(HEIGHTS.base, steps.map(base, Role.HEIGHT));
        inputs.put(HEIGHTS.layer, steps.map(layer, Role.HEIGHT));
        mask.ifPresent(picture -> inputs.put(HEIGHTS.mask, picture));
        return steps.add(HEIGHTS, values, inputs);
    }

    private Source.Computed mixed(Role role, Source.Computed share) {
        return steps.add(
                MAPS,
                Values.DEFAULTS.with(MAPS.normals, role == Role.NORMAL),
                Map.of(MAPS.base, steps.map(base, role), MAPS.layer, steps.map(layer, role), MAPS.share, share));
    }
}
