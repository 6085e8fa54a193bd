package patina.ops.surface;

import java.util.Arrays;
import patina.filter.Islands;
import patina.filter.Runs;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Samples;
import patina.texture.Texture;

/** Paints each island with its ramp, and with it the pixels next to it that are not quite black: its soft rim. */
record IslandPainter(Texture mask, Runs runs, Islands islands, IslandFills.Ramps ramps, Frame frame) {
    Texture paint() {
        Texture result = frame.allocate(Channels.GREY);
        short[] plane = result.plane(0);
        frame.forEachRow(() -> y -> {
            paintRims(plane, y, -1);
            paintRims(plane, y, 1);
            paintRims(plane, y, 0);
            for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                paintRun(plane, y * frame.width(), run);
            }
        });
        return result;
    }

    private void paintRun(short[] plane, int row, int run) {
        int start = runs.start(run);
        if (ramps.right[islands.of(run)] == 0) {
            Arrays.fill(plane, row + start, row + runs.end(run), value(run, start, 0));
            return;
        }
        for (int x = start; x < runs.end(run); x++) {
            plane[row + x] = value(run, x, 0);
        }
    }

    /** Paints what the runs of a row nearby touch of the gaps between the runs of row y. */
    private void paintRims(short[] plane, int y, int offset) {
        int width = frame.width();
        int nearby = Math.floorMod(y + offset, frame.height());
        short[] samples = mask.plane(0);
        int own = runs.first(y);
        int ownEnd = runs.first(y + 1);
        for (int run = runs.first(nearby); run < runs.first(nearby + 1); run++) {
            for (int x = runs.start(run) - 1; x <= runs.end(run); x++) {
                while (own < ownEnd && runs.end(own) <= x) {
                    own++;
                }
                int at = y * width + Edge.WRAP.resolve(x, width);
                if (own < ownEnd && runs.start(own) <= x) {
                    x = runs.end(own) - 1;
                } else if (samples[at] > 0) {
                    plane[at] = value(run, x, -offset);
                }
            }
        }
    }

    /** The value at column x, so many rows below a run. */
    private short value(int run, int x, int below) {
        int island = islands.of(run);
        return Samples.fromFloat(ramps.origin[island]
                + (islands.left(run) + x - runs.start(run)) * ramps.right[island]
                + (islands.top(run) + below) * ramps.down[island]);
    }
}
