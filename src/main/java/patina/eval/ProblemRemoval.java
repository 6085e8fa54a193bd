package patina.eval;

import java.util.List;
import java.util.Optional;
import patina.graph.Network;
import patina.graph.Node;

/** Mends a problem by removing the key, value or wire that it is about. The editor offers this as a button. */
public final class ProblemRemoval {
    private ProblemRemoval() {}

    /** The node without the subject of one of its own problems, if it has such a part and that would help. */
    public static Optional<Node> from(Node node, Problem problem) {
        if (problem.severity() == Problem.Severity.FAILURE || problem.subjects().size() != 1) {
            return Optional.empty();
        }
        Subject subject = problem.subjects().get(0);
        Node mended =
                switch (subject.kind()) {
                    case PARAMETER -> node.withoutParam(subject.name());
                    case INPUT -> node.withoutInput(subject.name());
                    case KEY -> node.withoutExtra(subject.name());
                    case FRAME, EXPOSED_PARAMETER, VARIABLE, LOOK -> node;
                };
        return Optional.of(mended).filter(changed -> !changed.equals(node));
    }

    /** The network without the unknown key, or the value in a look, that a problem is about. */
    public static Optional<Network> from(Network network, Problem problem) {
        List<Subject> subjects = problem.subjects();
        if (subjects.isEmpty()
                || (subjects.get(subjects.size() - 1).kind() != Subject.Kind.KEY
                        && subjects.get(0).kind() != Subject.Kind.LOOK)) {
            return Optional.empty();
        }
        String key = subjects.get(subjects.size() - 1).name();
        Subject owner = subjects.get(0);
        return Optional.of(
                switch (owner.kind()) {
                    case FRAME ->
                        network.withFrames(network.frames().stream()
                                .map(frame -> frame.title().equals(owner.name()) ? frame.withoutExtra(key) : frame)
                                .toList());
                    case EXPOSED_PARAMETER, VARIABLE ->
                        network.mapParams(param -> param.name().equals(owner.name()) ? param.withoutExtra(key) : param);
                    case LOOK ->
                        network.mapLooks(look -> look.mapParams(name -> look.isCalled(owner.name()) && name.equals(key)
                                ? Optional.empty()
                                : Optional.of(name)));
                    case KEY, PARAMETER, INPUT -> network.withoutExtra(key);
                });
    }
}
