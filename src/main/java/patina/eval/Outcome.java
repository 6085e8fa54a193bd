package patina.eval;

import java.util.Optional;
import patina.texture.Texture;

/** A picture, or the problem that stopped it, which may lie upstream. */
public sealed interface Outcome {
    default Optional<Texture> picture() {
        return this instanceof Done done ? Optional.of(done.texture()) : Optional.empty();
    }

    default Optional<Problem> problem() {
        return this instanceof Failed failed ? Optional.of(failed.cause()) : Optional.empty();
    }

    record Done(Texture texture) implements Outcome {}

    record Failed(Problem cause) implements Outcome {}
}
