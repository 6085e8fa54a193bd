package patina.algorithm.pattern;

import java.util.Arrays;
import patina.algorithm.raster.Supersampler;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Size;

/**
 * Samples the height, mask and ribs of one leaf whose tip points up. Its unit is the length of its blade; "along" runs
 * from the blade's base to its tip, and "across" from the midrib. Threads may share one.
 */
public final class Leaf {
    /** As the parameters of the leaf node describe them. */
    public record Outline(float width, float widest, float taper, float lobes, float teeth, float stem, float damage) {}

    /** As the parameters of the leaf node describe them. The angle is in turns. */
    public record Relief(int ribs, float ribAngle, float bend, float fold, float crumple) {}

    private static final int STEPS = 512;

    private final Outline outline;
    private final int ribs;
    private final int seed;
    private final float variation;
    private final float[] halfWidths = new float[STEPS + 2];
    private final float halfWidth;
    private final float ribSlope;
    private final float bend;
    private final float fold;
    private final float arch;
    private final float twist;
    private final float crumple;
    private final float stemRadius;
    private final Ripples folds;
    private final Ripples tears;
    private final float perPixel;
    private final float middleX;
    private final float baseY;

    public Leaf(float size, Outline outline, Relief relief, float variation, int seed, Size picture) {
        this.outline = outline;
        this.seed = seed;
        this.variation = variation;
        ribs = relief.ribs();
        halfWidth = outline.width() / 2 * (1 + 0.3f * stray(0));
        float widest = Floats.clamp(outline.widest() + 0.12f * stray(1), 0.05f, 0.95f);
        for (int i = 0; i <= STEPS; i++) {
            float along = (float) i / STEPS;
            float fromWidest = along < widest ? 1 - along / widest : (along - widest) / (1 - widest);
            float power = along < widest ? 0.55f + 0.15f * outline.taper() : 0.5f + 1.2f * outline.taper();
            halfWidths[i] = halfWidth * Approx.pow(1 - fromWidest * fromWidest, power);
        }
        float angle = relief.ribAngle() * (1 + 0.2f * stray(2));
        ribSlope = Approx.cos(angle) / Approx.sin(angle);
        bend = relief.bend() * (1 + 0.8f * stray(3)) * (stray(4) < 0 ? -0.6f : 0.6f);
        fold = 0.3f * (relief.fold() + 0.5f * stray(5));
        arch = 0.2f * stray(6);
        twist = 0.3f * stray(7);
        crumple = relief.crumple();
        stemRadius = Math.min(0.011f, halfWidth / 4);
        folds = new Ripples(4, 1.2f, Hash.of(seed, 8));
        tears = new Ripples(8, 1.7f, Hash.of(seed, 9));
        float length = 1 + outline.stem();
        float bow = Math.abs(bend) * length * length / 4;
        float breadth = 2 * (1.15f * halfWidth + 0.04f * crumple) + bow;
        perPixel = Math.max(1.04f * length, breadth) / (size * Math.min(picture.width(), picture.height()));
        middleX = picture.width() / 2f - Math.copySign(bow / 2, bend) / perPixel;
        baseY = picture.height() / 2f + (length / 2 - outline.stem()) / perPixel;
    }

    /** A probe for one thread. It finds the ripples at the centres of a row's pixels all at once, which is faster. */
    public Supersampler.Probe probe(int width) {
        return new RowProbe(width);
    }

    private final class RowProbe implements Supersampler.Probe {
        private final Ripples.Row foldRow;
        private final Ripples.Row tearRow;
        private final float[] acrosses;
        private float[] rowSwells = {};
        private float[] rowTears = {};
        private int row = -1;

        RowProbe(int width) {
            foldRow = folds.new Row(width);
            tearRow = tears.new Row(width);
            acrosses = new float[width];
        }

        @Override
        public boolean sample(float x, float y, float footprint, float[] greys) {
            float along = (baseY - y) * perPixel;
            if (footprint < 1) {
                float across = across(x, along);
                float swell = folds.at(across, along);
                float tear = tears.at(buckled(across, swell), along);
                return Leaf.this.sample(across, along, swell, tear, footprint, greys);
            }
            if (row != (int) y) {
                row = (int) y;
                findRipples(along);
            }
            return Leaf.this.sample(across(x, along), along, rowSwells[(int) x], rowTears[(int) x], footprint, greys);
        }

        private void findRipples(float along) {
            for (int x = 0; x < acrosses.length; x++) {
                acrosses[x] = across(x + 0.5f, along);
            }
            rowSwells = foldRow.at(acrosses, along);
            for (int x = 0; x < acrosses.length; x++) {
                acrosses[x] = buckled(acrosses[x], rowSwells[x]);
            }
            rowTears = tearRow.at(acrosses, along);
        }
    }

    private float across(float x, float along) {
        float fromMiddle = along - (1 - outline.stem()) / 2;
        return (x - middleX) * perPixel - bend * fromMiddle * fromMiddle;
    }

