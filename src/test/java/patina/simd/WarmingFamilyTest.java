package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patina.testing.ManualClock;

class WarmingFamilyTest {
    private static final long SCALAR_NANOS = 1000;

    private final List<Runnable> background = new ArrayList<>();
    private final ManualClock clock = new ManualClock();
    private final Runnable scalar = () -> clock.pause(SCALAR_NANOS);

    /** A family of one primitive, which takes ten times as long as the scalar one for its first calls. */
    private final class Compiling implements Runnable, VectorWarmUp<Runnable> {
        private final int slowCalls;
        private int calls;

        Compiling(int slowCalls) {
            this.slowCalls = slowCalls;
        }

        @Override
        public void run() {
            clock.pause(calls++ < slowCalls ? 10 * SCALAR_NANOS : SCALAR_NANOS / 2);
        }

        @Override
        public List<Consumer<Runnable>> sampleCalls() {
            return List.of(Runnable::run);
        }
    }

    @Test
    void nothingIsWarmedUntilItIsAskedForAndThenOnlyOnce() {
        Rows rows = new WarmingRows(Simd.scalar(), Simd::vector, () -> true, background::add);
        assertThat(background).isEmpty();
        assertThat(rows.boxes()).isSameAs(Simd.scalar().boxes());
        assertThat(rows.boxes()).isSameAs(Simd.scalar().boxes());
        assertThat(background).hasSize(1);
    }

    @Test
    void aShortJobWarmsNothingHoweverLateItStarts() {
        Rows rows = warmingAfterThreeSeconds();
        clock.pause(Duration.ofDays(1).toNanos());
        rows.boxes();
        clock.pause(Duration.ofSeconds(3).toNanos() - 1);
        rows.boxes();
        assertThat(background).isEmpty();
    }

    @Test
    void aLongJobWarmsEvenTheFamiliesThatItComesToLate() {
        Rows rows = warmingAfterThreeSeconds();
        rows.boxes();
        clock.pause(Duration.ofSeconds(3).toNanos());
        rows.taps();
        assertThat(background).hasSize(1);
    }

    @Test
    void everyFamilyCanBeWarmedAheadOfNeedAndOnlyOnce() {
        WarmingRows rows = new WarmingRows(Simd.scalar(), Simd::vector, () -> false, background::add);
        rows.warmAll();
        rows.warmAll();
        long families = Arrays.stream(Rows.class.getMethods())
                .filter(method -> method.getParameterCount() == 0)
                .count();
        assertThat(background).hasSize(1 + (int) families);
    }

    @Test
    void theVectorVersionTakesOverOnceItIsFast() {
        Compiling vector = new Compiling(250);
        WarmingFamily<Runnable> family =
                new WarmingFamily<>(scalar, () -> Optional.of(vector), () -> true, background::add, clock);
        assertThat(family.get()).isSameAs(scalar);
        background.forEach(Runnable::run);
        assertThat(family.get()).isSameAs(vector);
        assertThat(vector.calls).isGreaterThan(vector.slowCalls);
    }

    @Test
    void theScalarVersionStaysIfTheOtherNeverGetsFast() {
        Compiling vector = new Compiling(Integer.MAX_VALUE);
        assertThat(new WarmingFamily<>(scalar, () -> Optional.of(vector), () -> true, Runnable::run, clock).get())
                .isSameAs(scalar);
        assertThat(vector.calls).isPositive();
    }

    @Test
    void theScalarVersionStaysIfThereIsNoOther() {
        assertThat(new WarmingFamily<>(scalar, Optional::empty, () -> true, Runnable::run, clock).get())
                .isSameAs(scalar);
    }

    @Test
    void everyPrimitiveHasASampleCall() {
        Rows vector = VectorParityTest.vector();
        assertAllAreCalled(Rows.class, vector);
        assertAllAreCalled(Tones.class, vector.tones());
        assertAllAreCalled(Boxes.class, vector.boxes());
        assertAllAreCalled(Lookups.class, vector.lookups());
        assertAllAreCalled(Taps.class, vector.taps());
        assertAllAreCalled(Mixes.class, vector.mixes());
        assertAllAreCalled(Elementwise.class, vector.elementwise());
    }

    private Rows warmingAfterThreeSeconds() {
        WarmUpDelay wait = new WarmUpDelay(Duration.ofSeconds(3), clock);
        return new WarmingRows(Simd.scalar(), Simd::vector, wait::isOver, background::add);
    }

    private static <F> void assertAllAreCalled(Class<F> family, F vector) {
        Set<Method> called = new HashSet<>();
        F recorder = family.cast(
                Proxy.newProxyInstance(family.getClassLoader(), new Class<?>[] {family}, (proxy, method, args) -> {
                    called.add(method);
                    return method.invoke(vector, args);
                }));
        WarmingFamily.sampleCallsOf(vector).forEach(call -> call.accept(recorder));
        assertThat(family.getMethods())
                .filteredOn(method -> method.getParameterCount() > 0 && Modifier.isAbstract(method.getModifiers()))
                .isSubsetOf(called);
    }
}
