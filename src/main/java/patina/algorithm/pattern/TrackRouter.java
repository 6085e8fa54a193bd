package patina.algorithm.pattern;

import java.util.ArrayList;
import java.util.List;
import patina.math.Hash;

/** Routes the tracks of a circuit board on a wrapping grid, in bundles that turn by 45 degrees and never touch. */
public final class TrackRouter {
    /** A grid point. It is not wrapped, so a track that crosses a seam runs on beyond the grid. */
    public record Stop(int column, int row) {}

    private static final int[] ACROSS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DOWN = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int SHORTEST = 3;

    private final int columns;
    private final int rows;
    private final boolean[] taken;

    /** The squares that a diagonal step crosses, by their top left corner. */
    private final boolean[] crossed;

    public TrackRouter(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        taken = new boolean[columns * rows];
        crossed = new boolean[columns * rows];
    }

    /** Tries up to {@code width} tracks side by side, each of at most {@code steps}; gives those that had room. */
    public List<List<Stop>> bundle(int width, int steps, float turning, int seed) {
        int column = Math.floorMod(Hash.of(seed, 0), columns);
        int row = Math.floorMod(Hash.of(seed, 1), rows);
        int heading = Hash.of(seed, 2) & 6;
        int[] plan = new int[steps];
        int deflection = 0;
        for (int i = 0; i < steps; i++) {
            int random = Hash.of(seed, i, 3);
            if (Hash.unit(random) < turning * (deflection == 0 ? 0.5f : 1)) {
                deflection = deflection == 0 ? (random & 2) - 1 : 0;
            }
            plan[i] = (heading + deflection) & 7;
        }
        List<List<Stop>> tracks = new ArrayList<>();
        int side = (heading + 2) & 7;
        for (int i = 0; i < width; i++) {
            int length = steps - Math.floorMod(Hash.of(seed, i, 4), steps / 3 + 1);
            List<Stop> track = follow(new Stop(column + i * ACROSS[side], row + i * DOWN[side]), plan, length);
            if (track.size() >= SHORTEST) {
                tracks.add(track);
            } else {
                release(track);
            }
        }
        return tracks;
    }

    private List<Stop> follow(Stop start, int[] plan, int length) {
        List<Stop> track = new ArrayList<>();
        if (taken[index(start)]) {
            return track;
        }
        taken[index(start)] = true;
        track.add(start);
        for (int i = 0; i < length; i++) {
            Stop from = track.get(i);
            Stop to = new Stop(from.column() + ACROSS[plan[i]], from.row() + DOWN[plan[i]]);
            boolean diagonal = (plan[i] & 1) == 1;
            if (taken[index(to)] || (diagonal && crossed[square(from, to)])) {
                break;
            }
            taken[index(to)] = true;
            crossed[square(from, to)] |= diagonal;
            track.add(to);
        }
        return track;
    }

    private void release(List<Stop> track) {
        for (Stop stop : track) {
            taken[index(stop)] = false;
        }
    }

    private int square(Stop a, Stop b) {
        return index(new Stop(Math.min(a.column(), b.column()), Math.min(a.row(), b.row())));
    }

    private int index(Stop stop) {
        return Math.floorMod(stop.row(), rows) * columns + Math.floorMod(stop.column(), columns);
    }
}
