package patina.ops.stamp;

import java.util.ArrayList;
import java.util.List;
import patina.math.Hash;
import patina.op.Args;
import patina.op.Param;
import patina.texture.Axes;
import patina.texture.Frame;
import patina.texture.Point;
import patina.texture.Texture;

/** Stamps at random places. */
final class Scatter extends Stamping {
    /** How many times over the stamps may cover the tile, which bounds the time. */
    private static final int MOST_LAYERS = 32;

    /** A hairline costs as much to draw as a stamp about this wide. */
    private static final float THINNEST = 0.004f;

    private static final int MOST_CANDIDATES = 16;

    private final Param<Integer> count = integer(
            "count",
            200,
            range(0, 100_000).slider(1, 2000),
            "How many stamps. It stops at as many as would cover the tile " + MOST_LAYERS + " times over.");
    private final Param<Axes<Float>> size = realPerAxis(
            "size",
            Axes.both(0.08f),
            length(0, 1).slider(0, 0.3f),
            "The width and height of the largest stamp. With both the same, a picture keeps its proportions.");
    private final Param<Float> evenness = real(
            "evenness", 0.25f, range(0, 1), "At 0 stamps fall into clumps and gaps; at 1 they keep their distance.");
    private final Style style = new Style(1);

    Scatter() {
        super(
                "scatter",
                "Strews stamps over the tile, each with its own size, turn and brightness.",
                "Splatter",
                "Dots",
                "Shape Splatter",
                "Texture Bombing");
    }

    @Override
    public List<Texture> renderAll(Args args, Frame frame) {
        float aspect = (float) frame.height() / frame.width();
        float width = args.get(size).x();
        float height = args.get(size).y() * (wiredPictures(args).isEmpty() ? 1 : aspect);
        float area = Math.max(width, THINNEST) * Math.max(height, THINNEST);
        int stamps = (int) Math.min(args.get(count), Math.ceil(MOST_LAYERS * aspect / area));
        int seed = style.randomSeed(args);
        int candidates = 1 + Math.round(args.get(evenness) * (MOST_CANDIDATES - 1));
        EvenPoints points = new EvenPoints(stamps, aspect);
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < stamps; i++) {
            frame.workers().checkCancelled();
            int key = Hash.of(seed, i);
            Point at = points.add(Hash.of(key, -1), candidates);
            places.add(new Place(
                    at.x() * frame.width(),
                    at.y() * frame.height(),
                    frame.pixels(width),
                    frame.pixels(height),
                    0,
                    key));
        }
        return style.draw(places, args, frame);
    }
}
