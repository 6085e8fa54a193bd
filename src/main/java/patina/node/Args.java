package patina.node;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import patina.math.Hash;
import patina.texture.Texture;

/**
 * Everything that one rendering of a node depends on, apart from its size.
 *
 * @param inputs the textures on the connected inputs, all of the context's size
 * @param environment what the values were resolved against
 * @param map what a node that {@link MovesPixels} is to move
 */
public record Args(Values values, Map<Input, Texture> inputs, Environment environment, MovedMap map) {
    public Args(Values values, Map<Input, Texture> inputs, Environment environment) {
        this(values, inputs, environment, MovedMap.PICTURE);
    }

    /** A parameter's value. Seeds and files have their own methods. */
    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    /** Whether the node is of this version or a later one. */
    public boolean has(Version version) {
        return values.version() >= version.number();
    }

    /** The texture on a required input. */
    public Texture get(Input input) {
        return find(input).orElseThrow(() -> new NodeException("input \"" + input.name() + "\" is not connected"));
    }

    /** The texture on an optional input. */
    public Optional<Texture> find(Input input) {
        return Optional.ofNullable(inputs.get(input));
    }

    /** A node's seed mixed with the graph's: the only source of randomness. */
    public int seed(Param<Integer> seed) {
        return Hash.of(Hash.mix(environment.seed()), get(seed));
    }

    /** The file that a path parameter names, or nothing while it is blank. */
    public Optional<Path> file(Param<String> path) {
        try {
            return get(path).isBlank()
                    ? Optional.empty()
                    : Optional.of(environment.folder().resolve(get(path)));
        } catch (InvalidPathException e) {
            throw new NodeException("\"" + get(path) + "\" is not a usable path: " + e.getReason(), e);
        }
    }
}
