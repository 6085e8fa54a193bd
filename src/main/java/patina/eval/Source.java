package patina.eval;

/** Where a wire's picture really comes from, once groups, relays and bypasses are looked through. */
public sealed interface Source {
    record Computed(Step step, int output) implements Source {}

    record Broken(Problem cause) implements Source {}
}
