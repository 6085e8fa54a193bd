package patina.nodes.pattern;

import java.util.IntSummaryStatistics;
import patina.testing.Pictures;
import patina.texture.Texture;

/** The first and last columns and rows of a picture that are not all black. */
record MaskBox(int left, int top, int right, int bottom) {
    static MaskBox of(Texture mask) {
        IntSummaryStatistics xs = new IntSummaryStatistics();
        IntSummaryStatistics ys = new IntSummaryStatistics();
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x++) {
                if (Pictures.at(mask, x, y, 0) > 0) {
                    xs.accept(x);
                    ys.accept(y);
                }
            }
        }
        return new MaskBox(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    int width() {
        return right - left + 1;
    }

    int height() {
        return bottom - top + 1;
    }

    boolean isInside(Texture picture) {
        return left > 0 && top > 0 && right < picture.width() - 1 && bottom < picture.height() - 1;
    }
}
