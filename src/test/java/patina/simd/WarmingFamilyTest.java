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
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WarmingFamilyTest {
    private final List<Runnable> background = new ArrayList<>();
    private final Runnable scalar = () -> {};

    /** A family of one primitive, which is slow for its first calls. */
    private static final class Compiling implements Runnable, Drilled<Runnable> {
        private static final int SLOW_CALLS = 250;
        private int calls;

        @Override
        public void run() {
            if (calls++ < SLOW_CALLS) {
                LockSupport.parkNanos(20_000);
            }
        }

        @Override
        public List<Consumer<Runnable>> drills() {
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
    void aShortJobWarmsNothing() {
        Rows rows =
                new WarmingRows(Simd.scalar(), Simd::vector, new Patience(Duration.ofDays(1))::isOver, background::add);
        rows.boxes();
        rows.boxes();
        assertThat(background).isEmpty();
    }

    @Test
    void aLongJobWarmsEvenTheFamiliesThatItComesToLate() throws InterruptedException {
        Rows rows = new WarmingRows(
                Simd.scalar(), Simd::vector, new Patience(Duration.ofMillis(5))::isOver, background::add);
        rows.boxes();
        Thread.sleep(10);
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
        Compiling vector = new Compiling();
        WarmingFamily<Runnable> family =
                new WarmingFamily<>(scalar, () -> Optional.of(vector), () -> true, background::add);
        assertThat(family.get()).isSameAs(scalar);
        background.forEach(Runnable::run);
        assertThat(family.get()).isSameAs(vector);
        assertThat(vector.calls).isGreaterThan(Compiling.SLOW_CALLS);
    }

    @Test
    void theScalarVersionStaysIfThereIsNoOther() {
        assertThat(new WarmingFamily<>(scalar, Optional::empty, () -> true, Runnable::run).get())
                .isSameAs(scalar);
    }

    @Test
    void everyPrimitiveHasADrill() {
        Rows vector = VectorParityTest.vector();
        assertDrilled(Rows.class, vector);
        assertDrilled(Tones.class, vector.tones());
        assertDrilled(Boxes.class, vector.boxes());
        assertDrilled(Lookups.class, vector.lookups());
        assertDrilled(Taps.class, vector.taps());
        assertDrilled(Mixes.class, vector.mixes());
    }

    private static <F> void assertDrilled(Class<F> family, F vector) {
        Set<Method> called = new HashSet<>();
        F recorder = family.cast(
                Proxy.newProxyInstance(family.getClassLoader(), new Class<?>[] {family}, (proxy, method, args) -> {
                    called.add(method);
                    return method.invoke(vector, args);
                }));
        WarmingFamily.drillsOf(vector).forEach(drill -> drill.accept(recorder));
        assertThat(family.getMethods())
                .filteredOn(method -> method.getParameterCount() > 0 && Modifier.isAbstract(method.getModifiers()))
                .isSubsetOf(called);
    }
}
