package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import patina.file.FileException;
import patina.graph.DepthFirstWalk;
import patina.graph.OutputPort;
import patina.log.Log;
import patina.node.Input;
import patina.node.NodeException;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** One render. It computes each missing step once, and releases a texture when its last reader is done. */
final class Evaluation {
    private final Size size;
    private final TextureCache cache;
    private final Map<OutputPort, Source> wanted = new LinkedHashMap<>();
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Slot> order = new ArrayList<>();

    /** The result of one digest, however many nodes share it. */
    private static final class Slot {
        final Step step;
        final List<OutputPort> requests = new ArrayList<>();
        /** How many steps have yet to read each output. */
        final Map<Integer, Integer> readers = new HashMap<>();

        final Map<Integer, Texture> textures = new HashMap<>();

        @Nullable
        Problem problem;

        Slot(Step step) {
            this.step = step;
        }

        void fill(List<Texture> all) {
            for (int output = 0; output < all.size(); output++) {
                textures.put(output, all.get(output));
            }
        }

        Outcome outcome(int output) {
            return problem != null
                    ? new Outcome.Failed(problem)
                    : new Outcome.Done(Objects.requireNonNull(textures.get(output)));
        }

        void dropUnread() {
            textures.keySet().removeIf(output -> readers.getOrDefault(output, 0) == 0);
        }
    }

    Evaluation(Plan plan, Collection<OutputPort> outputs, Size size, TextureCache cache) {
        this.size = size;
        this.cache = cache;
        DepthFirstWalk<Slot> walk = new DepthFirstWalk<>(this::enter, order::add, cycle -> {});
        for (OutputPort output : outputs) {
            Source source = plan.picture(output);
            if (wanted.put(output, source) == null && source instanceof Source.Computed computed) {
                slotOf(computed).requests.add(output);
                walk.from(slotOf(computed));
            }
        }
    }

    List<Step> missing() {
        return order.stream()
                .filter(slot -> slot.textures.isEmpty())
                .map(slot -> slot.step)
                .toList();
    }

    void run(RenderContext context, Evaluator.Listener listener) {
        wanted.forEach((output, source) -> {
            if (source instanceof Source.Broken broken) {
                listener.finished(output, new Outcome.Failed(broken.cause()));
            }
        });
        double total = missing().size();
        int done = 0;
        for (Slot slot : order) {
            context.workers().checkCancelled();
            if (slot.textures.isEmpty()) {
                long start = System.nanoTime();
                compute(slot, context);
                done++;
                if (slot.problem == null) {
                    long nanos = System.nanoTime() - start;
                    listener.computed(slot.step, nanos, done / total);
                    if (Log.isVerbose()) {
                        Log.detail("node \"" + slot.step.path() + "\" (" + slot.step.type() + ") at " + size + ": "
                                + nanos / 1_000_000 + " ms");
                    }
                }
            }
            for (OutputPort output : slot.requests) {
                if (wanted.get(output) instanceof Source.Computed source) {
                    listener.finished(output, attributed(slot, source.step(), slot.outcome(source.output())));
                }
            }
            slot.dropUnread();
        }
    }

    /** Nodes with the same digest share a slot, but a failure names the node that was asked for. */
    private static Outcome attributed(Slot slot, Step requested, Outcome outcome) {
        return outcome instanceof Outcome.Failed failed && failed.cause().node().equals(slot.step.path())
                ? new Outcome.Failed(failed.cause().at(requested.path()))
                : outcome;
    }

    private Slot slotOf(Source.Computed source) {
        return slots.computeIfAbsent(source.step().digest(), digest -> new Slot(source.step()));
    }

    /** Takes a cached result at once, so that it cannot be evicted before its turn. Returns what the slot reads. */
    private List<Slot> enter(Slot slot) {
        List<Texture> cached = cache.get(slot.step, size);
        if (cached != null) {
            slot.fill(cached);
            return List.of();
        }
        List<Slot> read = new ArrayList<>();
        for (Source.Computed source : slot.step.inputs().values()) {
            slotOf(source).readers.merge(source.output(), 1, Integer::sum);
            read.add(slotOf(source));
        }
        // Deepest first: a shallow input made early would be held all through the deep one.
        read.sort(Comparator.comparingInt(input -> -input.step.depth()));
        return read;
    }

    private void compute(Slot slot, RenderContext context) {
        Map<Input, Texture> inputs = new HashMap<>();
        slot.step.inputs().forEach((input, source) -> {
            Slot from = slotOf(source);
            Outcome outcome = from.outcome(source.output());
            outcome.picture().ifPresent(texture -> inputs.put(input, texture));
            outcome.problem().ifPresent(problem -> slot.problem = problem);
            from.readers.merge(source.output(), -1, Integer::sum);
            from.dropUnread();
        });
        if (slot.problem != null) {
            return;
        }
        try {
            List<Texture> textures = renderFreeingMemory(slot.step, inputs, context);
            cache.put(slot.step, size, textures);
            slot.fill(textures);
        } catch (CancellationException e) {
            throw e;
        } catch (NodeException | FileException e) {
            Log.trace(e);
            slot.problem = Problem.failure(slot.step.path(), String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            Log.trace(e);
            slot.problem = Problem.failure(slot.step.path(), MemoryAdvice.advice("at " + size));
        } catch (RuntimeException | Error e) {
            slot.problem = Problem.failure(slot.step.path(), Log.fault("this node", e));
        }
    }

    private List<Texture> renderFreeingMemory(Step step, Map<Input, Texture> inputs, RenderContext context) {
        try {
            return step.render(inputs, context);
        } catch (OutOfMemoryError e) {
            if (!cache.budget().clear()) {
                throw e;
            }
            return step.render(inputs, context);
        }
    }
}
