package patina.algorithm.distance;

import java.util.List;
import java.util.stream.Stream;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Dilates or erodes a texture: each pixel becomes the brightest or darkest sample within a shape around it. A shape is
 * a sum of line segments, and a segment grows threefold with each pass. A disc needs a pass for each direction that its
 * outline takes.
 */
public final class Dilation {
    public enum Shape {
        DISC,
        SQUARE,
        HORIZONTAL,
        VERTICAL
    }

    /** Up to this radius, an octagon with soft corners is nearer to a disc than any set of whole pixels. */
    private static final int LARGEST_OCTAGON = 4;

    /** Steps of (2, 1) and its kin per pixel of radius that put all the polygon's sides equally far out. */
    private static final float KNIGHT_STEPS = 0.0891f;

    private static final float SQRT_2 = (float) Math.sqrt(2);
    private static final Offset RIGHT = new Offset(1, 0);
    private static final Offset DOWN = new Offset(0, 1);
    private static final List<Offset> AXES = List.of(RIGHT, DOWN);
    private static final List<Offset> DIAGONALS = List.of(new Offset(1, 1), new Offset(1, -1));
    private static final List<Offset> KNIGHT_MOVES =
            List.of(new Offset(2, 1), new Offset(2, -1), new Offset(1, 2), new Offset(1, -2));

    /** Stands for itself and its opposite. */
    private record Offset(int x, int y) {}

    /** Moves each sample by {@code share} towards the extreme of itself and these neighbours. */
    private record Pull(List<Offset> neighbours, float share) {}

    private final RenderContext context;
    private final boolean brightest;
    private final short[] source;
    private final short[][] buffers = new short[2][];
    private int passes;

    private Dilation(short[] source, boolean brightest, RenderContext context) {
        this.source = source;
        this.brightest = brightest;
        this.context = context;
    }

    /**
     * Each plane by itself.
     *
     * @param polygonal for version 1 of the nodes, whose disc is a polygon of sixteen sides, within 3% of the circle
     * @param radius in pixels: above 0 it dilates, below 0 it erodes
     */
    public static Texture apply(Texture source, Shape shape, boolean polygonal, float radius, RenderContext context) {
        short[][] planes = source.planes().stream()
                .map(plane -> new Dilation(plane, radius > 0, context).grow(shape, polygonal, Math.abs(radius)))
                .toArray(short[][]::new);
        return Texture.of(source.size(), planes);
    }

    private short[] grow(Shape shape, boolean polygonal, float radius) {
        int whole = (int) radius;
        List<Offset> axes = shape == Shape.HORIZONTAL ? List.of(RIGHT) : shape == Shape.VERTICAL ? List.of(DOWN) : AXES;
        if (shape != Shape.DISC) {
            segments(axes, whole);
        } else if (polygonal || whole <= LARGEST_OCTAGON) {
            polygon(whole);
        } else {
            disc(whole);
        }
        float rest = radius - whole;
        if (rest > 0) {
            List<Offset> ring = Stream.concat(AXES.stream(), DIAGONALS.stream()).toList();
            pass(new Pull(shape == Shape.SQUARE ? ring : axes, rest));
        }
        return latest();
    }

    /**
     * A symmetric convex polygon is the sum of its sides. A slanting side and its mirror image sum to a rhombus, whose
     * four corners take one pass.
     */
    private void disc(int radius) {
        for (DigitalDisc.Side side : DigitalDisc.quarter(radius)) {
            if (side.across() == 0 || side.down() == 0) {
                segments(List.of(new Offset(side.across(), side.down())), side.count());
                continue;
            }
            for (int done = 0; done < side.count(); done = 2 * done + 1) {
                int stride = Math.min(done + 1, side.count() - done);
                pass(new Pull(List.of(new Offset(side.across() * stride, 0), new Offset(0, side.down() * stride)), 1));
            }
        }
    }

    /**
     * Along an axis, a set of knight's moves reaches 6, and a square and a cross 1 each; along a diagonal they reach
     * 4√2, √2 and 1/√2. Two crosses are one step along each diagonal, and part of one is a square with weak corners.
     */
    private void polygon(int radius) {
        int knights = (int) (radius * KNIGHT_STEPS + 0.3f);
        int steps = radius - 6 * knights;
        float crosses = Math.max(0, 2 * steps + 8 * knights - SQRT_2 * radius);
        int pairs = (int) (crosses / 2);
        segments(KNIGHT_MOVES, knights);
        segments(DIAGONALS, pairs);
        int squares = steps - 2 * pairs;
        for (float left = crosses - 2 * pairs; left > 0; left--, squares--) {
            pass(new Pull(AXES, 1), new Pull(DIAGONALS, 1 - left));
        }
        segments(AXES, squares);
    }

    /** Grows by {@code steps} both ways along each direction. */
    private void segments(List<Offset> directions, int steps) {
        for (Offset direction : directions) {
            for (int done = 0; done < steps; done = 3 * done + 1) {
                int stride = Math.min(2 * done + 1, steps - done);
                pass(new Pull(List.of(new Offset(direction.x() * stride, direction.y() * stride)), 1));
            }
        }
    }

    private void pass(Pull... pulls) {
        short[] from = latest();
        if (passes < 2) {
            buffers[passes] = new short[source.length];
        }
        short[] to = buffers[passes++ % 2];
        context.forEachRow(() -> {
            Line line = new Line(from);
            return y -> line.write(y, pulls, to);
        });
    }

    /** One thread's rows. They stay in shorts, of which a vector holds twice as many as floats. */
    private final class Line {
        private final short[] plane;
        private final int width = context.width();
        private final short[] row = new short[width];
        private final short[] other = new short[width];
        private final float[] before = new float[width];
        private final float[] after = new float[width];

        Line(short[] plane) {
            this.plane = plane;
        }

        void write(int y, Pull[] pulls, short[] result) {
            Rows rows = context.workers().rows();
            System.arraycopy(plane, y * width, row, 0, width);
            for (Pull pull : pulls) {
                if (pull.share() >= 1) {
                    keepExtremes(y, pull.neighbours());
                } else if (pull.share() > 0) {
                    rows.unpack(row, 0, before, 0, width);
                    keepExtremes(y, pull.neighbours());
                    rows.unpack(row, 0, after, 0, width);
                    RowMath.scale(after, after, pull.share(), 0);
                    RowMath.add(after, before, 1 - pull.share());
                    rows.pack(after, 0, row, 0, width);
                }
            }
            System.arraycopy(row, 0, result, y * width, width);
        }

        private void keepExtremes(int y, List<Offset> neighbours) {
            for (Offset offset : neighbours) {
                for (int side = -1; side <= 1; side += 2) {
                    WrappedRows.copy(context, plane, side * offset.x(), y + side * offset.y(), other);
                    keepExtreme(row, other, (short) (brightest ? -1 : 0));
                }
            }
        }

        /** The lesser of each pair, or the greater if {@code flip} is -1. Unlike Math.min, this vectorises. */
        private static void keepExtreme(short[] row, short[] other, short flip) {
            for (int x = 0; x < row.length; x++) {
                other[x] = (short) (other[x] - row[x]);
            }
            for (int x = 0; x < row.length; x++) {
                row[x] = (short) (row[x] + (other[x] & (other[x] >> 15 ^ flip)));
            }
        }
    }

    private short[] latest() {
        return passes == 0 ? source : buffers[(passes - 1) % 2];
    }
}
