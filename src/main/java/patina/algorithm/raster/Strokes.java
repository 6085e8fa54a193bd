package patina.algorithm.raster;

import java.util.Arrays;
import patina.math.Floats;
import patina.texture.Edge;
import patina.texture.RenderContext;

/** Straight lines with round ends, drawn across the seams. Where they overlap, the brighter one shows. */
public final class Strokes {
    /** In pixels. The radius and the grey change evenly from one end of a line to the other. */
    public record End(float x, float y, float radius, float grey) {}

    /** Rows count from the top of the texture, beyond which a line may reach; {@code row} is {@code top}, wrapped. */
    private record Line(End from, End to, float reach, int top, int bottom, int row) {}

    private final RenderContext context;
    private final EdgeProfile profile;
    private final float softness;
    private final RowBands<Line> bands;

    /** The profile and the softness are those of {@link EdgeProfile#line}. */
    public Strokes(RenderContext context, EdgeProfile profile, float softness) {
        this.context = context;
        this.profile = profile;
        this.softness = softness;
        bands = new RowBands<>(context.height());
    }

    public static Strokes hard(RenderContext context) {
        return new Strokes(context, EdgeProfile.LINEAR, 0);
    }

    public void add(End from, End to) {
        context.workers().checkCancelled();
        float reach = Math.max(from.radius(), to.radius()) + 0.5f;
        int top = Floats.floor(Math.min(from.y(), to.y()) - reach + 0.5f);
        int bottom = Floats.floor(Math.max(from.y(), to.y()) + reach - 0.5f);
        Line line = new Line(from, to, reach, top, bottom, Math.floorMod(top, context.height()));
        bands.add(line, line.row(), bottom - top + 1);
    }

    /** One smaller than a pixel is drawn larger and fainter, which keeps its total brightness. */
    public void addDot(float x, float y, float radius, float grey) {
        End centre = new End(x, y, Math.max(1, radius), grey * Math.min(1, radius * radius));
        add(centre, centre);
    }

    /** Any thread may call this, once all lines are added. */
    public void paint(int y, float[] row) {
        Arrays.fill(row, 0);
        int height = context.height();
        for (Line line : bands.around(y)) {
            int below = y - line.row();
            for (int at = line.top() + below + (below >> 31 & height); at <= line.bottom(); at += height) {
                context.workers().checkCancelled();
                cross(line, at + 0.5f - line.from().y(), row);
            }
        }
    }

    /** Paints the row that lies {@code y} below the line's start. */
    private void cross(Line line, float y, float[] row) {
        End from = line.from();
        End to = line.to();
        float dx = to.x() - from.x();
        float dy = to.y() - from.y();
        boolean level = Math.abs(dy) < 1e-3f;
        float enters = level ? 0 : dx * Floats.saturate((y - line.reach()) / dy);
        float leaves = level ? dx : dx * Floats.saturate((y + line.reach()) / dy);
        int first = Floats.floor(from.x() + (enters < leaves ? enters : leaves) - line.reach() + 0.5f);
        int last = Floats.floor(from.x() + (enters < leaves ? leaves : enters) + line.reach() - 0.5f);
        float perSquare = 1 / (dx * dx + dy * dy + 1e-12f);
        int column = Edge.wrap(first, row.length);
        for (int at = first; at <= last; at++) {
            float x = at + 0.5f - from.x();
            float t = Floats.saturate((x * dx + y * dy) * perSquare);
            float distance = Floats.length(x - t * dx, y - t * dy);
            float value = profile.line(distance, Floats.lerp(from.radius(), to.radius(), t), softness)
                    * Floats.lerp(from.grey(), to.grey(), t);
            row[column] = value > row[column] ? value : row[column];
            column = column + 1 == row.length ? 0 : column + 1;
        }
    }
}
