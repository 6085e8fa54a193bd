package patina.eval;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import patina.nodes.graph.Role;

/** Where a wire's pixels really come from, once groups, reroutes, loads and bypassed nodes are looked through. */
public sealed interface Source {
    /** A picture. */
    record Computed(Step step, int output) implements Source {}

    /**
     * A material. Its normals are OpenGL.
     *
     * @param maps those that it has, in the order of their roles
     * @param depth how far the height's white stands above its black, as a share of the width
     * @param color its colour map or the neutral one, which stands for it where a single picture is asked for
     */
    record Material(Map<Role, Computed> maps, float depth, Computed color) implements Source {
        public Material {
            Map<Role, Computed> ordered = new EnumMap<>(Role.class);
            ordered.putAll(maps);
            maps = Collections.unmodifiableMap(ordered);
        }

        public Optional<Computed> map(Role role) {
            return Optional.ofNullable(maps.get(role));
        }
    }

    record Broken(Problem cause) implements Source {}
}
