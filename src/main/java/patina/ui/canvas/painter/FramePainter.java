package patina.ui.canvas.painter;

import java.util.List;
import javafx.scene.paint.Color;
import patina.graph.Frame;
import patina.graph.Rect;
import patina.graph.edit.MoveEdits;
import patina.graph.io.GraphReader;
import patina.layout.FrameGeometry;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasFont;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.draw.CanvasViewport;
import patina.ui.canvas.state.CanvasState;

/** Draws the background grid and the frames, which lie behind the nodes and wires. */
final class FramePainter {
    private static final double BAR_HEIGHT = FrameGeometry.TITLE_HEIGHT - 6;
    private static final double TITLE_SIZE = 17;
    private static final double SMALLEST_TITLE = 11;
    private static final double SMALLEST_TEXT = 8.5;
    private static final double FINEST_GRID = 28;

    /** Below this zoom a frame's text is left out, because the names of its nodes would overlap it. */
    private static final double TEXT_FROM_ZOOM = 0.45;

    private FramePainter() {}

    static void paint(CanvasGraphics graphics, CanvasState state) {
        grid(graphics);
        List<Frame> frames = state.diagram().frames();
        for (int index : FrameGeometry.largestFirst(frames)) {
            if (frames.get(index).bounds().overlaps(graphics.view().visible())) {
                frame(graphics, frames.get(index), state.selection.frames().contains(index));
            }
        }
    }

    /** Draws the frames' titles and texts. Call it after drawing the wires, so that none covers them. */
    static void paintTexts(CanvasGraphics graphics, CanvasState state) {
        state.diagram().frames().stream()
                .filter(frame -> frame.bounds().overlaps(graphics.view().visible()))
                .forEach(frame -> text(graphics, frame));
    }

    private static void grid(CanvasGraphics graphics) {
        CanvasViewport view = graphics.view();
        graphics.fill(
                new Rect(0, 0, (int) view.width() + 1f, (int) view.height() + 1f),
                0,
                graphics.color(CanvasColor.BACKGROUND));
        double pitch = 5 * MoveEdits.STEP * view.zoom();
        while (pitch < FINEST_GRID) {
            pitch *= 2;
        }
        graphics.context().setFill(graphics.color(CanvasColor.GRID));
        for (double x = view.screenX(0) % pitch; x < view.width(); x += pitch) {
            graphics.context().fillRect(Math.rint(x), 0, 1, Math.ceil(view.height()));
        }
        for (double y = view.screenY(0) % pitch; y < view.height(); y += pitch) {
            graphics.context().fillRect(0, Math.rint(y), Math.ceil(view.width()), 1);
        }
    }

    private static void frame(CanvasGraphics graphics, Frame frame, boolean selected) {
        double zoom = graphics.zoom();
        Rect box = graphics.pixels(frame.bounds());
        float bar = Math.min(box.height(), CanvasGraphics.round(barHeight(zoom)));
        boolean faulty = !GraphReader.strayKeys(frame.extra()).isEmpty();
        Color plain =
                faulty ? graphics.color(CanvasColor.ERROR) : graphics.palette().overBackground(frame.tint(), 0.42);
        Color edge = selected ? graphics.color(CanvasColor.SELECTED) : plain;
        graphics.fill(box, 0, graphics.palette().overBackground(frame.tint(), 0.09));
        graphics.fill(
                new Rect(box.x(), box.y(), box.width(), bar),
                0,
                graphics.palette().overBackground(frame.tint(), 0.3));
        graphics.outline(box, selected || faulty ? 2 : 1, edge);
        graphics.context().setFill(edge);
        double grip = Math.min(10, 16 * zoom);
        graphics.context()
                .fillPolygon(
                        new double[] {box.right() - grip, box.right(), box.right()},
                        new double[] {box.bottom(), box.bottom() - grip, box.bottom()},
                        3);
    }

    private static double barHeight(double zoom) {
        return Math.max(BAR_HEIGHT * zoom, SMALLEST_TITLE + 3);
    }

    private static void text(CanvasGraphics graphics, Frame frame) {
        double zoom = graphics.zoom();
        Rect box = graphics.pixels(frame.bounds());
        double left = box.x() + FrameGeometry.PADDING * zoom;
        double maxWidth = box.width() - 2 * FrameGeometry.PADDING * zoom;
        double titleSize = Math.max(SMALLEST_TITLE, TITLE_SIZE * zoom);
        if (maxWidth > 2 * titleSize && box.height() > 2 * titleSize) {
            double middle = box.y() + barHeight(zoom) / 2;
            double taken = strayKey(graphics, frame, left + maxWidth, middle, maxWidth / 2);
            graphics.title(frame.title(), titleSize, maxWidth - taken, left, middle, CanvasColor.TEXT);
        }
        // From afar the text keeps a legible size, and as much of it is shown as fits above the nodes.
        boolean enlarged = FrameGeometry.TEXT_SIZE * zoom < SMALLEST_TEXT;
        double scale = enlarged ? SMALLEST_TEXT / FrameGeometry.TEXT_SIZE : zoom;
        double top = Math.max(barHeight(zoom), FrameGeometry.TITLE_HEIGHT * zoom);
        double heading = FrameGeometry.headingHeight(frame, frame.width()) * zoom;
        // The nodes' names keep a legible size too, and reach half a line up into the heading.
        double bottom = enlarged ? heading - SMALLEST_TEXT / 2.0 : box.height();
        double pitch = FrameGeometry.LINE_HEIGHT * scale;
        int fitting = zoom < TEXT_FROM_ZOOM ? 0 : (int) Math.max(0, (bottom - top) / pitch);
        List<String> lines =
                CanvasFont.REGULAR.wrapped(frame.text(), FrameGeometry.TEXT_SIZE, maxWidth / scale, fitting);
        graphics.lines(
                lines, FrameGeometry.TEXT_SIZE * scale, pitch, left, box.y() + top + pitch / 2, CanvasColor.TEXT_MUTED);
    }

    /** Names the frame's first unknown key, up to the pixel {@code right}. Returns the width that this takes. */
    private static double strayKey(CanvasGraphics graphics, Frame frame, double right, double middle, double maxWidth) {
        List<String> keys = GraphReader.strayKeys(frame.extra());
        if (keys.isEmpty()) {
            return 0;
        }
        double size = Math.max(SMALLEST_TEXT, 10 * graphics.zoom());
        String text = CanvasFont.REGULAR.elided("Unknown key \"" + keys.get(0) + "\"", size, maxWidth);
        graphics.badgeEndingAt(text, size, right, middle, CanvasColor.ERROR);
        return CanvasGraphics.badgeWidth(text, size);
    }
}
