package patina.algorithm.blur.box;

import java.util.Arrays;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.simd.Rows;
import patina.simd.Taps;
import patina.texture.Axes;
import patina.texture.Edges;
import patina.texture.Texture;
import patina.texture.Transpose;
import patina.work.Workers;

/**
 * A blur along any direction, at a cost that hardly depends on its length.
 *
 * <p>Each row is shifted sideways so that the streaks become columns, which {@link ColumnPasses} blur, and then shifted
 * back. A shift by part of a pixel softens a little, so each pixel's own share is exchanged for its exact value, and a
 * streak of no length is a copy. Streaks nearer to horizontal are done on the transposed picture.
 */
public final class StreakBlur {
    /** How many streaks a thread follows side by side. Neighbouring strips share one. */
    private static final int LINES = 4 * Taps.BLOCK;

    /** Where the unblurred pixels lie in {@link #both}, after the blurred ones. */
    private static final int SHARP = LINES + Taps.BLOCK;

    private static final int[] NEIGHBOURS = {0, 1};
    private static final int[] BLURRED_AND_SHARP = {0, 1, SHARP, SHARP + 1, SHARP + 2};

    private final BlurSource source;
    private final double slant;
    private final float ownShare;
    private final int white;
    private final BlurTarget.Writer writer;
    private final ColumnPasses[] columns;
    private final float[][] finished;
    private final int[] levels = new int[LINES];
    private final float[] both = new float[2 * SHARP];
    private final float[] shifted = new float[LINES];
    private final float[] forth = new float[NEIGHBOURS.length];
    private final float[] back = new float[BLURRED_AND_SHARP.length];

    private StreakBlur(BlurSource source, Streak streak, BlurTarget target) {
        this.source = source;
        slant = streak.slant();
        ownShare = streak.box().kernel()[streak.box().reach()];
        white = new FixedPointSource(source, streak.box().span()).white();
        writer = target.writer();
        columns = new ColumnPasses[source.channels().count()];
        Arrays.setAll(columns, plane -> new ColumnPasses(source.workers(), streak.box(), LINES));
        finished = new float[columns.length][LINES];
    }

    public static Texture apply(BlurSource source, Streak streak) {
        if (streak.slant() == 0 || streak.box().radius() == 0 || source.isFlat()) {
            Box none = new Box(0, 1);
            return BoxBlur.apply(
                    source, streak.steep() ? new Axes<>(none, streak.box()) : new Axes<>(streak.box(), none));
        }
        if (streak.steep()) {
            return down(source, streak);
        }
        Edges outside = source.options().outside();
        BlurOptions swapped = source.options().withOutside(new Edges(outside.y(), outside.x(), outside.border()));
        Workers workers = source.workers();
        Texture blurred = down(new BlurSource(Transpose.of(source.texture(), workers), swapped, workers), streak);
        return Transpose.of(blurred, workers);
    }

    private static Texture down(BlurSource source, Streak streak) {
        BlurTarget target = new BlurTarget(source);
        int drift = (int) Math.floor(streak.slant() * (source.height() - 1));
        int firstLine = -1 - Math.max(0, drift);
        int strips = (source.width() + Math.abs(drift) + LINES - 2) / (LINES - 1);
        source.workers().forEach(strips, 1, () -> {
            StreakBlur blur = new StreakBlur(source, streak, target);
            return strip -> blur.follow(firstLine + strip * (LINES - 1));
        });
        return target.texture();
    }

    /** Writes the pixels between the streak that crosses row 0 at {@code line} and the last one of its strip. */
    private void follow(int line) {
        boolean started = false;
        for (int y = 0; y < source.height(); y++) {
            int first = line + 1 + (int) Math.floor(slant * y);
            int left = Math.max(0, first);
            int count = Math.min(source.width(), first + LINES - 1) - left;
            if (count <= 0) {
                continue;
            }
            for (int plane = 0; plane < columns.length; plane++) {
                if (!started) {
                    columns[plane].start(
                            sheared(plane, line), columns[plane].box().passes(), y);
                }
                shiftBack(plane, first, y, left - first);
            }
            started = true;
            writer.write(left, y, count, finished);
        }
    }

    private ColumnPasses.Feed sheared(int plane, int line) {
        return (y, row, to) -> {
            int whole = (int) Math.floor(slant * y);
            forth[1] = (float) (slant * y - whole);
            forth[0] = 1 - forth[1];
            source.read(plane, line + whole, y, LINES + 1, both, 0);
            Rows rows = source.workers().rows();
            rows.taps().scattered(both, 0, NEIGHBOURS, forth, shifted, LINES);
            rows.boxes().quantize(shifted, white, row, to, 0, LINES);
        };
    }

    private void shiftBack(int plane, int first, int y, int skipped) {
        Rows rows = source.workers().rows();
        columns[plane].next(levels, 0);
        rows.boxes().restore(levels, 1f / white, both, 0, LINES);
        source.read(plane, first - 1, y, LINES + 1, both, SHARP);
        float part = (float) (slant * y - Math.floor(slant * y));
        // Shifting there and back leaks part × (1 - part) of a pixel to each side.
        float leak = ownShare * part * (1 - part);
        back[0] = part;
        back[1] = 1 - part;
        back[2] = -leak;
        back[3] = 2 * leak;
        back[4] = -leak;
        rows.taps().scattered(both, skipped, BLURRED_AND_SHARP, back, finished[plane], Taps.cover(LINES - 1 - skipped));
    }
}
