package patina.algorithm.pattern;

import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.Size;

/** Shapes the brick in each slot of a bond, and gives the outputs of the bricks node at any place. */
public final class BrickShaper implements Supersampler.Probe {
    /** Takes pixels to a bond's units: u = ux x + uy y, and v likewise. */
    public record Grid(float ux, float uy, float vx, float vy) {}

    /** Lengths are in pixels; the height variation and the tilt are shares of white. */
    public record Finish(
            Axes<Float> mortar,
            float bevel,
            EdgeProfile profile,
            float corner,
            float jitter,
            float heightRandom,
            float tilt,
            int seed) {}

    private final Bond bond;
    private final Grid grid;
    private final Finish finish;
    private final float pixelsPerU;
    private final float pixelsPerV;

    /** How far a pixel reaches from its centre along u or v. */
    private final float reach;

    private final Bond.Slot slot = new Bond.Slot();

    // The brick in the slot, in pixels from the slot's centre.
    private float slotU;
    private float slotV;
    private float halfU;
    private float halfV;
    private float shiftU;
    private float shiftV;
    private float turn;
    private float corner;
    private float level;
    private float riseU;
    private float riseV;
    private float grey;

    // The last sample, in pixels from the brick's centre.
    private float brickU;
    private float brickV;

    public BrickShaper(Bond bond, Grid grid, Finish finish) {
        this.bond = bond;
        this.grid = grid;
        this.finish = finish;
        pixelsPerU = 1 / Floats.length(grid.ux(), grid.uy());
        pixelsPerV = 1 / Floats.length(grid.vx(), grid.vy());
        reach = grid.uy() == 0 ? 0.499f : 0.71f;
    }

    @Override
    public boolean sample(float x, float y, float footprint, float[] greys) {
        float u = grid.ux() * x + grid.uy() * y;
        float v = grid.vx() * x + grid.vy() * y;
        // On a joint's very middle both slots may claim the place, so there the bond is always asked.
        if (footprint < 1 || !slot.contains(u, v) || nearsEdge(offsetU(u), offsetV(v))) {
            float left = slot.left;
            float top = slot.top;
            bond.locate(u, v, slot);
            if (slot.left != left || slot.top != top || slotU == 0) {
                lay();
            }
        }
        float du = offsetU(u);
        float dv = offsetV(v);
        brickU = du - shiftU + turn * dv;
        brickV = dv - shiftV - turn * du;
        float depth = Figure.insideCorner(halfU - Math.abs(brickU), halfV - Math.abs(brickV), corner);
        float toSlotEdge = Figure.insideCorner(slotU - Math.abs(du), slotV - Math.abs(dv), 0);
        float cover = Joints.cover(depth, toSlotEdge, footprint);
        float alongU = 0.5f + du / (2 * slotU);
        float alongV = 0.5f + dv / (2 * slotV);
        greys[0] = cover * finish.profile().at(depth, finish.bevel()) * (level + riseU * du + riseV * dv);
        greys[1] = 1 - cover;
        greys[2] = grey;
        greys[3] = slot.turned ? alongV : alongU;
        greys[4] = slot.turned ? 1 - alongU : alongV;
        greys[5] = slot.turned ? 1 : 0;
        return nearsEdge(du, dv) || Math.abs(depth) < 0.5f;
    }

    @Override
    public int steadyPixels() {
        float rateU = grid.ux() * pixelsPerU;
        float rateV = grid.vx() * pixelsPerV;
        float margin = Math.max(finish.bevel(), corner) + 2;
        return (int) Math.min(
                stepsWithin(brickU, rateU + turn * rateV, halfU - margin),
                stepsWithin(brickV, rateV - turn * rateU, halfV - margin));
    }

    /** How long a moving place stays within the limit of 0. One that does not move sees no change, wherever it is. */
    private static float stepsWithin(float place, float rate, float limit) {
        if (rate == 0) {
            return Size.MAX_SIDE;
        }
        return Math.abs(place) < limit ? (Math.copySign(limit, rate) - place) / rate : 0;
    }

    private float offsetU(float u) {
        return (u - (slot.left + slot.right) / 2) * pixelsPerU;
    }

    private float offsetV(float v) {
        return (v - (slot.top + slot.bottom) / 2) * pixelsPerV;
    }

    private boolean nearsEdge(float du, float dv) {
        return Math.abs(du) > slotU - reach || Math.abs(dv) > slotV - reach;
    }

    private void lay() {
        int brick = Hash.of(finish.seed(), slot.id);
        slotU = (slot.right - slot.left) / 2 * pixelsPerU;
        slotV = (slot.bottom - slot.top) / 2 * pixelsPerV;
        // The brick shrinks by the jitter, and spends half of that room on a shift and half on a slight turn.
        float play = finish.jitter() / 2;
        halfU = slotU - finish.mortar().x() / 2 - finish.jitter();
        halfV = slotV - finish.mortar().y() / 2 - finish.jitter();
        shiftU = play * Hash.signed(Hash.of(brick, 0));
        shiftV = play * Hash.signed(Hash.of(brick, 1));
        turn = Math.min(0.25f, play / Math.max(slotU, slotV)) * Hash.signed(Hash.of(brick, 2));
        corner = Floats.clamp(Math.min(halfU, halfV), 0, finish.corner());
        float tiltU = finish.tilt() / 4 * Hash.signed(Hash.of(brick, 3));
        float tiltV = finish.tilt() / 4 * Hash.signed(Hash.of(brick, 4));
        float top = 1 - finish.heightRandom() * Hash.unit(Hash.of(brick, 5));
        level = top * (1 - Math.abs(tiltU) - Math.abs(tiltV));
        riseU = top * tiltU / slotU;
        riseV = top * tiltV / slotV;
        grey = Hash.unit(Hash.of(brick, 6));
    }
}
