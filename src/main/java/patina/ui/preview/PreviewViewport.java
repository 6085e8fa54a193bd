package patina.ui.preview;

import patina.texture.Point;
import patina.texture.Size;

/**
 * Where a texture lies in the preview. Lengths are pixels of the screen, not JavaFX's units, so that 100% is one
 * pixel for one at any scale. The size is the graph's even while a draft is shown.
 *
 * @param zoom pixels of the screen for one of the texture
 * @param left where the left edge of the middle tile lies, rounded so that pixels at 100% are not blurred
 * @param tiled whether the texture is shown 3×3
 */
record PreviewViewport(int width, int height, Size size, double zoom, double left, double top, boolean tiled) {
    static final double MOST_ZOOM = 128;

    /** Pixels of the screen that the longer side never shrinks below. */
    private static final double SMALLEST_SIDE = 24;

    /** How much of the picture a pan must leave in view. */
    private static final double LEAST_IN_VIEW = 24;

    /** All of it in view, in the middle. */
    static PreviewViewport fitted(int width, int height, Size size, boolean tiled) {
        double zoom = Math.min((double) width / size.width(), (double) height / size.height()) / (tiled ? 3 : 1);
        return new PreviewViewport(
                width,
                height,
                size,
                zoom,
                Math.rint((width - zoom * size.width()) / 2),
                Math.rint((height - zoom * size.height()) / 2),
                tiled);
    }

    /** The same part of the picture, at the same size on the screen. */
    PreviewViewport adapted(int newWidth, int newHeight, Size newSize) {
        return new PreviewViewport(
                        newWidth,
                        newHeight,
                        newSize,
                        zoom * size.width() / newSize.width(),
                        left + (newWidth / 2 - width / 2),
                        top + (newHeight / 2 - height / 2),
                        tiled)
                .panned(0, 0);
    }

    /** What lies at (x, y) stays there. */
    PreviewViewport zoomedTo(double wanted, double x, double y) {
        double least = Math.min(1, SMALLEST_SIDE / Math.max(size.width(), size.height()));
        double clamped = Math.max(least, Math.min(Math.max(zoom, MOST_ZOOM), wanted));
        return new PreviewViewport(
                        width,
                        height,
                        size,
                        clamped,
                        x - (x - left) * clamped / zoom,
                        y - (y - top) * clamped / zoom,
                        tiled)
                .panned(0, 0);
    }

    PreviewViewport panned(double dx, double dy) {
        return new PreviewViewport(
                width,
                height,
                size,
                zoom,
                inView(left + dx, tileWidth(), width),
                inView(top + dy, tileHeight(), height),
                tiled);
    }

    double tileWidth() {
        return zoom * size.width();
    }

    double tileHeight() {
        return zoom * size.height();
    }

    /** The place on the texture, where the middle tile is 0..1, that lies at a point of the screen. */
    Point placeAt(double x, double y) {
        return new Point((float) ((x - Math.rint(left)) / tileWidth()), (float) ((y - Math.rint(top)) / tileHeight()));
    }

    double xOf(Point place) {
        return Math.rint(left) + place.x() * tileWidth();
    }

    double yOf(Point place) {
        return Math.rint(top) + place.y() * tileHeight();
    }

    /** Whether a share of the width or the height falls on a tile. */
    boolean covers(double share) {
        return tiled ? share >= -1 && share < 2 : share >= 0 && share < 1;
    }

    private double inView(double start, double tile, int length) {
        double beyond = tiled ? tile : 0;
        double kept = Math.min(LEAST_IN_VIEW, tile);
        return Math.max(kept - tile - beyond, Math.min(length - kept + beyond, start));
    }
}
