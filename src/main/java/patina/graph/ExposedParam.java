package patina.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patina.json.Json;
import patina.node.Names;

/**
 * Another name for parameters of inner nodes. It holds no value of its own: reading it reads its first target, and
 * setting it sets them all.
 *
 * @param limits narrows the range of a number
 * @param help empty to use the first target's
 * @param extra keys of the file that mean nothing to this version
 */
public record ExposedParam(
        String name, List<Target> targets, Optional<Limits> limits, String help, Map<String, Json> extra)
        implements NetworkParam {

    public record Target(String node, String param) {
        @Override
        public String toString() {
            return node + "." + param;
        }
    }

    public record Limits(float min, float max) {
        public Limits {
            if (!(min < max)) {
                throw new GraphException("a range must run from a smaller number to a larger one");
            }
        }
    }

    public ExposedParam {
        name = Ids.require(Names.fold(name));
        targets = List.copyOf(targets);
        extra = SortedMaps.copy(extra);
    }

    public static ExposedParam of(String name, String node, String param) {
        return new ExposedParam(name, List.of(new Target(node, param)), Optional.empty(), "", Map.of());
    }

    /** The target that gives it its kind and its value. */
    public Target firstTarget() {
        return targets.get(0);
    }

    /** Such as "wall.count, floor.count". */
    public String targetNames() {
        return targets.stream().map(Target::toString).collect(Collectors.joining(", "));
    }

    @Override
    public ExposedParam withName(String other) {
        return new ExposedParam(other, targets, limits, help, extra);
    }

    public ExposedParam withTargets(List<Target> others) {
        return new ExposedParam(name, others, limits, help, extra);
    }

    public ExposedParam withLimits(Optional<Limits> others) {
        return new ExposedParam(name, targets, others, help, extra);
    }

    public ExposedParam withHelp(String other) {
        return new ExposedParam(name, targets, limits, other, extra);
    }

    @Override
    public ExposedParam withoutExtra(String key) {
        return new ExposedParam(name, targets, limits, help, SortedMaps.without(extra, key));
    }
}
