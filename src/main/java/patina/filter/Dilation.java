package patina.filter;

import java.util.List;
import java.util.stream.Stream;
import patina.math.RowMath;
import patina.texture.Frame;
import patina.texture.Texture;

/**
 * The brightest or darkest sample within a shape round each pixel of a tile. A shape is a sum of line segments, and a
 * segment grows threefold with each pass, so the cost is logarithmic in the radius.
 */
public final class Dilation {
    public enum Shape {
        /** A polygon of sixteen sides, within 3% of the circle. */
        DISC,
        SQUARE,
        HORIZONTAL,
        VERTICAL
    }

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

    private final Frame frame;
    private final boolean brightest;
    private final short[] source;
    private final short[][] buffers = new short[2][];
    private int passes;

    private Dilation(short[] source, boolean brightest, Frame frame) {
        this.source = source;
        this.brightest = brightest;
        this.frame = frame;
    }

    /** Each plane by itself. The radius is in pixels: above 0 it dilates, below 0 it erodes. */
    public static Texture apply(Texture source, Shape shape, float radius, Frame frame) {
        short[][] planes = source.planes().stream()
                .map(plane -> new Dilation(plane, radius > 0, frame).grow(shape, Math.abs(radius)))
                .toArray(short[][]::new);
        return Texture.of(source.size(), planes);
    }

    private short[] grow(Shape shape, float radius) {
        int whole = (int) radius;
        List<Offset> axes = shape == Shape.HORIZONTAL ? List.of(RIGHT) : shape == Shape.VERTICAL ? List.of(DOWN) : AXES;
        if (shape == Shape.DISC) {
            disc(whole);
        } else {
            segments(axes, whole);
        }
        float rest = radius - whole;
        if (rest > 0) {
            List<Offset> ring = Stream.concat(AXES.stream(), DIAGONALS.stream()).toList();
            pass(new Pull(shape == Shape.SQUARE ? ring : axes, rest));
        }
        return latest();
    }

    /**
     * Along an axis, a set of knight's moves reaches 6, and a square and a cross 1 each; along a diagonal they reach
     * 4√2, √2 and 1/√2. Two crosses are one step along each diagonal, and part of one is a square with weak corners.
     */
    private void disc(int radius) {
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
        int width = frame.width();
        frame.forEachRow(() -> {
            float[] row = new float[width];
            float[] unmoved = new float[width];
            float[] other = new float[width];
            return y -> {
                WrappedRows.read(frame, from, 0, y, row);
                for (Pull pull : pulls) {
                    if (pull.share() >= 1) {
                        keepExtremes(from, y, pull.neighbours(), row, other);
                    } else if (pull.share() > 0) {
                        RowMath.scale(unmoved, row, 1 - pull.share(), 0);
                        keepExtremes(from, y, pull.neighbours(), row, other);
                        RowMath.scale(row, row, pull.share(), 0);
                        RowMath.add(row, unmoved, 1);
                    }
                }
                frame.workers().rows().pack(row, 0, to, y * width, width);
            };
        });
    }

    private void keepExtremes(short[] plane, int y, List<Offset> neighbours, float[] row, float[] scratch) {
        for (Offset offset : neighbours) {
            for (int side = -1; side <= 1; side += 2) {
                WrappedRows.read(frame, plane, side * offset.x(), y + side * offset.y(), scratch);
                if (brightest) {
                    RowMath.max(row, scratch);
                } else {
                    RowMath.min(row, scratch);
                }
            }
        }
    }

    private short[] latest() {
        return passes == 0 ? source : buffers[(passes - 1) % 2];
    }
}
