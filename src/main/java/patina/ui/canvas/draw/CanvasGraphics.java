package patina.ui.canvas.draw;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import patina.graph.Rect;
import patina.layout.WirePath;
import patina.texture.Point;

/**
 * The drawing calls of the canvas's painters. Points and paths are in canvas units. Rectangles and text are in whole
 * pixels, so that edges are crisp and quick to fill.
 */
public record CanvasGraphics(GraphicsContext context, CanvasViewport view, CanvasPalette palette) {
    public double zoom() {
        return view.zoom();
    }

    public Color color(Enum<?> key) {
        return palette.of(key);
    }

    /** Converts an area in canvas units to the whole pixels that it covers. */
    public Rect pixels(Rect area) {
        return new Rect(
                (float) Math.rint(view.screenX(area.x())),
                (float) Math.rint(view.screenY(area.y())),
                (float) Math.max(1, Math.rint(area.width() * zoom())),
                (float) Math.max(1, Math.rint(area.height() * zoom())));
    }

    /** Corners too small to see are left square. */
    public void fill(Rect pixels, double radius, Color color) {
        context.setFill(color);
        if (radius < 2.5) {
            context.fillRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        } else {
            context.fillRoundRect(pixels.x(), pixels.y(), pixels.width(), pixels.height(), 2 * radius, 2 * radius);
        }
    }

    /** Draws a border just inside the rectangle. */
    public void outline(Rect pixels, int thickness, Color color) {
        context.setFill(color);
        context.fillRect(pixels.x(), pixels.y(), pixels.width(), thickness);
        context.fillRect(pixels.x(), pixels.bottom() - thickness, pixels.width(), thickness);
        context.fillRect(pixels.x(), pixels.y(), thickness, pixels.height());
        context.fillRect(pixels.right() - thickness, pixels.y(), thickness, pixels.height());
    }

    public void dot(Point centre, double pixelRadius, CanvasColor color) {
        context.setFill(color(color));
        context.fillOval(
                view.screenX(centre.x()) - pixelRadius,
                view.screenY(centre.y()) - pixelRadius,
                2 * pixelRadius,
                2 * pixelRadius);
    }

    /** A square that stands on a corner. The radius is from its centre to each corner. */
    public void diamond(Point centre, double pixelRadius, CanvasColor color) {
        double x = view.screenX(centre.x());
        double y = view.screenY(centre.y());
        context.setFill(color(color));
        context.fillPolygon(
                new double[] {x - pixelRadius, x, x + pixelRadius, x},
                new double[] {y, y - pixelRadius, y, y + pixelRadius},
                4);
    }

    public void line(Point from, Point to, double pixelWidth, CanvasColor color) {
        context.setStroke(color(color));
        context.setLineWidth(pixelWidth);
        context.strokeLine(view.screenX(from.x()), view.screenY(from.y()), view.screenX(to.x()), view.screenY(to.y()));
    }

    public void stroke(WirePath path, double pixelWidth, Color color) {
        List<Point> points = path.points();
        context.setStroke(color);
        context.setLineWidth(pixelWidth);
        context.beginPath();
        Point2D start = view.toScreen(points.get(0));
        context.moveTo(start.getX(), start.getY());
        for (int i = 1; i < points.size(); i += 3) {
            Point2D end = view.toScreen(points.get(i + 2));
            if (points.get(i).equals(points.get(i - 1)) && points.get(i + 1).equals(points.get(i + 2))) {
                // A line is much quicker to draw than a curve that happens to be straight.
                context.lineTo(end.getX(), end.getY());
            } else {
                Point2D first = view.toScreen(points.get(i));
                Point2D second = view.toScreen(points.get(i + 1));
                context.bezierCurveTo(first.getX(), first.getY(), second.getX(), second.getY(), end.getX(), end.getY());
            }
        }
        context.stroke();
    }

    /** Starts at the pixel {@code left}, with the lower-case letters centred on the pixel row {@code middle}. */
    public void text(String text, double size, double left, double middle, CanvasColor color) {
        context.setFont(CanvasFont.REGULAR.at(size));
        fillText(text, size, left, middle, color);
    }

    /** Like {@link #text}, but bold, and shortened to {@code maxWidth} pixels. */
    public void title(String text, double size, double maxWidth, double left, double middle, CanvasColor color) {
        context.setFont(CanvasFont.BOLD.at(size));
        fillText(CanvasFont.BOLD.elided(text, size, maxWidth), size, left, middle, color);
    }

    /** Like {@link #text} for the first line. Each further one is {@code pitch} pixels lower. */
    public void lines(List<String> lines, double size, double pitch, double left, double middle, CanvasColor color) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), size, left, middle + i * pitch, color);
        }
    }

    /** Light text on a dark patch, which can be read over any picture. */
    public void badge(String text, double size, double left, double middle, Enum<?> patch) {
        badgePatch(text, size, left, middle, patch);
        badgeText(text, size, left, middle);
    }

    public void badgePatch(String text, double size, double left, double middle, Enum<?> patch) {
        float width = round(badgeWidth(text, size));
        float height = round(size * 1.4);
        fill(new Rect(round(left), round(middle - height / 2), width, height), size / 4, color(patch));
    }

    public void badgeText(String text, double size, double left, double middle) {
        text(text, size, left + size / 3, middle, CanvasColor.TITLE);
    }

    public void badgeEndingAt(String text, double size, double right, double middle, Enum<?> patch) {
        badge(text, size, right - badgeWidth(text, size), middle, patch);
    }

    public static float round(double pixels) {
        return (float) Math.rint(pixels);
    }

    public static double badgeWidth(String text, double size) {
        return CanvasFont.REGULAR.width(text, size) + 2 * size / 3;
    }

    private void fillText(String text, double size, double left, double middle, CanvasColor color) {
        context.setFill(color(color));
        context.fillText(text, Math.rint(left), Math.rint(middle + 0.36 * size));
    }
}
