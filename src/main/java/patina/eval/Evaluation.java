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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patina.file.FileException;
import patina.graph.DepthFirstWalk;
import patina.graph.OutputPort;
import patina.log.Log;
import patina.node.Input;
import patina.node.NodeException;
import patina.texture.PlanePool;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.TaskList;
import patina.work.Workers;

/**
 * One render. It computes each missing step once, independent ones side by side, and releases a texture when its last
 * reader is done.
 */
final class Evaluation {
    /**
     * How much memory may go to the results of steps that run before their turn, and as much again to planes that wait
     * to be used again. At 8192² that allows for neither.
     */
    private static final long SPARE_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final int MOST_LOOK_AHEAD = 64;
    private static final int MOST_PLANES = 4;

    private final Size size;
    private final int lookAhead;
    private final PlanePool pool;
    private final TextureCache cache;
    private final Map<OutputPort, Source> wanted = new LinkedHashMap<>();
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Slot> order = new ArrayList<>();

    /** The result of one digest, however many nodes share it. */
    private final class Slot {
        final Step step;
        final List<OutputPort> requests = new ArrayList<>();
        final List<Slot> inputs = new ArrayList<>();
        boolean cached;

        /** How many steps and requests have yet to take each output. */
        private final Map<Integer, Integer> readers = new HashMap<>();

        private final Map<Integer, WaitingTexture> textures = new HashMap<>();
        private @Nullable Problem problem;
        private volatile boolean known;

        Slot(Step step) {
            this.step = step;
        }

        void addReader(int output) {
            readers.merge(output, 1, Integer::sum);
        }

        synchronized void fill(List<Texture> all) {
            for (int output = 0; output < all.size(); output++) {
                if (cached || readers.containsKey(output)) {
                    textures.put(output, new WaitingTexture(all.get(output)));
                    pool.hold(all.get(output), readers.getOrDefault(output, 0));
                }
            }
            known = true;
        }

        void fail(Problem cause) {
            problem = cause;
            known = true;
        }

        synchronized Outcome take(int output) {
            Outcome outcome = problem != null
                    ? new Outcome.Failed(problem)
                    : new Outcome.Done(
                            Objects.requireNonNull(textures.get(output)).get());
            readers.merge(output, -1, Integer::sum);
            textures.keySet().removeIf(each -> readers.getOrDefault(each, 0) == 0);
            return outcome;
        }

        /** Whether any of its textures left memory. */
        synchronized boolean moveToDisk(Collection<Texture> inUse) {
            boolean moved = false;
            for (WaitingTexture texture : textures.values()) {
                moved |= texture.moveToDisk(inUse);
            }
            return moved;
        }
    }

    Evaluation(Plan plan, Collection<OutputPort> outputs, Size size, TextureCache cache) {
        this.size = size;
        this.cache = cache;
        lookAhead = (int) Math.min(MOST_LOOK_AHEAD, SPARE_BYTES / ((long) Short.BYTES * MOST_PLANES * size.pixels()));
        pool = cache.stores() || lookAhead == 0
                ? PlanePool.NONE
                : new PlanePool(size.pixels(), MOST_PLANES * lookAhead);
        DepthFirstWalk<Slot> walk = new DepthFirstWalk<>(this::enter, order::add, cycle -> {});
        for (OutputPort output : outputs) {
            Source source = plan.picture(output);
            if (wanted.put(output, source) == null && source instanceof Source.Computed computed) {
                slotOf(computed).requests.add(output);
                slotOf(computed).addReader(computed.output());
                walk.from(slotOf(computed));
            }
        }
    }

    List<Step> missing() {
        return order.stream()
                .filter(slot -> !slot.cached)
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
        List<TaskList.Task> tasks = new ArrayList<>();
        for (Slot slot : order) {
            done += slot.cached ? 0 : 1;
            tasks.add(task(slot, context, listener, done / total));
        }
        try {
            TaskList.run(tasks, lookAhead, context.workers());
        } finally {
            order.forEach(slot -> slot.textures.values().forEach(WaitingTexture::deleteFile));
        }
    }

    /** Computes one slot, unless it was cached, and tells the listener that {@code share} of the render is done. */
    private TaskList.Task task(Slot slot, RenderContext context, Evaluator.Listener listener, double share) {
        return new TaskList.Task() {
            @Override
            public boolean isReady() {
                for (Slot input : slot.inputs) {
                    if (!input.known) {
                        return false;
                    }
                }
                return true;
            }

            @Override
            public void run(Workers workers) {
                if (!slot.cached) {
                    compute(slot, new RenderContext(size, workers, context.textureWidth(), pool));
                }
            }

            @Override
            public void report(long nanos) {
                if (!slot.cached && slot.problem == null) {
                    listener.computed(slot.step, nanos, share);
                    if (Log.isVerbose()) {
                        Log.detail("node \"" + slot.step.path() + "\" (" + slot.step.type() + ") at " + size + ": "
                                + nanos / 1_000_000 + " ms");
                    }
                }
                for (OutputPort output : slot.requests) {
                    if (wanted.get(output) instanceof Source.Computed source) {
                        listener.finished(output, attributed(slot, source.step(), slot.take(source.output())));
                    }
                }
            }
        };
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
            slot.cached = true;
            slot.fill(cached);
            return List.of();
        }
        for (Source.Computed source : slot.step.inputs().values()) {
            slotOf(source).addReader(source.output());
            slot.inputs.add(slotOf(source));
        }
        // Deepest first: a shallow input made early would be held all through the deep one.
        slot.inputs.sort(Comparator.comparingInt(input -> -input.step.depth()));
        return slot.inputs;
    }

    private void compute(Slot slot, RenderContext context) {
        Map<Input, Texture> inputs = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        try {
            slot.step.inputs().forEach((input, source) -> {
                Outcome outcome =
                        freeingMemory(inputs.values(), () -> slotOf(source).take(source.output()));
                outcome.picture().ifPresent(texture -> inputs.put(input, texture));
                outcome.problem().ifPresent(problems::add);
            });
            if (!problems.isEmpty()) {
                slot.fail(problems.get(problems.size() - 1));
                return;
            }
            List<Texture> textures = freeingMemory(inputs.values(), () -> slot.step.render(inputs, context));
            cache.put(slot.step, size, textures);
            slot.fill(textures);
            // What the listener takes is never released, so those planes stay as they are.
            inputs.values().forEach(pool::release);
        } catch (CancellationException e) {
            throw e;
        } catch (NodeException | FileException e) {
            Log.trace(e);
            slot.fail(Problem.failure(slot.step.path(), String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            Log.trace(e);
            slot.fail(Problem.failure(slot.step.path(), MemoryAdvice.advice("at " + size)));
        } catch (RuntimeException | Error e) {
            slot.fail(Problem.failure(slot.step.path(), Log.fault("this node", e)));
        }
    }

    /** If the work runs out of memory, empties the caches, moves the waiting results to disk, and tries again. */
    private <T> T freeingMemory(Collection<Texture> inUse, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            boolean freed = cache.budget().clear();
            for (Slot slot : order) {
                freed |= slot.moveToDisk(inUse);
            }
            if (!freed) {
                throw e;
            }
            return work.get();
        }
    }
}
