package patina.ui.preview;

/** For each pixel along one axis of the screen, the pixels of a texture that it shows and their weights. */
final class Footprints {
    /** Up to this many pixels of the texture are averaged exactly. Of more, two are sampled. */
    static final double WIDEST = 2;

    final int taps;
    final int[] indices;
    final float[] weights;

    /** The pixels of the screen that lie on a tile: from {@code first} up to but not including {@code end}. */
    final int first;

    final int end;

    /**
     * @param start where the middle tile starts on the screen
     * @param tile the length of a tile on the screen
     * @param side the length of the texture
     * @param smooth enlarges by straight lines, in place of showing crisp squares
     */
    Footprints(int count, double start, double tile, int side, boolean tiled, boolean smooth) {
        double shrink = side / tile;
        double width = smooth ? Math.max(1, shrink) : shrink;
        taps = width <= 1 || width > WIDEST ? 2 : 3;
        indices = new int[count * taps];
        weights = new float[count * taps];
        first = (int) Math.max(0, Math.min(count, start - (tiled ? Math.rint(tile) : 0)));
        end = (int) Math.max(first, Math.min(count, start + Math.max(1, Math.rint(tiled ? 2 * tile : tile))));
        for (int pixel = first; pixel < end; pixel++) {
            double from = (pixel + 0.5 - start) * shrink - width / 2;
            for (int tap = 0; tap < taps; tap++) {
                int index = width > WIDEST
                        ? (int) Math.floor(from + width * (0.25 + 0.5 * tap))
                        : (int) Math.floor(from) + tap;
                double overlap = Math.max(0, Math.min(index + 1, from + width) - Math.max(index, from));
                indices[pixel * taps + tap] =
                        tiled ? Math.floorMod(index, side) : Math.max(0, Math.min(side - 1, index));
                weights[pixel * taps + tap] = width > WIDEST ? 0.5f : (float) (overlap / width);
            }
        }
    }
}
