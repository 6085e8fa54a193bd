package patina.ui.canvas.draw;

import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * The zoom and pan of the canvas. It converts between canvas units, in which nodes are placed, and pixels from the
 * panel's top left corner.
 */
public final class CanvasViewport {
    private static final double SMALLEST_ZOOM = 0.04;
    private static final double LARGEST_ZOOM = 2.5;
    private static final double PORTS_FROM_ZOOM = 0.3;
    private static final double DETAIL_FROM_ZOOM = 0.7;
    private static final double MARGIN = 28;

    /** The height in pixels of the buttons along the top, which a fitted area stays below. */
    private static final double TOP_BAR = 36;

    private final Runnable changed;
    private double width;
    private double height;
    private Transform transform = new Transform(1, 0, 0);
    private @Nullable Rect fitted;

    /** {@code left} and {@code top} are where the canvas's origin lies on the screen. */
    public record Transform(double zoom, double left, double top) {}

    public CanvasViewport(Runnable changed) {
        this.changed = changed;
    }

    public Transform transform() {
        return transform;
    }

    public double zoom() {
        return transform.zoom();
    }

    /** Whether nodes are large enough to show their ports, and for the pointer to grab them. */
    public boolean showsPorts() {
        return zoom() >= PORTS_FROM_ZOOM;
    }

    /** Whether nodes are large enough to show their header, footer and port names. */
    public boolean showsDetail() {
        return zoom() >= DETAIL_FROM_ZOOM;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double screenX(double x) {
        return x * transform.zoom() + Math.rint(transform.left());
    }

    public double screenY(double y) {
        return y * transform.zoom() + Math.rint(transform.top());
    }

    public Point2D toScreen(Point point) {
        return new Point2D(screenX(point.x()), screenY(point.y()));
    }

    public Point toCanvas(Point2D point) {
        return new Point(
                (float) ((point.getX() - screenX(0)) / zoom()), (float) ((point.getY() - screenY(0)) / zoom()));
    }

    /** A length on the screen, in the canvas's units. */
    public float units(double pixels) {
        return (float) (pixels / zoom());
    }

    public Rect visible() {
        return Rect.between(toCanvas(Point2D.ZERO), toCanvas(new Point2D(width, height)));
    }

    /** An area given to {@link #fit} is fitted again, unless the user has moved the view since. */
    public void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        if (fitted != null) {
            fit(fitted);
        }
    }

    public void moveTo(Transform other) {
        transform = other;
        fitted = null;
        changed.run();
    }

    public void pan(double dx, double dy) {
        moveTo(new Transform(zoom(), transform.left() + dx, transform.top() + dy));
    }

    /** Zooms about the pixel {@code fixed}, so that what is under it stays there. */
    public void zoomBy(double factor, Point2D fixed) {
        double zoom = Math.max(SMALLEST_ZOOM, Math.min(LARGEST_ZOOM, zoom() * factor));
        double ratio = zoom / zoom();
        moveTo(new Transform(
                zoom,
                fixed.getX() + (transform.left() - fixed.getX()) * ratio,
                fixed.getY() + (transform.top() - fixed.getY()) * ratio));
    }

    public void zoomBy(double factor) {
        zoomBy(factor, new Point2D(width / 2, height / 2));
    }

    public void centreOn(Point centre) {
        centreOn(centre, zoom());
    }

    /** Centres the area and zooms so that all of it shows, but never beyond 100%. */
    public void fit(Rect area) {
        double fitting = Math.min((width - MARGIN) / area.width(), (height - TOP_BAR - MARGIN / 2) / area.height());
        double zoom = Math.max(SMALLEST_ZOOM, Math.min(1, fitting));
        centreOn(area.centre().plus(0, (float) ((MARGIN / 2 - TOP_BAR) / 2 / zoom)), zoom);
        fitted = area;
    }

    /** Centres the area, and zooms to 100% if nodes are too small to show their detail. */
    public void showInDetail(Rect area) {
        centreOn(area.centre(), showsDetail() ? zoom() : 1);
    }

    /** Pans as little as it takes to show an area, if that is small enough to be shown. */
    public void reveal(Rect area) {
        Rect view = visible().grown(-units(MARGIN / 2));
        if (area.width() <= view.width() && area.height() <= view.height()) {
            float dx = Math.max(0, view.x() - area.x()) - Math.max(0, area.right() - view.right());
            float dy = Math.max(0, view.y() - area.y()) - Math.max(0, area.bottom() - view.bottom());
            pan(dx * zoom(), dy * zoom());
        }
    }

    private void centreOn(Point centre, double zoom) {
        moveTo(new Transform(zoom, width / 2 - centre.x() * zoom, height / 2 - centre.y() * zoom));
    }
}
