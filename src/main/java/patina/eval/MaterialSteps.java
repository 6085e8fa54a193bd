package patina.eval;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import patina.algorithm.surface.Heights;
import patina.json.Json;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.MovedMap;
import patina.node.ParamKind;
import patina.node.Values;
import patina.node.Version;
import patina.nodes.Catalog;
import patina.nodes.graph.Role;
import patina.nodes.material.GreenFlipStep;
import patina.nodes.material.GreyGainStep;
import patina.texture.NormalConvention;
import patina.texture.Rgba;

/** Adds the steps that one node is expanded into to a plan. They all have that node's path. */
final class MaterialSteps {
    private final String path;
    private final Environment environment;
    private final Map<String, Step> steps;
    private final Map<String, Step> oldSteps;
    private final Map<Rgba, Source.Computed> flats = new HashMap<>();
    private int count;

    /** Steps go into {@code steps}. Where {@code oldSteps} has an equal one, that is used again. */
    MaterialSteps(String path, Environment environment, Map<String, Step> steps, Map<String, Step> oldSteps) {
        this.path = path;
        this.environment = environment;
        this.steps = steps;
        this.oldSteps = oldSteps;
    }

    /** Adds a step, and gives its first output. */
    Source.Computed add(BuiltInNode type, Values values, Map<Input, Source.Computed> inputs) {
        return add(type, values, inputs, MovedMap.PICTURE);
    }

    /** Adds a step that moves one map of a material. */
    Source.Computed add(BuiltInNode type, Values values, Map<Input, Source.Computed> inputs, MovedMap map) {
        // The digest goes by the order of the inputs: first the declared ones, and then the guides.
        Map<Input, Source.Computed> ordered = new LinkedHashMap<>();
        Stream.concat(
                        type.inputs().stream().filter(inputs::containsKey),
                        inputs.keySet().stream().sorted(Comparator.comparing(Input::name)))
                .forEach(input -> ordered.put(input, Objects.requireNonNull(inputs.get(input))));
        Step step = new Step(path, type, new Args(values, Map.of(), environment, map), ordered);
        String key = path + "#" + count++;
        Step old = oldSteps.get(key);
        if (old != null && old.digest().equals(step.digest()) && old.inputs().equals(ordered)) {
            step = old;
        }
        steps.put(key, step);
        return new Source.Computed(step, 0);
    }

    /** Adds a step of the first version of a catalogue's type, with one value set. */
    private Source.Computed add(String typeName, Map<String, Json> params, Map<String, Source.Computed> inputs) {
        BuiltInNode type = Catalog.standard().find(typeName).orElseThrow();
        Map<Input, Source.Computed> wired = new HashMap<>();
        inputs.forEach((name, source) -> wired.put(type.findInput(name).orElseThrow(), source));
        return add(type, environment.resolve(type, Version.FIRST, params), wired);
    }

    Source.Computed flat(Rgba color) {
        return flats.computeIfAbsent(
                color, key -> add("flat", Map.of("color", new ParamKind.Color().write(color)), Map.of()));
    }

    Source.Material material(Map<Role, Source.Computed> maps, float depth) {
        Source.Computed color = maps.get(Role.COLOR);
        return new Source.Material(maps, depth, color == null ? flat(Role.COLOR.neutral()) : color);
    }

    /** A material of these maps, with a missing normal and occlusion derived from the height if there is one. */
    Source.Material completed(Map<Role, Source.Computed> given, float depth, Json edge) {
        Map<Role, Source.Computed> maps = new HashMap<>(given);
        Source.Computed height = maps.get(Role.HEIGHT);
        if (height != null) {
            maps.computeIfAbsent(
                    Role.NORMAL, role -> fromHeight("normal", "strength", depth / Heights.RELIEF, edge, height));
            maps.computeIfAbsent(
                    Role.OCCLUSION, role -> fromHeight("occlusion", "depth", Math.min(1, depth), edge, height));
        }
        return material(maps, depth);
    }

    private Source.Computed fromHeight(String type, String param, float value, Json edge, Source.Computed height) {
        return add(type, Map.of(param, Json.of(value), "edge", edge), Map.of("height", height));
    }

    /** The material's map, or the neutral one. */
    Source.Computed map(Source.Material material, Role role) {
        return material.map(role).orElseGet(() -> flat(role.neutral()));
    }

    /** The material's height, scaled to be as high as before at a depth that is no less than its own. */
    Source.Computed heightAt(Source.Material material, float depth) {
        Source.Computed height = map(material, Role.HEIGHT);
        return material.map(Role.HEIGHT).isEmpty() || material.depth() >= depth
                ? height
                : grey(height, material.depth() / depth);
    }

    Source.Computed grey(Source.Computed picture, float gain) {
        GreyGainStep type = GreyGainStep.TYPE;
        return add(type, Values.DEFAULTS.with(type.gain, gain), Map.of(type.image, picture));
    }

    Source.Computed inOpenGl(Source.Computed normal, NormalConvention convention) {
        return convention == NormalConvention.OPENGL
                ? normal
                : add(GreenFlipStep.TYPE, Values.DEFAULTS, Map.of(GreenFlipStep.TYPE.normal, normal));
    }
}
