package patina.eval;

import java.util.ArrayList;
import java.util.List;
import patina.graph.AvailableTypes;
import patina.graph.Look;
import patina.graph.LookErrors;
import patina.graph.Network;

/** Finds the values in looks that cannot be applied. They are warnings, as the graph renders all the same. */
final class LookCheck {
    private LookCheck() {}

    static List<Problem> of(String path, Network network, AvailableTypes types) {
        List<Problem> found = new ArrayList<>();
        for (Look look : network.looks()) {
            LookErrors.of(look, network, types)
                    .forEach((param, cause) -> found.add(Problem.warning(path, cause)
                            .in(Subject.Kind.PARAMETER.named(param))
                            .in(Subject.Kind.LOOK.named(look.name()))));
        }
        return found;
    }
}
