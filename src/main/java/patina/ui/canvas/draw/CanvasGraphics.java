package patina.ui.canvas.draw;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import patina.graph.Rect;
import patina.layout.WirePath;
import patina.texture.Point;

/** Draws in the canvas's units, on whole pixels of the screen so that edges are crisp and quick to fill. */
public record CanvasGraphics(GraphicsContext context, CanvasViewport view, CanvasPalette palette) {
    public double zoom() {
        return view.zoom();
    }

    public Color color(Enum<?> key) {
        return palette.of(key);
    }

    /** The pixels that an area covers. */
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

    /** Just inside the pixels. */
    public void outline(Rect pixels, int thickness, Color color) {
        context.setFill(color);
        context.fillRect(pixels.x(), pixels.y(), pixels.width(), thickness);
        context.fillRect(pixels.x(), pixels.bottom() - thickness, pixels.width(), thickness);
        context.fillRect(pixels.x(), pixels.y(), thickness, pixels.height());
        context.fillRect(pixels.right() - thickness, pixels.y(), thickness, pixels.height());
    }

    public void dot(Point centre, double pixelRadius, Color color) {
        context.setFill(color);
        context.fillOval(
                view.screenX(centre.x()) - pixelRadius,
                view.screenY(centre.y()) - pixelRadius,
                2 * pixelRadius,
                2 * pixelRadius);
    }

    public void line(Point from, Point to, double pixelWidth, Color color) {
        context.setStroke(color);
        context.setLineWidth(pixelWidth);
        context.strokeLine(view.screenX(from.x()), view.screenY(from.y()), view.screenX(to.x()), view.screenY(to.y()));
    }

    public void stroke(WirePath path, double pixelWidth, Color color) {
        List<Point> points = path.points();
        context.setStroke(color);
        context.setLineWidth(pixelWidth);
        context.beginPath();
        context.moveTo(
                view.screenX(points.get(0).x()), view.screenY(points.get(0).y()));
        for (int i = 1; i < points.size(); i += 3) {
            context.bezierCurveTo(
                    view.screenX(points.get(i).x()),
                    view.screenY(points.get(i).y()),
                    view.screenX(points.get(i + 1).x()),
                    view.screenY(points.get(i + 1).y()),
                    view.screenX(points.get(i + 2).x()),
                    view.screenY(points.get(i + 2).y()));
        }
        context.stroke();
    }

    /** From the pixel {@code left}, with the middle of its small letters near the pixel {@code middle}. */
    public void text(String text, CanvasFont font, double size, double left, double middle, Color color) {
        context.setFont(font.at(size));
        context.setFill(color);
        context.fillText(text, Math.rint(left), Math.rint(middle + 0.36 * size));
    }

    /** Light text on a dark patch, which can be read over any picture. */
    public void badge(String text, double size, double left, double middle, Color patch) {
        float width = round(badgeWidth(text, size));
        float height = round(size * 1.4);
        fill(new Rect(round(left), round(middle - height / 2), width, height), size / 4, patch);
        text(text, CanvasFont.REGULAR, size, left + size / 3, middle, color(CanvasColor.TITLE));
    }

    public static float round(double pixels) {
        return (float) Math.rint(pixels);
    }

    public static double badgeWidth(String text, double size) {
        return CanvasFont.REGULAR.width(text, size) + 2 * size / 3;
    }
}
