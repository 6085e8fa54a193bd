package patina.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import patina.graph.Graph;

/** Undo and redo, as a list of whole graphs. They share what an edit did not touch, so each costs little. */
final class History {
    static final int MOST_STEPS = 1000;

    private final List<State> states = new ArrayList<>();
    private int current;
    private @Nullable Object openGesture;
    private List<State> redoBeforeGesture = List.of();

    /**
     * @param label names the edit that led here
     * @param scope where that edit was made
     */
    record State(Graph graph, String label, List<String> scope) {}

    History(Graph first) {
        states.add(new State(first, "", List.of()));
    }

    State now() {
        return states.get(current);
    }

    /** Edits that follow each other with an equal gesture are one step. */
    void push(State state, @Nullable Object gesture) {
        if (gesture != null && gesture.equals(openGesture)) {
            current--;
        } else {
            redoBeforeGesture = List.copyOf(states.subList(current + 1, states.size()));
        }
        states.subList(current + 1, states.size()).clear();
        // A drag that comes back to where it began leaves no step.
        boolean changed = !state.graph().equals(now().graph());
        if (changed) {
            states.add(state);
        }
        if (states.size() > MOST_STEPS + 1) {
            states.remove(0);
        }
        current = states.size() - 1;
        if (!changed) {
            states.addAll(redoBeforeGesture);
        }
        openGesture = changed ? gesture : null;
    }

    void endGesture() {
        openGesture = null;
    }

    /** Takes back the open gesture. What could be redone before it can be again. */
    void cancelGesture() {
        if (openGesture != null) {
            states.remove(current--);
            states.addAll(redoBeforeGesture);
            endGesture();
        }
    }

    Optional<State> undoable() {
        return current > 0 ? Optional.of(now()) : Optional.empty();
    }

    Optional<State> redoable() {
        return current + 1 < states.size() ? Optional.of(states.get(current + 1)) : Optional.empty();
    }

    void step(int direction) {
        current += direction;
        endGesture();
    }

    void mapGraphs(UnaryOperator<Graph> change) {
        states.replaceAll(state -> new State(change.apply(state.graph()), state.label(), state.scope()));
    }
}
