package patina.math;

/** Random numbers as a function of a seed and a place, so that any thread can compute any pixel. */
public final class Hash {
    /** Keeps an index of 0 from mixing to 0. */
    private static final int OFFSET = 0x9e3779b9;

    private Hash() {}

    /** Every bit of the input changes each bit of the result half of the time. */
    public static int mix(int value) {
        int h = (value ^ (value >>> 16)) * 0x85ebca6b;
        h = (h ^ (h >>> 13)) * 0xc2b2ae35;
        return h ^ (h >>> 16);
    }

    public static int of(int seed, int index) {
        return mix(seed + mix(index + OFFSET));
    }

    public static int of(int seed, int x, int y) {
        return of(of(seed, y), x);
    }

    /** The part of {@link #of(int, int)} that needs no seed, in place. Adding a seed and mixing does the rest. */
    public static void mixIndices(int[] indices) {
        mix(OFFSET, indices, indices);
    }

    /** Mixes the sum of a seed and each key. The JIT vectorises this loop and the next. */
    public static void mix(int seed, int[] keys, int[] hashes) {
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = mix(seed + keys[i]);
        }
    }

    public static void mix(int[] seeds, int[] keys, int[] hashes) {
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = mix(seeds[i] + keys[i]);
        }
    }

    /** A hash as a number from 0 up to, but not including, 1. */
    public static float unit(int hash) {
        return (hash >>> 8) * 0x1p-24f;
    }

    /** A hash as a number in -1..1. */
    public static float signed(int hash) {
        return (hash >> 8) * 0x1p-23f;
    }
}
