package patina.algorithm.blur.box;

import patina.texture.Edge;

/**
 * Extends prefix sums beyond the ends of an axis, for a {@link SummedArea} table. For every kind of edge, the sum of
 * all values before a position is {@code factor × sums[index] + totals × sums[length]}. A border counts as 0.
 */
final class ExtendedSums {
    private final int reach;
    private final int[] indices;
    private final int[] factors;
    private final int[] totals;

    /** For places up to {@code reach} beyond either end. */
    ExtendedSums(Edge edge, int length, int reach) {
        this.reach = reach;
        indices = new int[length + 2 * reach + 1];
        factors = new int[indices.length];
        totals = new int[indices.length];
        for (int place = -reach; place <= length + reach; place++) {
            int tile = Math.floorDiv(place, length);
            int within = place - tile * length;
            if (tile == 0 || edge == Edge.WRAP || (edge == Edge.MIRROR && tile % 2 == 0)) {
                set(place, within, 1, tile);
            } else if (edge == Edge.MIRROR) {
                set(place, length - within, -1, tile + 1);
            } else if (edge == Edge.BORDER) {
                set(place, 0, 0, place < 0 ? 0 : 1);
            } else if (place < 0) {
                set(place, 1, place, 0);
            } else {
                set(place, length - 1, length - place, place - length + 1);
            }
        }
    }

    int index(int place) {
        return indices[place + reach];
    }

    long factor(int place) {
        return factors[place + reach];
    }

    long totals(int place) {
        return totals[place + reach];
    }

    private void set(int place, int index, int factor, int wholeLengths) {
        indices[place + reach] = index;
        factors[place + reach] = factor;
        totals[place + reach] = wholeLengths;
    }
}
