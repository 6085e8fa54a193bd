package patina.work;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the bytes that several caches hold together. When it is passed, the value that was used longest ago goes,
 * whichever cache it is in. Any thread may use the budget and its caches.
 */
public final class MemoryBudget {
    /** The budget of the whole program: two fifths of the heap, which leaves the rest for the render in progress. */
    public static final MemoryBudget SHARED =
            new MemoryBudget(Runtime.getRuntime().maxMemory() / 5 * 2);

    /** Counted for the objects around each value, or tiny values could fill the heap. */
    private static final int ENTRY_BYTES = 256;

    private final long limit;
    private final Set<Cache<?, ?>.Entry> oldestFirst = new LinkedHashSet<>();
    private long used;
    private long reserved;

    /** The limit is in bytes. */
    public MemoryBudget(long limit) {
        this.limit = limit;
    }

    public long limit() {
        return limit;
    }

    public <K, V> Cache<K, V> newCache() {
        return new Cache<>();
    }

    /** Empties every cache, and says whether that freed anything. */
    public synchronized boolean clear() {
        boolean any = !oldestFirst.isEmpty();
        List.copyOf(oldestFirst).forEach(entry -> entry.remove());
        return any;
    }

    /**
     * Runs work that needs this many bytes, and shrinks the caches by as much until it ends. They keep an eighth of the
     * budget, so that editing can go on meanwhile.
     */
    public <T> T withReserved(long bytes, Supplier<T> work) {
        long taken = Math.min(bytes, limit - limit / 8);
        try {
            reserve(taken);
            return work.get();
        } finally {
            reserve(-taken);
        }
    }

    private synchronized void reserve(long bytes) {
        reserved += bytes;
        evict();
    }

    private void evict() {
        evict(entry -> !entry.isKept());
        evict(entry -> true);
    }

    private void evict(Predicate<Cache<?, ?>.Entry> mayGo) {
        var entries = oldestFirst.iterator();
        while (used + reserved > limit && entries.hasNext()) {
            Cache<?, ?>.Entry entry = entries.next();
            if (mayGo.test(entry)) {
                entries.remove();
                entry.remove();
            }
        }
    }

    /** A map whose values count against the budget, and may be dropped at any time. */
    public final class Cache<K, V> {
        private final Map<K, Entry> entries = new HashMap<>();
        private Predicate<K> kept = key -> false;
        private boolean closed;

        private final class Entry {
            private final K key;
            private final V value;
            private final long bytes;

            Entry(K key, V value, long bytes) {
                this.key = key;
                this.value = value;
                this.bytes = bytes;
            }

            boolean isKept() {
                return kept.test(key);
            }

            void remove() {
                entries.remove(key);
                oldestFirst.remove(this);
                used -= bytes;
            }
        }

        private Cache() {}

        /** Counts as a use of the value. */
        public @Nullable V get(K key) {
            synchronized (MemoryBudget.this) {
                Entry entry = entries.get(key);
                if (entry == null) {
                    return null;
                }
                oldestFirst.remove(entry);
                oldestFirst.add(entry);
                return entry.value;
            }
        }

        /** Makes the value and puts it in if there is none. The budget is not locked meanwhile. */
        public V get(K key, Supplier<V> make, ToLongFunction<V> bytes) {
            V value = get(key);
            if (value == null) {
                value = make.get();
                put(key, value, bytes.applyAsLong(value));
            }
            return value;
        }

        /** Does nothing if the key has a value already, or if the value alone would exceed the budget. */
        public void put(K key, V value, long bytes) {
            synchronized (MemoryBudget.this) {
                Entry entry = new Entry(key, value, bytes + ENTRY_BYTES);
                if (!closed && entry.bytes + reserved <= limit && entries.putIfAbsent(key, entry) == null) {
                    oldestFirst.add(entry);
                    used += entry.bytes;
                    evict();
                }
            }
        }

        /** The values of these keys are dropped only after all others in the budget. */
        public void keep(Predicate<K> keys) {
            synchronized (MemoryBudget.this) {
                kept = keys;
            }
        }

        /** Drops the values of all other keys. */
        public void retain(Predicate<K> keys) {
            synchronized (MemoryBudget.this) {
                entries.values().stream()
                        .filter(entry -> !keys.test(entry.key))
                        .toList()
                        .forEach(Entry::remove);
            }
        }

        public long bytes() {
            synchronized (MemoryBudget.this) {
                return entries.values().stream().mapToLong(entry -> entry.bytes).sum();
            }
        }

        public void clear() {
            retain(key -> false);
        }

        /** Empties the cache for good: what a task that is still running puts in it later is ignored. */
        public void close() {
            synchronized (MemoryBudget.this) {
                closed = true;
                clear();
            }
        }
    }
}
