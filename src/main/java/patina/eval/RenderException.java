package patina.eval;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A render that had to give every picture could not. */
public final class RenderException extends RuntimeException {
    private final transient List<Problem> problems;

    public RenderException(Collection<Problem> problems) {
        super(problems.stream().distinct().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.stream().distinct().toList();
    }

    public List<Problem> problems() {
        return problems;
    }
}
