package patina.algorithm.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.algorithm.pattern.PlaneEnvelope.Plane;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.RenderContext;

/**
 * One stone from above: a polygon for its outline and a roof of planes for its top, both with worn edges. Its own unit
 * is about its radius.
 */
public final class Stone {
    /** As the parameters of the stone node describe them. */
    public record Style(
            float size,
            float width,
            int sides,
            int facets,
            float roundness,
            float flatness,
            float bumps,
            float variation) {}

    private static final int RAYS = 96;

    /** The most that bumps move the outline. */
    private static final float OUTLINE_BUMPS = 0.1f;

    private final PlaneEnvelope outline;
    private final PlaneEnvelope roof;
    private final Ripples ripples;
    private final float bumps;
    private final float shoulder;
    private final float middleDepth;
    private final float middleRoof;
    private final float[] xs;
    private final float[] ys;
    private final double[][] outlineColumns;
    private final double[][] roofColumns;
    private final float perPixelX;
    private final float perPixelY;
    private final float gain;

    public Stone(Style style, int seed, RenderContext context) {
        float wear = Floats.saturate(style.roundness() * (1 + 0.5f * style.variation() * random(seed, 0)));
        float rounding = 0.008f + 0.26f * wear * (0.3f + 0.7f * wear);
        List<Plane> sides = sides(style, Hash.of(seed, 1));
        List<Plane> faces = facets(style, wear, Hash.of(seed, 2));
        PlaneEnvelope top = new PlaneEnvelope(faces, 2.4f / rounding);
        for (int i = 0; i < sides.size(); i++) {
            faces.add(flank(sides.get(i), top, style, wear, Hash.of(seed, 5, i)));
        }
        outline = new PlaneEnvelope(sides, 1 / rounding);
        roof = new PlaneEnvelope(faces, 2.4f / rounding);
        ripples = new Ripples(8, 0.4f, Hash.of(seed, 3));
        bumps = style.bumps() * (1 - 0.25f * wear);
        shoulder = Floats.lerp(0.1f, 1.1f, wear * wear) * (1 - 0.6f * style.flatness());
        middleDepth = outline.at(0, 0);
        middleRoof = roof.at(0, 0);

        float[] box = new float[4];
        float highest = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            context.workers().checkCancelled();
            highest = Math.max(highest, survey((float) ray / RAYS, box));
        }
        gain = 0.98f / highest;
        // A corner between two rays may reach a little further than they found.
        float length = Math.max(1e-3f, 0.94f * style.size() * Math.min(context.width(), context.height()));
        float width = Math.min(1, style.width() * (1 + 0.4f * style.variation() * random(seed, 4)));
        perPixelX = (box[2] - box[0]) / length;
        perPixelY = (box[3] - box[1]) / (length * width);
        xs = places(context.width(), (box[0] + box[2]) / 2, perPixelX);
        ys = places(context.height(), (box[1] + box[3]) / 2, perPixelY);
        outlineColumns = columns(outline, context);
        roofColumns = columns(roof, context);
    }

    /** A painter of the height and the mask, for one thread. */
    public RenderContext.Painter painter() {
        double[] outlineSums = new double[xs.length];
        double[] roofSums = new double[xs.length];
        Ripples.Row rippleRow = ripples.new Row(xs.length);
        float pixel = Math.max(perPixelX, perPixelY);
        return (y, rows) -> {
            outline.sums(outlineColumns, ys[y], outlineSums);
            roof.sums(roofColumns, ys[y], roofSums);
            float[] swells = rippleRow.at(xs, ys[y]);
            Arrays.fill(rows[0], 0);
            Arrays.fill(rows[1], 0);
            for (int x = 0; x < xs.length; x++) {
                float plain = outline.level(outlineSums[x]) / middleDepth;
                if (plain > -2 * OUTLINE_BUMPS * bumps - 2 * pixel) {
                    float bump = bumps * swells[x];
                    float depth = plain + OUTLINE_BUMPS * bump * (1 - plain);
                    float step = depth < 2 * pixel ? depthPerPixel(xs[x], ys[y]) : 0;
                    float cover = step > 0 ? Floats.saturate(0.5f + depth / step) : depth > 0 ? 1 : 0;
                    // The covered part of a pixel on the outline lies further in than the pixel's centre.
                    float inside = depth + (1 - cover) * step / 2;
                    rows[0][x] = cover * gain * height(inside, roof.level(roofSums[x]), bump);
                    rows[1][x] = cover;
                }
            }
        };
    }

    private float height(float depth, float roofLevel, float bump) {
        float top = 1 + roofLevel - middleRoof + 0.07f * bump;
        // Where the facets would dip below the ground, they level off just above it.
        float above = (top + (float) Math.sqrt(top * top + 0.04f)) / 2;
        // Upright at the outline, and with no bend left where it meets the top, so that light shows no ring.
        float rest = 1 - Floats.saturate(depth / shoulder);
        return above * (float) Math.sqrt(1 - rest * rest * rest);
    }

    private float depth(float x, float y) {
        float plain = outline.at(x, y) / middleDepth;
        return plain + OUTLINE_BUMPS * bumps * ripples.at(x, y) * (1 - plain);
    }

    private float depthPerPixel(float x, float y) {
        float here = depth(x, y);
        return 4 * Floats.length(depth(x + perPixelX / 4, y) - here, depth(x, y + perPixelY / 4) - here);
    }

    /** Widens the box (left, top, right, bottom) to the outline in one direction, and gives the top height there. */
    private float survey(float turns, float[] box) {
        float dx = Approx.cos(turns);
        float dy = Approx.sin(turns);
        float reach = 0;
        for (float step = 2; step > 0.004f; step /= 2) {
            reach += depth(dx * (reach + step), dy * (reach + step)) > 0 ? step : 0;
        }
        box[0] = Math.min(box[0], dx * reach);
        box[1] = Math.min(box[1], dy * reach);
        box[2] = Math.max(box[2], dx * reach);
        box[3] = Math.max(box[3], dy * reach);
        float highest = 0;
        for (int i = 0; i < 8; i++) {
            float x = dx * reach * i / 8f;
            float y = dy * reach * i / 8f;
            highest = Math.max(highest, height(depth(x, y), roof.at(x, y), bumps * ripples.at(x, y)));
        }
        return highest;
    }

    private static List<Plane> sides(Style style, int seed) {
        List<Plane> sides = new ArrayList<>();
        // Neighbouring sides must stay well under half a turn apart, or the outline would not close.
        float stray = Math.min(0.45f, 0.12f * (style.sides() - 2.5f));
        for (int i = 0; i < style.sides(); i++) {
            float turns = Hash.unit(Hash.mix(seed)) + (i + stray * random(seed, 2 * i)) / style.sides();
            sides.add(new Plane(1 + 0.2f * random(seed, 2 * i + 1), Approx.cos(turns), Approx.sin(turns)));
        }
        return sides;
    }

    /** A face that falls from the top towards one side: a wide slope on some sides, and a narrow bevel on others. */
    private static Plane flank(Plane side, PlaneEnvelope top, Style style, float wear, int seed) {
        float steepness = (1 - 0.9f * style.flatness()) * (1 - 0.45f * wear);
        float start = side.level() * (0.5f + 0.35f * Hash.unit(Hash.of(seed, 0)));
        float slope = steepness * (0.5f + 0.5f * Hash.unit(Hash.of(seed, 1))) / (side.level() - start);
        float skew = 0.2f * slope * random(seed, 2);
        return new Plane(
                top.at(start * side.slopeX(), start * side.slopeY()) + slope * start,
                slope * side.slopeX() - skew * side.slopeY(),
                slope * side.slopeY() + skew * side.slopeX());
    }

    /** Planes that touch a dome at points on a sunflower spiral, each tipped and sunk a little. */
    private static List<Plane> facets(Style style, float wear, int seed) {
        List<Plane> facets = new ArrayList<>();
        float steepness = (1 - 0.9f * style.flatness()) * (1 - 0.45f * wear);
        float spacing = 1 / (float) Math.sqrt(style.facets());
        for (int i = 0; i < style.facets(); i++) {
            float radius = spacing * (float) Math.sqrt(i + 0.3f * Hash.unit(Hash.of(seed, i, 0)));
            float turns = Hash.unit(Hash.mix(seed)) + 0.382f * i + 0.12f * Hash.signed(Hash.of(seed, i, 1));
            float slope = radius * (0.9f + 0.7f * radius * radius);
            float touch = 1 - radius * radius * (0.45f + 0.175f * radius * radius);
            float level = touch + slope * radius - 0.4f * spacing * radius * Hash.unit(Hash.of(seed, i, 2));
            float tipX = 0.4f * spacing * Hash.signed(Hash.of(seed, i, 3));
            float tipY = 0.4f * spacing * Hash.signed(Hash.of(seed, i, 4));
            facets.add(new Plane(
                    steepness * (level - 1),
                    steepness * (slope * Approx.cos(turns) + tipX),
                    steepness * (slope * Approx.sin(turns) + tipY)));
        }
        return facets;
    }

    private double[][] columns(PlaneEnvelope envelope, RenderContext context) {
        double[][] columns = new double[envelope.planes().size()][];
        context.workers().forEach(columns.length, plane -> columns[plane] = envelope.columnFactors(plane, xs));
        return columns;
    }

    private static float[] places(int count, float middle, float perPixel) {
        float[] places = new float[count];
        for (int i = 0; i < count; i++) {
            places[i] = middle + (i + 0.5f - count / 2f) * perPixel;
        }
        return places;
    }

    private static float random(int seed, int index) {
        return Hash.signed(Hash.of(seed, index));
    }
}
