package patina.algorithm.pattern;

import patina.math.Floats;

/** Samples the bricks of a bond whose slots are rectangles, for one thread. */
public final class BrickShaper implements ElementProbe {
    /** Takes pixels to a bond's units: u = ux x + uy y, and v likewise. */
    public record Grid(float ux, float uy, float vx, float vy) {}

    private final Bond bond;
    private final Grid grid;
    private final Brick brick;
    private final float pixelsPerU;
    private final float pixelsPerV;

    /** How far a pixel reaches from its centre along u or v. */
    private final float reach;

    private final Bond.Slot slot = new Bond.Slot();
    private boolean laid;

    public BrickShaper(Bond bond, Grid grid, Brick.Finish finish) {
        this.bond = bond;
        this.grid = grid;
        brick = new Brick(finish);
        pixelsPerU = 1 / Floats.length(grid.ux(), grid.uy());
        pixelsPerV = 1 / Floats.length(grid.vx(), grid.vy());
        reach = grid.uy() == 0 ? 0.499f : 0.71f;
    }

    @Override
    public boolean sample(float x, float y, float footprint, float[] greys) {
        float u = grid.ux() * x + grid.uy() * y;
        float v = grid.vx() * x + grid.vy() * y;
        // On a joint's very middle both slots may claim the place, so there the bond is always asked.
        if (!slot.contains(u, v) || brick.nearsEdge(offsetU(u), offsetV(v), reach * footprint)) {
            float left = slot.left;
            float top = slot.top;
            bond.locate(u, v, slot);
            if (slot.left != left || slot.top != top || !laid) {
                brick.choose(slot.id);
                brick.fit(
                        (slot.right - slot.left) / 2 * pixelsPerU,
                        (slot.bottom - slot.top) / 2 * pixelsPerV,
                        slot.turned);
                laid = true;
            }
        }
        float du = offsetU(u);
        float dv = offsetV(v);
        return brick.sample(du, dv, Brick.UNCUT, footprint, greys) || brick.nearsEdge(du, dv, reach);
    }

    @Override
    public void lastPlace(float[] place) {
        brick.lastPlace(place);
    }

    @Override
    public int steadyPixels() {
        return brick.steadySteps(grid.ux() * pixelsPerU, grid.vx() * pixelsPerV);
    }

    private float offsetU(float u) {
        return (u - (slot.left + slot.right) / 2) * pixelsPerU;
    }

    private float offsetV(float v) {
        return (v - (slot.top + slot.bottom) / 2) * pixelsPerV;
    }
}
