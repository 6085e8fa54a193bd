package patina.eval;

/** Where a wire's picture really comes from, once groups, reroutes, loads and bypassed nodes are looked through. */
public sealed interface Source {
    record Computed(Step step, int output) implements Source {}

    record Broken(Problem cause) implements Source {}
}
