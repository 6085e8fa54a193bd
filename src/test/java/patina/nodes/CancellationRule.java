package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.simd.Simd;
import patina.texture.Channels;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Cancellation;
import patina.work.Workers;

/**
 * A cancelled render must stop soon, whenever that happens. So a node never does a whole picture's worth of work
 * between two checks for cancellation, and a check that finds the flag raised ends it.
 *
 * <p>The rule runs inside a {@link CountingLoader}, on that loader's copy of the node type.
 */
final class CancellationRule implements BiConsumer<String, String> {
    /**
     * A row or a tile may be more steps than a small picture has pixels, and is fewer at a larger size. A loop over all
     * pixels is too long at every size. Narrow pictures come first, since their short rows let most nodes pass quickly.
     */
    private static final List<Size> SIZES =
            List.of(new Size(16, 1024), new Size(32, 2048), Size.square(512), Size.square(1024), Size.square(2048));

    /** For work that the parameters ask for, whatever the size. It takes some tens of milliseconds. */
    private static final long MOST_STEPS = 20_000_000;

    private static final Size SMALL = new Size(24, 16);
    private static final long NEVER = -1;
    private static final Workers ONE_THREAD = Workers.of(1, Simd::scalar);
    private static final ClassLoader COUNTING = new CountingLoader();

    /** A node type that is not in the catalogue needs a constructor with no parameters. */
    @SuppressWarnings("unchecked") // It is a copy of this class.
    static void stopsSoonWhenCancelled(BuiltInNode type) {
        ((BiConsumer<String, String>) instanceOf(CancellationRule.class.getName(), COUNTING))
                .accept(type.type(), type.getClass().getName());
    }

    @Override
    public void accept(String type, String className) {
        BuiltInNode nodeType = Catalog.standard().find(type).orElseGet(() ->
                (BuiltInNode) instanceOf(className, getClass().getClassLoader()));
        Specimen specimen = Specimen.of(nodeType).wired().fed(Channels.GREY_ALPHA);
        Extremes.optionsTogether(nodeType, specimen.values())
                .forEach((name, values) -> checksOften(specimen.with(values), name));
        Extremes.greatest(nodeType, specimen.values())
                .forEach((name, values) -> assertThat(new Run(specimen.with(values), SMALL, NEVER)
                                .render()
                                .stepsInStretchesOver(MOST_STEPS))
                        .as("%s: steps in a small picture with no check for cancellation", name)
                        .isZero());
        stopsAtAnyCheck(specimen);
    }

    private static void checksOften(Specimen specimen, String setting) {
        String figures = "";
        for (Size size : SIZES) {
            long limit = size.pixels() / 2;
            long unchecked = new Run(specimen, size, NEVER).render().stepsInStretchesOver(limit);
            // What even one pixel takes, such as making a table, does not grow with the picture.
            if (unchecked == 0
                    || unchecked
                                    - new Run(specimen, Size.square(1), NEVER)
                                            .render()
                                            .stepsInStretchesOver(limit)
                            < limit) {
                return;
            }
            figures += "%n%d steps at %s".formatted(unchecked, size);
        }
        throw new AssertionError(setting + ": too much work with no check for cancellation:" + figures);
    }

    private static void stopsAtAnyCheck(Specimen specimen) {
        long checks = new Run(specimen, SMALL, NEVER).render().checks;
        for (long at : checks == 0 ? List.<Long>of() : List.of(0L, checks / 2, checks - 1)) {
            Run run = new Run(specimen, SMALL, at);
            assertThatThrownBy(run::render, "cancelled at check %d of %d", at, checks)
                    .isInstanceOf(CancellationException.class);
            assertThat(run.checks).as("checks, once cancelled at check %d", at).isEqualTo(at + 1);
        }
    }

    private static Object instanceOf(String className, ClassLoader loader) {
        try {
            Constructor<?> constructor = loader.loadClass(className).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One render, which is cancelled just before its check number {@code cancelAt}, counted from 0. */
    private static final class Run {
        private final Cancellation cancellation = new Cancellation();
        private final Specimen specimen;
        private final Size size;
        private final long cancelAt;
        private long checks;
        private long stepsAtLastCheck;

        /** The steps before the first check, between each two, and after the last. */
        private final List<Long> stretches = new ArrayList<>();

        Run(Specimen specimen, Size size, long cancelAt) {
            this.specimen = specimen.on(ONE_THREAD.until(cancellation));
            this.size = size;
            this.cancelAt = cancelAt;
        }

        Run render() {
            Map<Input, Texture> inputs = specimen.inputs(size);
            stepsAtLastCheck = StepCounter.steps();
            StepCounter.beforeEachCheck(() -> {
                endStretch();
                if (checks++ == cancelAt) {
                    cancellation.cancel();
                }
            });
            try {
                specimen.render(size, inputs);
                endStretch();
                return this;
            } finally {
                StepCounter.beforeEachCheck(() -> {});
            }
        }

        long stepsInStretchesOver(long limit) {
            return stretches.stream().filter(steps -> steps > limit).reduce(0L, Long::sum);
        }

        private void endStretch() {
            stretches.add(StepCounter.steps() - stepsAtLastCheck);
            stepsAtLastCheck = StepCounter.steps();
        }
    }
}
