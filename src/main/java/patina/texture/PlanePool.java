package patina.texture;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives out planes, and gives one out again once every texture that shares it has been read for the last time. That is
 * quicker than a new one, which Java must clear and which is in none of the processor's caches. A plane that came from
 * elsewhere, or that is never released, is left alone. Any thread may use a pool.
 */
public final class PlanePool {
    /** Its planes are all new. */
    public static final PlanePool NONE = new PlanePool(0, 0);

    private final int length;
    private final int capacity;
    private final Deque<short[]> spare = new ArrayDeque<>();

    /** How many reads each plane that was given out still awaits. Arrays are compared by identity. */
    private final Map<short[], Integer> reads = new WeakHashMap<>();

    /** Keeps up to {@code capacity} spare planes of {@code length} samples. */
    public PlanePool(int length, int capacity) {
        this.length = length;
        this.capacity = capacity;
    }

    /** Announces that the texture will be read so many times, each followed by a {@link #release}. */
    public synchronized void hold(Texture texture, int times) {
        for (short[] plane : texture.planes()) {
            reads.computeIfPresent(plane, (unused, count) -> count + times);
        }
    }

    /** Ends one read. A result that shares the texture's planes must be held first. */
    public synchronized void release(Texture texture) {
        hold(texture, -1);
        for (short[] plane : texture.planes()) {
            if (reads.remove(plane, 0) && spare.size() < capacity) {
                spare.push(plane);
            }
        }
    }

    /** Unless it is to be {@code cleared}, the plane may hold the samples of an earlier texture. */
    short[] take(int samples, boolean cleared) {
        if (samples != length) {
            return new short[samples];
        }
        short[] plane = takeSpare();
        if (plane == null) {
            plane = new short[samples];
        } else if (cleared) {
            Arrays.fill(plane, (short) 0);
        }
        synchronized (this) {
            reads.put(plane, 0);
        }
        return plane;
    }

    private synchronized short @Nullable [] takeSpare() {
        return spare.poll();
    }
}
