package patina.simd;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Serves each family in whichever version is faster at the moment. */
final class WarmingRows implements Rows {
    private final WarmingFamily<Rows> own;
    private final WarmingFamily<Tones> tones;
    private final WarmingFamily<Boxes> boxes;
    private final WarmingFamily<Lookups> lookups;
    private final WarmingFamily<Taps> taps;
    private final WarmingFamily<Mixes> mixes;
    private final WarmingFamily<Elementwise> elementwise;

    /** Even loading the vector classes takes a while, so {@code vector} is only called in the background. */
    WarmingRows(Rows scalar, Supplier<Optional<Rows>> vector, BooleanSupplier due, Executor background) {
        own = new WarmingFamily<>(scalar, vector, due, background, Clock.SYSTEM);
        tones = new WarmingFamily<>(scalar.tones(), () -> vector.get().map(Rows::tones), due, background, Clock.SYSTEM);
        boxes = new WarmingFamily<>(scalar.boxes(), () -> vector.get().map(Rows::boxes), due, background, Clock.SYSTEM);
        lookups = new WarmingFamily<>(
                scalar.lookups(), () -> vector.get().map(Rows::lookups), due, background, Clock.SYSTEM);
        taps = new WarmingFamily<>(scalar.taps(), () -> vector.get().map(Rows::taps), due, background, Clock.SYSTEM);
        mixes = new WarmingFamily<>(scalar.mixes(), () -> vector.get().map(Rows::mixes), due, background, Clock.SYSTEM);
        elementwise = new WarmingFamily<>(
                scalar.elementwise(), () -> vector.get().map(Rows::elementwise), due, background, Clock.SYSTEM);
    }

    /** Warms every family, whether or not it has been asked for. Those that most nodes use come first. */
    void warmAll() {
        List.of(own, mixes, tones, boxes, taps, lookups, elementwise).forEach(WarmingFamily::start);
    }

    @Override
    public void unpack(short[] samples, int from, float[] row, int to, int count) {
        own.get().unpack(samples, from, row, to, count);
    }

    @Override
    public void pack(float[] row, int from, short[] samples, int to, int count) {
        own.get().pack(row, from, samples, to, count);
    }

    @Override
    public Tones tones() {
        return tones.get();
    }

    @Override
    public Boxes boxes() {
        return boxes.get();
    }

    @Override
    public Lookups lookups() {
        return lookups.get();
    }

    @Override
    public Taps taps() {
        return taps.get();
    }

    @Override
    public Mixes mixes() {
        return mixes.get();
    }

    @Override
    public Elementwise elementwise() {
        return elementwise.get();
    }
}
