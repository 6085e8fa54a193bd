package patina.algorithm.pattern;

import patina.math.Floats;
import patina.texture.Size;

/** Samples the stones of a curved bond, for one thread. */
public final class CurvedShaper implements ElementProbe {
    /** Half a pixel's diagonal. */
    private static final float REACH = 0.71f;

    /** Keeps a slot's size above 0 where its sides meet in a point. */
    private static final float LEAST_SLOT = 1e-3f;

    private final CurvedBond bond;
    private final Brick brick;
    private final float perX;
    private final float perY;
    private final CurvedBond.Sides sides = new CurvedBond.Sides();

    public CurvedShaper(CurvedBond bond, CurvedBond.Style style, Brick.Finish finish, Size size) {
        this.bond = bond;
        brick = new Brick(finish);
        brick.choose(sides.id);
        perX = 2f * style.columns() / size.width();
        perY = 2f * style.rows() / size.height();
    }

    @Override
    public boolean sample(float x, float y, float footprint, float[] greys) {
        int last = sides.id;
        bond.locate(x * perX, y * perY, sides);
        if (sides.id != last) {
            brick.choose(sides.id);
        }
        float halfAlong = pixelsPerUnit(sides.outY, sides.outX) / 2;
        float halfAcross = pixelsPerUnit(sides.outX, sides.outY) / 2;
        brick.fit(
                Math.max(LEAST_SLOT, (sides.before + sides.after) * halfAlong),
                Math.max(LEAST_SLOT, (sides.outer + sides.inner) * halfAcross),
                false);
        float du = (sides.before - sides.after) * halfAlong;
        float dv = (sides.outer - sides.inner) * halfAcross;
        float toCut = sides.cut == Brick.UNCUT ? Brick.UNCUT : sides.cut * pixelsPerUnit(sides.cutX, sides.cutY);
        return brick.sample(du, dv, toCut, footprint, greys) || brick.nearsEdge(du, dv, REACH) || toCut < REACH;
    }

    @Override
    public void lastPlace(float[] place) {
        brick.lastPlace(place);
    }

    /** Across a line with this normal, so that joints keep their width where the pattern is stretched. */
    private float pixelsPerUnit(float normalX, float normalY) {
        return 1 / Floats.length(normalX * perX, normalY * perY);
    }
}
