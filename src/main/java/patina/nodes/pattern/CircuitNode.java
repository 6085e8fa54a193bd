package patina.nodes.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patina.algorithm.pattern.TrackRouter;
import patina.algorithm.raster.Strokes;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** The copper of a printed circuit board. */
final class CircuitNode extends GeneratorNode {
    private final Param<Axes<Integer>> count = integerPerAxis(
            "count",
            Axes.both(32),
            range(4, 256).slider(8, 96),
            "Lines of the grid that tracks follow, across the tile.");
    private final Param<Float> density = real("density", 0.6f, range(0, 1), "How crowded the board is.");
    private final Param<Integer> trackLength =
            integer("track-length", 18, range(2, 128).slider(2, 48), "The longest track, in grid steps.");
    private final Param<Integer> bundle = integer("bundle", 5, range(1, 16), "The most tracks that run side by side.");
    private final Param<Float> turning = real("turning", 0.35f, range(0, 1), "How often tracks change direction.");
    private final Param<Float> trackWidth =
            real("track-width", 0.26f, range(0, 0.7f), "Width of a track, in grid steps.");
    private final Param<Float> padSize =
            real("pad-size", 0.72f, range(0, 1), "Diameter of the pad at each end of a track, in grid steps.");
    private final Param<Float> hole =
            real("hole", 0.45f, range(0, 1), "Diameter of a pad's hole, as a share of the pad.");
    private final Param<Integer> seed = seed();

    CircuitNode() {
        super("circuit", Category.PATTERN, "Tracks and pads of a circuit board.");
        alsoCalled("GeloetTex", "PCB", "Traces");
        output("copper", "Tracks and pads together.");
        output("pads", "The pads alone.");
        output("holes", "The holes in the pads.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        float stepX = (float) context.width() / args.get(count).x();
        float stepY = (float) context.height() / args.get(count).y();
        float halfStep = Math.min(stepX, stepY) / 2;
        float padRadius = args.get(padSize) * halfStep;
        float trackRadius = args.get(trackWidth) * halfStep;
        Strokes tracks = Strokes.hard(context);
        Strokes pads = Strokes.hard(context);
        Strokes holes = Strokes.hard(context);
        for (List<TrackRouter.Stop> track : route(args, context)) {
            List<Strokes.End> ends = track.stream()
                    .map(at -> new Strokes.End((at.column() + 0.5f) * stepX, (at.row() + 0.5f) * stepY, trackRadius, 1))
                    .toList();
            for (int i = 1; i < ends.size(); i++) {
                tracks.add(ends.get(i - 1), ends.get(i));
            }
            for (Strokes.End end : List.of(ends.get(0), ends.get(ends.size() - 1))) {
                pads.addDot(end.x(), end.y(), padRadius, 1);
                holes.addDot(end.x(), end.y(), padRadius * args.get(hole), 1);
            }
        }
        return () -> (y, rows) -> {
            tracks.paint(y, rows[0]);
            pads.paint(y, rows[1]);
            holes.paint(y, rows[2]);
            for (int x = 0; x < rows[0].length; x++) {
                rows[0][x] = Math.max(rows[0][x], rows[1][x]) - rows[2][x];
                rows[1][x] -= rows[2][x];
            }
        };
    }

    private List<List<TrackRouter.Stop>> route(Args args, RenderContext context) {
        Axes<Integer> grid = args.get(count);
        TrackRouter router = new TrackRouter(grid.x(), grid.y());
        List<List<TrackRouter.Stop>> tracks = new ArrayList<>();
        int points = grid.x() * grid.y();
        int covered = 0;
        for (int i = 0; i < points && covered < args.get(density) * points; i++) {
            context.workers().checkCancelled();
            int random = Hash.of(args.seed(seed), i);
            int width = 1 + Math.floorMod(random, args.get(bundle));
            for (List<TrackRouter.Stop> track :
                    router.bundle(width, args.get(trackLength), args.get(turning), random)) {
                tracks.add(track);
                covered += track.size();
            }
        }
        return tracks;
    }
}
