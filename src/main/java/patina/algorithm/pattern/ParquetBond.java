package patina.algorithm.pattern;

import patina.math.Floats;

/**
 * Bricks laid both ways: the herringbone and the basket bond. The unit is a brick's width, and both repeat after two
 * lengths.
 *
 * @param ratio a brick's length
 * @param width of the tile, as is the height
 * @param diagonal whether u runs along x + y and v along y - x
 */
public record ParquetBond(boolean herringbone, int ratio, int width, int height, boolean diagonal) implements Bond {
    @Override
    public void locate(float u, float v, Slot slot) {
        int left = Floats.floor(u);
        int top = Floats.floor(v);
        if (herringbone) {
            int step = Math.floorMod(left - top, 2 * ratio);
            slot.turned = step >= ratio;
            left -= slot.turned ? 0 : step;
            top -= slot.turned ? 2 * ratio - 1 - step : 0;
        } else {
            slot.turned = ((Math.floorDiv(left, ratio) + Math.floorDiv(top, ratio)) & 1) == 1;
            left -= slot.turned ? 0 : Math.floorMod(left, ratio);
            top -= slot.turned ? Math.floorMod(top, ratio) : 0;
        }
        slot.left = left;
        slot.top = top;
        slot.right = left + (slot.turned ? 1 : ratio);
        slot.bottom = top + (slot.turned ? ratio : 1);
        slot.id = diagonal
                ? Math.floorMod(left + top, 2 * height) << 16 | Math.floorMod(left - top, 2 * width)
                : Math.floorMod(top, height) << 16 | Math.floorMod(left, width);
    }
}
