package patina.document;

import java.util.Map;
import java.util.Optional;
import patina.eval.Outcome;
import patina.eval.Problem;
import patina.graph.Graph;
import patina.graph.Link;
import patina.texture.Texture;

/**
 * The pictures that a view asked for.
 *
 * @param graph the state of the whole graph that they show
 * @param draft true if they are smaller than the graph's size, and better ones will follow
 */
public record Rendered(Graph graph, Map<Link, Outcome> outcomes, boolean draft) {
    public Optional<Texture> picture(Link link) {
        return Optional.ofNullable(outcomes.get(link)).flatMap(Outcome::picture);
    }

    public Optional<Problem> problem(Link link) {
        return Optional.ofNullable(outcomes.get(link)).flatMap(Outcome::problem);
    }
}
