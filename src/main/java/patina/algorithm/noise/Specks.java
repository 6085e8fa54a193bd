package patina.algorithm.noise;

import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.RowBands;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.texture.Edge;
import patina.texture.RenderContext;

/** Small shapes with uneven outlines, drawn across the seams. Lengths are in pixels. */
public final class Specks {
    /**
     * One shape.
     *
     * @param squash its width beside its length
     * @param cos with {@code sin}, the direction of its length
     * @param peak the grey of its top
     */
    public record Speck(float x, float y, float radius, float squash, float cos, float sin, float peak, int random) {}

    /** A speck is drawn at least this large, and fainter to make up for it. */
    private static final float LEAST_RADIUS = 1.25f;

    private static final int OUTLINE_OCTAVES = 4;

    private final RenderContext context;
    private final float roughness;
    private final float softness;
    private final EdgeProfile profile;
    private final RowBands<Speck> bands;

    public Specks(float roughness, float softness, EdgeProfile profile, RenderContext context) {
        this.context = context;
        this.roughness = roughness;
        this.softness = softness;
        this.profile = profile;
        bands = new RowBands<>(context.height());
    }

    public void add(Speck speck) {
        context.workers().checkCancelled();
        bands.add(speck, Math.floorMod(top(speck), context.height()), bottom(speck) - top(speck) + 1);
    }

    /** Paints the height, the mask and a random grey for each speck. Any thread may call this, once all are added. */
    public void paint(int y, float[][] rows) {
        RowMath.clear(rows);
        int height = context.height();
        for (Speck speck : bands.around(y)) {
            int top = top(speck);
            for (int at = top + Math.floorMod(y - top, height), bottom = bottom(speck); at <= bottom; at += height) {
                context.workers().checkCancelled();
                cross(speck, at + 0.5f - speck.y(), rows);
            }
        }
    }

    private static float reach(Speck speck) {
        return Math.max(LEAST_RADIUS, speck.radius()) + 0.5f;
    }

    private static int top(Speck speck) {
        return Floats.floor(speck.y() - reach(speck) + 0.5f);
    }

    private static int bottom(Speck speck) {
        return Floats.floor(speck.y() + reach(speck) - 0.5f);
    }

    /** Paints the row that lies {@code dy} below the speck's centre. */
    private void cross(Speck speck, float dy, float[][] rows) {
        float radius = Math.max(LEAST_RADIUS, speck.radius());
        float opacity = speck.radius() * speck.radius() / (radius * radius);
        float half = (float) Math.sqrt(Math.max(0, reach(speck) * reach(speck) - dy * dy));
        float cos = speck.cos();
        float sin = speck.sin();
        float grey = Hash.unit(Hash.of(speck.random(), -1));
        // The slope of a speck that is only a pixel or two wide is drawn as its mean height.
        float sloped = Floats.saturate(radius / 2 - 0.5f);
        float meanHeight = 1 - softness * (profile == EdgeProfile.ROUND ? 1f / 3 : 2f / 3);
        for (int x = Floats.floor(speck.x() - half + 0.5f), last = Floats.floor(speck.x() + half - 0.5f);
                x <= last;
                x++) {
            float dx = x + 0.5f - speck.x();
            float along = dx * cos + dy * sin;
            float across = (dy * cos - dx * sin) / speck.squash();
            float distance = Floats.length(along, across);
            // Squashing brings the lines of equal distance closer together.
            float perPixel = distance > 0 ? Floats.length(along, across / speck.squash()) / distance : 1;
            if (distance > radius + perPixel / 2) {
                continue;
            }
            float rim = radius * outline(speck.random(), Approx.atan2(across, along) + 0.5f, distance / radius);
            float cover = opacity * Floats.saturate((rim - distance) / perPixel + 0.5f);
            float slope = profile.at(rim - distance + (1 - cover) / 2, softness * rim);
            float height = cover * speck.peak() * Floats.lerp(meanHeight, slope, sloped);
            int column = Edge.wrap(x, rows[0].length);
            float shows = height >= rows[0][column] ? cover : cover * (1 - rows[1][column]);
            rows[2][column] = Floats.lerp(rows[2][column], grey, shows);
            rows[1][column] += cover * (1 - rows[1][column]);
            rows[0][column] = height > rows[0][column] ? height : rows[0][column];
        }
    }

    /** The share of the radius that is left in a direction. Fine notches fade inwards, or they would be rays. */
    private float outline(int random, float direction, float outwards) {
        float bite = 0;
        float weight = 0.55f;
        int corners = 5 + (random & 1);
        for (int octave = 0; octave < OUTLINE_OCTAVES; octave++) {
            float at = direction * corners;
            int corner = Math.min(corners - 1, (int) at);
            int key = random + (octave << 8);
            float from = Hash.unit(Hash.mix(key + corner));
            float to = Hash.unit(Hash.mix(key + (corner + 1 == corners ? 0 : corner + 1)));
            float shown = octave == 0 ? 1 : Floats.saturate(3 * outwards - 0.3f * octave);
            bite += weight * Floats.lerp(0.5f, Floats.lerp(from, to, at - corner), shown);
            weight *= 0.55f;
            corners = 2 * corners + 1;
        }
        return 1 / (1 + 2.5f * roughness * bite * bite);
    }
}
