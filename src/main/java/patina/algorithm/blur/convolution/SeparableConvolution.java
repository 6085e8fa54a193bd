package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import patina.simd.Taps;

/**
 * Applies a {@link ComplexKernel} by Olli Niemitalo's method: for each component a horizontal pass, which gives a
 * complex picture, and a vertical pass over that. It takes one component of one narrow tile at a time, and a tile keeps
 * each row of the field only once, so at any radius a thread holds about three floats for each
 * sample of one strip of the field.
 */
public final class SeparableConvolution extends Convolution {
    private static final int TILE_WIDTH = 2 * Taps.BLOCK;
    private static final int LEAST_TILE_HEIGHT = 256;

    /** A tile's height in reaches. Its margins then add at most a quarter to the horizontal passes. */
    private static final int TILE_REACHES = 8;

    private final List<Passes> first;
    private final int firstPlanes;
    private final List<Passes> rest;
    private final int reach;

    /** The kernel must sum to 1. */
    public SeparableConvolution(ComplexKernel kernel) {
        this(kernel, 0, kernel);
    }

    /** With one kernel for so many planes, and another for the rest. */
    public SeparableConvolution(ComplexKernel first, int firstPlanes, ComplexKernel rest) {
        this.first = first.components().stream().map(Passes::new).toList();
        this.firstPlanes = firstPlanes;
        this.rest = rest.components().stream().map(Passes::new).toList();
        reach = Math.max(first.reach(), rest.reach());
    }

    @Override
    int reach() {
        return reach;
    }

    @Override
    void apply(Field field, Supplier<RowSink> perThread) {
        if (reach == 0) {
            // A copy must be exact, also in the faintest pixels, where dividing by alpha magnifies any rounding.
            Weights.of(0, (x, y) -> 1).convolution().apply(field, perThread);
            return;
        }
        int height = Math.min(field.height, Math.max(LEAST_TILE_HEIGHT, TILE_REACHES * reach));
        field.workers.forEachTile(
                field.width, field.height, TILE_WIDTH, height, () -> new Tile(field, height, perThread.get())::filter);
    }

    /** One component's taps, as the primitives take them. */
    private static final class Passes {
        private final int reach;
        private final float[] horizontalReal;
        private final float[] horizontalImaginary;

        /** For each row from the top, the weights of its real and its imaginary part. */
        private final float[] vertical;

        Passes(ComplexKernel.Component component) {
            List<Double> re = component.real();
            List<Double> im = component.imaginary();
            double a = component.realWeight();
            double b = component.imaginaryWeight();
            reach = re.size() - 1;
            horizontalReal = floats(re.size(), re::get);
            horizontalImaginary = floats(im.size(), im::get);
            // For a tap g and a row h, a Re(gh) + b Im(gh) = (a Re g + b Im g) Re h + (b Re g − a Im g) Im h.
            vertical = floats(2 * (2 * reach + 1), i -> {
                int tap = Math.abs(i / 2 - reach);
                return i % 2 == 0 ? a * re.get(tap) + b * im.get(tap) : b * re.get(tap) - a * im.get(tap);
            });
        }

        private static float[] floats(int count, IntToDoubleFunction value) {
            float[] values = new float[count];
            for (int i = 0; i < count; i++) {
                values[i] = (float) value.applyAsDouble(i);
            }
            return values;
        }
    }

    /** One thread's buffers. */
    private final class Tile {
        private final Field field;
        private final RowSink sink;
        private final int stride;
        private final float[][] line;

        /** For each plane, the horizontal pass's results: the real and then the imaginary part of each distinct row. */
        private final float[][] complex;

        /** For each row of the tile and its margins, where its two parts start in {@link #complex}. */
        private final int[] starts;

        private final int[] window = new int[2 * (2 * reach + 1)];
        private final float[] term = new float[TILE_WIDTH];
        private final float[][][] sums;

