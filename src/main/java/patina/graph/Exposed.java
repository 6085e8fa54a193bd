package patina.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.json.Json;
import patina.op.Names;

/**
 * Another name for parameters of inner nodes. It holds no value of its own: reading it reads its first target, and
 * setting it sets them all.
 *
 * @param limits narrows the range of a number
 * @param help empty to use the first target's
 * @param extra keys of the file that mean nothing to this version
 */
public record Exposed(
        String name, List<Target> targets, Optional<Limits> limits, String help, Map<String, Json> extra) {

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

    public Exposed {
        name = Ids.require(Names.fold(name));
        targets = List.copyOf(targets);
        extra = Sorted.copy(extra);
    }

    public static Exposed of(String name, String node, String param) {
        return new Exposed(name, List.of(new Target(node, param)), Optional.empty(), "", Map.of());
    }

    public Exposed withName(String other) {
        return new Exposed(other, targets, limits, help, extra);
    }

    public Exposed withTargets(List<Target> others) {
        return new Exposed(name, others, limits, help, extra);
    }

    public Exposed withLimits(Optional<Limits> others) {
        return new Exposed(name, targets, others, help, extra);
    }

    public Exposed withHelp(String other) {
        return new Exposed(name, targets, limits, other, extra);
    }

    public Exposed withoutExtra(String key) {
        return new Exposed(name, targets, limits, help, Sorted.without(extra, key));
    }
}
