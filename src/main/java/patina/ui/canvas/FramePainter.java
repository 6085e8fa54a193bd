package patina.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import patina.graph.Comment;
import patina.graph.Frames;
import patina.graph.Placing;
import patina.graph.Rect;

/** Draws the grid and the comment frames, which lie behind all else. */
final class FramePainter {
    private static final double BAR_HEIGHT = Frames.TITLE_HEIGHT - 6;
    private static final double TITLE_SIZE = 17;
    private static final double SMALLEST_TITLE = 11;
    private static final double SMALLEST_TEXT = 5.5;
    private static final double FINEST_GRID = 28;

    private FramePainter() {}

    static List<Integer> largestFirst(List<Comment> frames) {
        return IntStream.range(0, frames.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> -(long) frames.get(i).width() * frames.get(i).height()))
                .toList();
    }

    static void paint(Pen pen, Board board) {
        grid(pen);
        List<Comment> frames = board.diagram().frames();
        for (int index : largestFirst(frames)) {
            if (Frames.bounds(frames.get(index)).overlaps(pen.view().visible())) {
                frame(pen, frames.get(index), board.selection.frames().contains(index));
            }
        }
    }

    /** After the wires, which would strike them out. */
    static void paintWords(Pen pen, Board board) {
        board.diagram().frames().stream()
                .filter(frame -> Frames.bounds(frame).overlaps(pen.view().visible()))
                .forEach(frame -> words(pen, frame));
    }

    private static void grid(Pen pen) {
        Viewport view = pen.view();
        pen.fill(new Rect(0, 0, (int) view.width() + 1f, (int) view.height() + 1f), 0, pen.color(Ink.BACKGROUND));
        double pitch = 5 * Placing.STEP * view.zoom();
        while (pitch < FINEST_GRID) {
            pitch *= 2;
        }
        pen.graphics().setFill(pen.color(Ink.GRID));
        for (double x = view.screenX(0) % pitch; x < view.width(); x += pitch) {
            pen.graphics().fillRect(Math.rint(x), 0, 1, Math.ceil(view.height()));
        }
        for (double y = view.screenY(0) % pitch; y < view.height(); y += pitch) {
            pen.graphics().fillRect(0, Math.rint(y), Math.ceil(view.width()), 1);
        }
    }

    private static void frame(Pen pen, Comment frame, boolean selected) {
        double zoom = pen.zoom();
        Rect box = pen.pixels(Frames.bounds(frame));
        float bar = Math.min(box.height(), Pen.whole(BAR_HEIGHT * zoom));
        Color edge = selected ? pen.color(Ink.SELECTED) : pen.palette().wash(frame.tint(), 0.42);
        pen.fill(box, 0, pen.palette().wash(frame.tint(), 0.09));
        pen.fill(new Rect(box.x(), box.y(), box.width(), bar), 0, pen.palette().wash(frame.tint(), 0.3));
        pen.outline(box, selected ? 2 : 1, edge);
        pen.graphics().setFill(edge);
        double grip = Math.min(10, 16 * zoom);
        pen.graphics()
                .fillPolygon(
                        new double[] {box.right() - grip, box.right(), box.right()},
                        new double[] {box.bottom(), box.bottom() - grip, box.bottom()},
                        3);
    }

    private static void words(Pen pen, Comment frame) {
        double zoom = pen.zoom();
        Rect box = pen.pixels(Frames.bounds(frame));
        double left = box.x() + Frames.PADDING * zoom;
        double room = box.width() - 2 * Frames.PADDING * zoom;
        double titleSize = Math.max(SMALLEST_TITLE, TITLE_SIZE * zoom);
        if (room > 2 * titleSize && box.height() > 2 * titleSize) {
            String title = Typeface.BOLD.elided(frame.title(), titleSize, room);
            double middle = box.y() + Math.max(BAR_HEIGHT * zoom, titleSize + 2) / 2;
            pen.text(title, Typeface.BOLD, titleSize, left, middle, pen.color(Ink.TEXT));
        }
        if (Frames.TEXT_SIZE * zoom >= SMALLEST_TEXT) {
            // Broken at life size, so that the lines stay the same while zooming.
            int fitting = Math.max(0, (frame.height() - Frames.TITLE_HEIGHT) / Frames.LINE_HEIGHT);
            double middle = box.y() + (Frames.TITLE_HEIGHT + Frames.LINE_HEIGHT / 2.0) * zoom;
            for (String line : Typeface.REGULAR.wrapped(frame.text(), Frames.TEXT_SIZE, room / zoom, fitting)) {
                pen.text(line, Typeface.REGULAR, Frames.TEXT_SIZE * zoom, left, middle, pen.color(Ink.TEXT_MUTED));
                middle += Frames.LINE_HEIGHT * zoom;
            }
        }
    }
}
