package patina.codec.png;

import java.util.Arrays;

/** A canonical Huffman code, as deflate defines it. Every symbol has a code, even one that was never counted. */
final class HuffmanCode {
    private static final int SYMBOL_BITS = 9;

    /** Each symbol's code, with its bits reversed, because deflate sends the highest one first. */
    final int[] codes;

    /** Each symbol's length in bits. */
    final int[] lengths;

    /** From how often each of 2 to 512 symbols occurs. No code is longer than {@code maxLength} bits. */
    HuffmanCode(int[] counts, int maxLength) {
        long total = 1;
        for (int count : counts) {
            total += count;
        }
        // A rare symbol is given the share that earns the longest code, and more if the tree is still too deep.
        lengths = new int[counts.length];
        long leastWeight = total;
        while (findLengths(counts, maxLength, leastWeight) > maxLength) {
            leastWeight *= 2;
        }
        codes = codesOf(lengths, maxLength);
    }

    /** Builds Huffman's tree for the counts times 2 to the power {@code scale}, and gives its depth. */
    private int findLengths(int[] counts, int scale, long leastWeight) {
        int leaves = counts.length;
        long[] sorted = new long[leaves];
        for (int symbol = 0; symbol < leaves; symbol++) {
            sorted[symbol] = Math.max((long) counts[symbol] << scale, leastWeight) << SYMBOL_BITS | symbol;
        }
        Arrays.sort(sorted);
        int[] parents = parents(sorted);
        int[] depths = new int[parents.length];
        int deepest = 0;
        for (int node = parents.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (node < leaves) {
                lengths[(int) sorted[node] & (1 << SYMBOL_BITS) - 1] = depths[node];
                deepest = Math.max(deepest, depths[node]);
            }
        }
        return deepest;
    }

    /**
     * The parent of each node: the leaves come first, then the branches, with the root last. Branches are made in order
     * of weight, so the lightest free node is always the next leaf or the next branch.
     */
    private static int[] parents(long[] sorted) {
        int leaves = sorted.length;
        int[] parents = new int[2 * leaves - 1];
        long[] weights = new long[parents.length];
        int leaf = 0;
        int branch = leaves;
        for (int made = leaves; made < parents.length; made++) {
            for (int child = 0; child < 2; child++) {
                if (leaf < leaves && (branch == made || sorted[leaf] >> SYMBOL_BITS <= weights[branch])) {
                    weights[made] += sorted[leaf] >> SYMBOL_BITS;
                    parents[leaf++] = made;
                } else {
                    weights[made] += weights[branch];
                    parents[branch++] = made;
                }
            }
        }
        return parents;
    }

    /** Shorter codes come first, and codes of one length are in the order of their symbols. */
    private static int[] codesOf(int[] lengths, int maxLength) {
        int[] perLength = new int[maxLength + 1];
        for (int length : lengths) {
            perLength[length]++;
        }
        int[] next = new int[maxLength + 1];
        for (int length = 1; length <= maxLength; length++) {
            next[length] = (next[length - 1] + perLength[length - 1]) << 1;
        }
        int[] codes = new int[lengths.length];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            codes[symbol] = Integer.reverse(next[length]++) >>> (Integer.SIZE - length);
        }
        return codes;
    }
}
