package patina.eval;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Thrown when a render that needs all of its pictures, such as an export, cannot make some of them. */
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