    private float buckled(float across, float swell) {
        return across + 0.03f * crumple * swell;
    }

    private boolean sample(float across, float along, float swell, float tear, float footprint, float[] greys) {
        Arrays.fill(greys, 0);
        float fromMiddle = along - (1 - outline.stem()) / 2;
        // The outline runs at any slant, so a pixel counts as near it with room to spare.
        float near = 3 * perPixel;
        if (Math.abs(across) > 1.15f * halfWidth + 0.05f + near || along > 1 + near || along < -outline.stem() - near) {
            return false;
        }
        across = buckled(across, swell);
        float out = Math.abs(across);
        int side = across < 0 ? 0 : 1;
        // Counts the ribs: a whole number on each. They sweep towards the tip, and alternate between the sides.
        float rib = (along - out * ribSlope * (0.8f + 0.7f * out) + 0.025f * swell) * ribs + 0.4f * side;
        rib += 0.16f * variation * Approx.sin(0.37f * rib + 0.3f * side + Hash.unit(seed));
        float between = Approx.sin(Floats.fraction(rib) / 2);
        float margin = margin(along, side, rib, between);
        float blade = Math.min(margin - out, Math.min(along, 1 - along));
        float midrib = stemRadius * (1 - 0.85f * Floats.saturate(along));
        float stem = Math.min(midrib - out, Math.min(along + outline.stem(), 0.85f - along));
        if (Math.max(blade, stem) < -near) {
            return false;
        }
        if (outline.damage() > 0) {
            float rim = 1 - Floats.saturate(blade / halfWidth);
            blade = Math.min(
                    blade,
                    0.15f
                            * (1.9f
                                    - 1.3f * outline.damage()
                                    - 0.9f * rim * Floats.saturate(0.4f + out / halfWidth)
                                    - tear));
        }
        float depth = Math.max(blade, stem);
        if (depth > 0) {
            float pixel = footprint * perPixel;
            float main = line(out, midrib, pixel);
            float veins = Math.max(main, ribs > 0 && blade > 0 ? sideRibs(rib, out, tear, pixel) : 0);
            float share = across / halfWidth;
            float body = 0.5f
                    + fold * (Floats.length(share, 0.15f) - 0.5f)
                    + arch * (4 * fromMiddle * fromMiddle - 0.4f)
                    + twist * share * fromMiddle
                    + crumple * (0.2f * swell + 0.09f * Math.abs(tear)) * (0.5f + 0.5f * Math.abs(share));
            float puff = ribs > 0 ? 0.16f / (ribs + 2) * between * Floats.smoothstep(4 * out / halfWidth) : 0;
            greys[0] = Math.max(0.02f, body + puff + 0.012f * veins);
            greys[1] = 1;
            greys[2] = veins;
        }
        return Math.abs(depth) < near;
    }

    /** How far from the midrib the outline lies. Lobes end on the ribs, and teeth lean towards the tip. */
    private float margin(float along, int side, float rib, float between) {
        float at = Floats.saturate(along) * STEPS;
        float plain = Floats.lerp(halfWidths[(int) at], halfWidths[(int) at + 1], at - (int) at);
        float uneven = 1 + 0.12f * variation * Approx.sin(0.9f * along + Hash.unit(Hash.of(seed, 10, side)));
        if (ribs == 0) {
            return plain * uneven;
        }
        float saw = Floats.fraction(3 * rib);
        float notch = saw < 0.75f ? 1 - saw / 0.75f : (saw - 0.75f) / 0.25f;
        float lobed = 1 - 0.7f * outline.lobes() * between * between * between;
        return plain * uneven * lobed - outline.teeth() * notch * Math.min(0.3f * plain, 0.3f / ribs);
    }

    /** The ribs that leave the midrib, and the fainter veins that branch from them. */
    private float sideRibs(float rib, float out, float wander, float pixel) {
        float spacing = 1 / (ribs * Floats.length(1, ribSlope));
        float offset = Math.abs(Floats.fraction(rib + 0.5f + 0.03f * wander) - 0.5f);
        float radius = 0.45f * stemRadius * (1 - 0.7f * Floats.saturate(out / halfWidth));
        float twig = (out - 0.8f * offset * spacing + 0.012f * wander) * 2.2f / spacing + 0.37f * Math.round(rib);
        float toTwig = Math.abs(Floats.fraction(twig) - 0.5f) * spacing / 2.8f;
        return Math.max(
                0.8f * line(offset * spacing, radius, pixel),
                0.4f * (1 - 1.6f * offset) * line(toTwig, 0.22f * stemRadius, pixel));
    }

    /** A line with soft sides, which keeps its total brightness when it is thinner than a pixel. */
    private static float line(float distance, float radius, float pixel) {
        float spread = Floats.length(1.5f * radius, pixel);
        return 1.5f * radius / spread * Floats.smoothstep(1 - distance / spread);
    }

    private float stray(int index) {
        return variation * Hash.signed(Hash.of(seed, index));
    }
}