        Tile(Field field, int height, RowSink sink) {
            this.field = field;
            this.sink = sink;
            int capacity = Taps.cover(Math.min(TILE_WIDTH, field.width));
            // Not a power of two, so that a column does not crowd into a few of the cache's sets.
            stride = 2 * capacity + Taps.WIDEST;
            line = new float[field.planes][capacity + 2 * reach];
            // The one row more is a border.
            complex = new float[field.planes][stride * Math.min(height + 2 * reach, field.height + 1)];
            starts = new int[2 * (height + 2 * reach)];
            sums = new float[height][field.planes][capacity];
        }

        void filter(int left, int top) {
            int width = Math.min(TILE_WIDTH, field.width - left);
            int height = Math.min(sums.length, field.height - top);
            int[] rows = placeRows(top, height);
            int[] planes = startSums(rows, left, width);
            for (int component = 0; component < Math.max(first.size(), rest.size()); component++) {
                int index = component;
                int[] active = Arrays.stream(planes)
                        .filter(plane -> index < kernel(plane).size())
                        .toArray();
                horizontal(component, active, rows, left, width);
                for (int plane : active) {
                    vertical(kernel(plane).get(component), plane, width, height);
                }
            }
            for (int y = 0; y < height; y++) {
                sink.write(left, top + y, width, sums[y]);
            }
        }

        private List<Passes> kernel(int plane) {
            return plane < firstPlanes ? first : rest;
        }

        /** Fills in {@link #starts}, and gives the field's distinct rows in the order of their places. */
        private int[] placeRows(int top, int height) {
            Map<Integer, Integer> places = new HashMap<>();
            for (int i = 0; i < height + 2 * reach; i++) {
                int place = places.computeIfAbsent(field.firstLike(top - reach + i), row -> places.size());
                starts[2 * i] = place * stride;
                starts[2 * i + 1] = place * stride + stride / 2;
            }
            int[] rows = new int[places.size()];
            places.forEach((row, place) -> rows[place] = row);
            return rows;
        }

        /**
         * Gives the planes that vary within the tile's reach, and clears their sums. A flat plane gets its value as its
         * sum, because the components are large and cancel, so the passes would not keep it exactly.
         */
        private int[] startSums(int[] rows, int left, int width) {
            int last = width + 2 * reach - 1;
            float[] level = new float[field.planes];
            boolean[] varies = new boolean[field.planes];
            int flat = level.length;
            for (int i = 0; i < rows.length && flat > 0; i++) {
                read(left, rows[i], width);
                for (int plane = 0; plane < level.length; plane++) {
                    float[] values = line[plane];
                    level[plane] = i == 0 ? values[0] : level[plane];
                    if (!varies[plane]
                            && (values[0] != level[plane] || !Arrays.equals(values, 0, last, values, 1, last + 1))) {
                        varies[plane] = true;
                        flat--;
                    }
                }
            }
            for (float[][] row : sums) {
                for (int plane = 0; plane < level.length; plane++) {
                    Arrays.fill(row[plane], varies[plane] ? 0 : level[plane]);
                }
            }
            return IntStream.range(0, level.length)
                    .filter(plane -> varies[plane])
                    .toArray();
        }

        private void read(int left, int y, int width) {
            field.workers.checkCancelled();
            field.read(left - reach, y, width + 2 * reach, line, 0);
        }

        private void horizontal(int component, int[] planes, int[] rows, int left, int width) {
            for (int place = 0; place < rows.length && planes.length > 0; place++) {
                read(left, rows[place], width);
                Taps taps = field.workers.rows().taps();
                int to = place * stride;
                for (int plane : planes) {
                    Passes passes = kernel(plane).get(component);
                    taps.symmetric(line[plane], reach, passes.horizontalReal, complex[plane], to, width);
                    taps.symmetric(
                            line[plane], reach, passes.horizontalImaginary, complex[plane], to + stride / 2, width);
                }
            }
        }

        private void vertical(Passes passes, int plane, int width, int height) {
            for (int y = 0; y < height; y++) {
                field.workers.checkCancelled();
                System.arraycopy(starts, 2 * (y + reach - passes.reach), window, 0, passes.vertical.length);
                field.workers.rows().taps().scattered(complex[plane], 0, window, passes.vertical, term, width);
                addRow(term, sums[y][plane], width);
            }
        }
    }
}
