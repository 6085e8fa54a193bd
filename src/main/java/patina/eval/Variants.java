package patina.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import patina.graph.DepthFirstWalk;
import patina.graph.OutputPort;
import patina.node.Input;
import patina.node.Values;
import patina.node.form.TakesVariants;
import patina.nodes.graph.Role;

/**
 * Feeds one node that {@link TakesVariants}. A variant is what the same wire carries in the same graph under another
 * seed. Its steps are copied to paths inside the node, and rendered no larger than the node needs.
 */
final class Variants {
    /** The node, with a further input for each variant. */
    final FlattenedNode.Computed node;

    /** One for each of that node's inputs. */
    final List<Source> sources;

    private final String path;
    private final int halvings;
    private final Map<String, Step> copies = new HashMap<>();
    private final DepthFirstWalk<Step> walk;

    /**
     * @param given what is wired to the node's own inputs
     * @param wirings gives the graph under the seed of a variant
     * @param added is given each step of the variants, after those that it reads
     */
    Variants(
            String path,
            FlattenedNode.Computed plain,
            TakesVariants type,
            List<Source> given,
            IntFunction<Wiring> wirings,
            Consumer<Step> added) {
        Values values = plain.args().values();
        float detail = type.variantDetail(values);
        this.path = path;
        halvings = Math.max(0, Math.getExponent(1 / (detail * detail)));
        walk = new DepthFirstWalk<>(this::uncopiedInputs, step -> copy(step, added), cycle -> {});
        sources = new ArrayList<>(given);
        List<Input> inputs = new ArrayList<>(plain.inputs());
        List<OutputPort> wires = new ArrayList<>(plain.wires());
        for (int i = 0; i < plain.inputs().size(); i++) {
            int count = type.variedInputs().contains(inputs.get(i)) ? type.variantCount(values) : 1;
            if (count > 1) {
                // The first variant is reduced too: at full size it would take more memory than all the others.
                sources.set(i, copied(given.get(i)));
            }
            for (int variant = 1; variant < count; variant++) {
                inputs.add(TakesVariants.variantOf(inputs.get(i), variant));
                wires.add(wires.get(i));
                sources.add(copied(wirings.apply(variant).resolve(wires.get(i))));
            }
        }
        node = new FlattenedNode.Computed(plain.outputs(), wires, inputs, plain.type(), plain.params(), plain.args());
    }

    private Source copied(Source source) {
        if (source instanceof Source.Material material) {
            Map<Role, Source.Computed> maps = new EnumMap<>(Role.class);
            material.maps().forEach((role, map) -> maps.put(role, copiedPicture(map)));
            return new Source.Material(maps, material.depth(), copiedPicture(material.color()));
        }
        return source instanceof Source.Computed picture ? copiedPicture(picture) : source;
    }

    private Source.Computed copiedPicture(Source.Computed picture) {
        if (!copies.containsKey(picture.step().digest())) {
            walk.from(picture.step());
        }
        return new Source.Computed(
                Objects.requireNonNull(copies.get(picture.step().digest())), picture.output());
    }

    private List<Step> uncopiedInputs(Step step) {
        return step.inputs().values().stream()
                .map(Source.Computed::step)
                .filter(input -> !copies.containsKey(input.digest()))
                .toList();
    }

    /** A step that no seed affects has the same digest in every variant, and so is copied once. */
    private void copy(Step step, Consumer<Step> added) {
        if (!copies.containsKey(step.digest())) {
            Map<Input, Source.Computed> inputs = new LinkedHashMap<>();
            step.inputs().forEach((input, source) -> inputs.put(input, copiedPicture(source)));
            Step copy = step.asVariant(
                    path + Plan.INSIDE + "variant-" + copies.size() + Plan.INSIDE + step.path(), halvings, inputs);
            copies.put(step.digest(), copy);
            added.accept(copy);
        }
    }
}
