package patina.live;

import java.util.Map;
import java.util.Optional;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * The pictures that a view asked for.
 *
 * @param plan that of the state of the whole graph that they show. Nodes may have been moved since.
 * @param size what they were rendered at
 * @param nanos the time from the change that asked for them until they were ready
 */
public record RenderedPictures(Plan plan, Map<OutputPort, Outcome> outcomes, Size size, long nanos) {
    /** Whether they were rendered below the graph's size, and better ones will follow. */
    public boolean draft() {
        return !size.equals(graph().size());
    }

    public Graph graph() {
        return plan.graph();
    }

    public Optional<Texture> picture(OutputPort output) {
        return Optional.ofNullable(outcomes.get(output)).flatMap(Outcome::picture);
    }

    public Optional<Problem> problem(OutputPort output) {
        return Optional.ofNullable(outcomes.get(output)).flatMap(Outcome::problem);
    }
}
