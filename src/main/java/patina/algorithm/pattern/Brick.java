package patina.algorithm.pattern;

import patina.algorithm.raster.EdgeProfile;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.Size;

/**
 * The brick in one slot of a bond, changed in place as a row of pixels moves on. It gives the outputs of the
 * bricks node. Lengths are in pixels, along the slot's axes u and v.
 */
public final class Brick {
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

    /** The distance to the cut of a slot that has none. */
    static final float UNCUT = Float.MAX_VALUE;

    private final Finish finish;

    // What was drawn at random for this brick.
    private float shiftU;
    private float shiftV;
    private float skew;
    private float tiltU;
    private float tiltV;
    private float top;
    private float level;
    private float grey;

    // What follows from the size of its slot.
    private float slotU;
    private float slotV;
    private boolean turned;
    private float halfU;
    private float halfV;
    private float turn;
    private float corner;
    private float riseU;
    private float riseV;

    // The last sample, from the brick's centre.
    private float brickU;
    private float brickV;

    Brick(Finish finish) {
        this.finish = finish;
    }

    /** Becomes the brick of this id. {@link #fit} must follow. */
    void choose(int id) {
        int brick = Hash.of(finish.seed(), id);
        // The brick shrinks by the jitter, and spends half of that room on a shift and half on a slight turn.
        shiftU = finish.jitter() / 2 * Hash.signed(Hash.of(brick, 0));
        shiftV = finish.jitter() / 2 * Hash.signed(Hash.of(brick, 1));
        skew = Hash.signed(Hash.of(brick, 2));
        tiltU = finish.tilt() / 4 * Hash.signed(Hash.of(brick, 3));
        tiltV = finish.tilt() / 4 * Hash.signed(Hash.of(brick, 4));
        top = 1 - finish.heightRandom() * Hash.unit(Hash.of(brick, 5));
        level = top * (1 - Math.abs(tiltU) - Math.abs(tiltV));
        grey = Hash.unit(Hash.of(brick, 6));
    }

    /** Fits it into a slot that reaches so far from its centre. A turned brick's length runs along v. */
    void fit(float reachU, float reachV, boolean isTurned) {
        slotU = reachU;
        slotV = reachV;
        turned = isTurned;
        halfU = slotU - finish.mortar().x() / 2 - finish.jitter();
        halfV = slotV - finish.mortar().y() / 2 - finish.jitter();
        turn = Math.min(0.25f, finish.jitter() / 2 / Math.max(slotU, slotV)) * skew;
        corner = Floats.clamp(Math.min(halfU, halfV), 0, finish.corner());
        riseU = top * tiltU / slotU;
        riseV = top * tiltV / slotV;
    }

    /**
     * Gives the greys at a place from the slot's centre, and says whether that is on the brick's outline.
     *
     * @param toCut how far it is to the middle of a joint that cuts across the slot
     */
    boolean sample(float du, float dv, float toCut, float footprint, float[] greys) {
        brickU = du - shiftU + turn * dv;
        brickV = dv - shiftV - turn * du;
        float depth = Figure.insideCorner(halfU - Math.abs(brickU), halfV - Math.abs(brickV), corner);
        float toSlotEdge = Figure.insideCorner(slotU - Math.abs(du), slotV - Math.abs(dv), 0);
        if (toCut != UNCUT) {
            float insideCut = toCut - finish.mortar().y() / 2 - finish.jitter();
            depth = Math.min(depth, insideCut);
            toSlotEdge = Math.min(toSlotEdge, toCut);
        }
        float cover = Joints.cover(depth, toSlotEdge, footprint);
        float alongU = 0.5f + du / (2 * slotU);
        float alongV = 0.5f + dv / (2 * slotV);
        greys[0] = cover * finish.profile().at(depth, finish.bevel()) * (level + riseU * du + riseV * dv);
        greys[1] = 1 - cover;
        greys[2] = grey;
        greys[3] = turned ? alongV : alongU;
        greys[4] = turned ? 1 - alongU : alongV;
        greys[5] = turned ? 1 : 0;
        return Math.abs(depth) < 0.5f;
    }

    /** See {@link ElementProbe#lastPlace}. */
    void lastPlace(float[] place) {
        float u = 0.5f + brickU / Math.max(1, 2 * halfU);
        float v = 0.5f + brickV / Math.max(1, 2 * halfV);
        place[0] = turned ? v : u;
        place[1] = turned ? 1 - u : v;
        place[2] = grey;
    }

    /** Whether a place from the slot's centre is within the reach of its edge. */
    boolean nearsEdge(float du, float dv, float reach) {
        return Math.abs(du) > slotU - reach || Math.abs(dv) > slotV - reach;
    }

    /** For how many steps of this length from the last sample the face stays flat. */
    int steadySteps(float rateU, float rateV) {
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
}
