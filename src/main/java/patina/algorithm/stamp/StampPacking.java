package patina.algorithm.stamp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.RenderContext;

/**
 * Keeps stamps from overlapping, as if each were the ellipse that fills its rectangle. The largest are laid first. One
 * that lands on another slides off until the two touch, and is left out if a few such moves find it no room.
 */
public final class StampPacking {
    private static final int MOVES = 8;
    private static final int MOST_CELLS = 128;

    /** An overlap of this share of the distance is let pass, so that a stamp can settle between two others. */
    private static final float SLACK = 0.04f;

    /** A stamp's ellipse. The radii are in pixels. */
    private static final class Body {
        final int index;
        final float across;
        final float down;
        final float cos;
        final float sin;
        float x;
        float y;

        /** How far it has slid in its latest move. */
        float pushed;

        Body(int index, StampPlace place, float share) {
            this.index = index;
            across = share * place.width() / 2;
            down = share * place.height() / 2;
            cos = Approx.cos(place.degrees() / 360);
            sin = Approx.sin(place.degrees() / 360);
            x = place.x();
            y = place.y();
        }

        float reach() {
            return Math.max(across, down);
        }

        /** Its radius in the direction of a vector, as a share of that vector's length. */
        float radius(float dx, float dy) {
            return across
                    * down
                    / (Floats.length((dx * cos + dy * sin) * down, (dy * cos - dx * sin) * across) + RowMath.TINY);
        }
    }

    private final RenderContext context;
    private final int columns;
    private final int rows;

    /** For each cell of a grid, the stamps that have been laid and may reach into it. */
    private final List<List<Body>> cells;

    private StampPacking(float cellSide, RenderContext context) {
        this.context = context;
        columns = (int) Floats.clamp(context.width() / cellSide, 1, MOST_CELLS);
        rows = (int) Floats.clamp(context.height() / cellSide, 1, MOST_CELLS);
        cells = Stream.<List<Body>>generate(ArrayList::new)
                .limit((long) columns * rows)
                .toList();
    }

    /**
     * The places in the same order, moved apart. Those that found no room have no size.
     *
     * @param share how much of each stamp's width and height must stay clear of the others
     */
    public static List<StampPlace> packed(List<StampPlace> places, float share, RenderContext context) {
        List<Body> bodies = new ArrayList<>();
        double reaches = 0;
        for (int i = 0; i < places.size(); i++) {
            context.workers().checkCancelled();
            Body body = new Body(i, places.get(i), share);
            if (body.across * body.down > 0) {
                bodies.add(body);
                reaches += body.reach();
            }
        }
        bodies.sort(Comparator.comparingDouble(body -> -body.across * body.down));
        StampPacking packing = new StampPacking((float) (3 * reaches / bodies.size()), context);
        List<StampPlace> packed = new ArrayList<>(places);
        for (Body body : bodies) {
            context.workers().checkCancelled();
            StampPlace place = places.get(body.index);
            packed.set(body.index, packing.lay(body) ? place.at(body.x, body.y) : place.vanished());
        }
        return packed;
    }

    private boolean lay(Body body) {
        for (int move = 0; move < MOVES; move++) {
            body.pushed = 0;
            forCellsUnder(body, cell -> cell.forEach(other -> slideOff(body, other)));
            if (body.pushed == 0) {
                forCellsUnder(body, cell -> cell.add(body));
                return true;
            }
            // A stamp that is pushed this far is shuttling between others.
            if (body.pushed > 3 * body.reach()) {
                break;
            }
        }
        return false;
    }

    private void slideOff(Body body, Body other) {
        float dx = nearest(body.x - other.x, context.width());
        float dy = nearest(body.y - other.y, context.height());
        float reach = body.reach() + other.reach();
        if (dx * dx + dy * dy >= reach * reach) {
            return;
        }
        if (dx == 0 && dy == 0) {
            dx = SLACK * reach;
        }
        float touching = body.radius(dx, dy) + other.radius(dx, dy);
        if (touching > 1 + SLACK) {
            body.x += dx * (touching - 1);
            body.y += dy * (touching - 1);
            body.pushed += Floats.length(dx, dy) * (touching - 1);
        }
    }

    /** The shortest of the ways round the tile. */
    private static float nearest(float distance, int side) {
        return 2 * Math.abs(distance) <= side ? distance : distance - side * (float) Math.rint(distance / side);
    }

    private void forCellsUnder(Body body, Consumer<List<Body>> action) {
        int left = Floats.floor((body.x - body.reach()) * columns / context.width());
        int right = Floats.floor((body.x + body.reach()) * columns / context.width());
        int top = Floats.floor((body.y - body.reach()) * rows / context.height());
        int bottom = Floats.floor((body.y + body.reach()) * rows / context.height());
        for (int row = top; row <= Math.min(bottom, top + rows - 1); row++) {
            for (int column = left; column <= Math.min(right, left + columns - 1); column++) {
                action.accept(cells.get(Math.floorMod(row, rows) * columns + Math.floorMod(column, columns)));
            }
        }
    }
}
