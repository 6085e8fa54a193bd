package patina.math;

/** Random numbers as a function of a seed and a place, so that any thread can compute any pixel. */
public final class Hash {
    private Hash() {}

    /** Every bit of the input changes each bit of the result half of the time. */
    public static int mix(int value) {
        int h = (value ^ (value >>> 16)) * 0x85ebca6b;
        h = (h ^ (h >>> 13)) * 0xc2b2ae35;
        return h ^ (h >>> 16);
    }

    public static int of(int seed, int index) {
        return mix(seed + mix(index + 0x9e3779b9));
    }

    public static int of(int seed, int x, int y) {
        return of(of(seed, y), x);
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
