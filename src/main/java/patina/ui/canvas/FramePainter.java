package patina.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import patina.graph.Comment;
import patina.graph.Frames;
import patina.graph.GraphReader;
import patina.graph.Placing;
import patina.graph.Rect;

/** Draws the grid and the comment frames, which lie behind all else. */
final class FramePainter {
    private static final double BAR_HEIGHT = Frames.TITLE_HEIGHT - 6;
    private static final double TITLE_SIZE = 17;
    private static final double SMALLEST_TITLE = 11;
    private static final double SMALLEST_TEXT = 8.5;
    private static final double FINEST_GRID = 28;

    /** At a smaller zoom the names of the nodes reach up into the room for a frame's text. */
    private static final double FARTHEST_TEXT = 0.45;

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
        float bar = Math.min(box.height(), Pen.whole(barHeight(zoom)));
        boolean faulty = !GraphReader.strayKeys(frame.extra()).isEmpty();
        Color plain = faulty ? pen.color(Ink.ERROR) : pen.palette().wash(frame.tint(), 0.42);
        Color edge = selected ? pen.color(Ink.SELECTED) : plain;
        pen.fill(box, 0, pen.palette().wash(frame.tint(), 0.09));
        pen.fill(new Rect(box.x(), box.y(), box.width(), bar), 0, pen.palette().wash(frame.tint(), 0.3));
        pen.outline(box, selected || faulty ? 2 : 1, edge);
        pen.graphics().setFill(edge);
        double grip = Math.min(10, 16 * zoom);
        pen.graphics()
                .fillPolygon(
                        new double[] {box.right() - grip, box.right(), box.right()},
                        new double[] {box.bottom(), box.bottom() - grip, box.bottom()},
                        3);
    }

    private static double barHeight(double zoom) {
        return Math.max(BAR_HEIGHT * zoom, SMALLEST_TITLE + 3);
    }

    private static void words(Pen pen, Comment frame) {
        double zoom = pen.zoom();
        Rect box = pen.pixels(Frames.bounds(frame));
        double left = box.x() + Frames.PADDING * zoom;
        double room = box.width() - 2 * Frames.PADDING * zoom;
        double titleSize = Math.max(SMALLEST_TITLE, TITLE_SIZE * zoom);
        if (room > 2 * titleSize && box.height() > 2 * titleSize) {
            double middle = box.y() + barHeight(zoom) / 2;
            double taken = strayKey(pen, frame, left + room, middle, room / 2);
            String title = Typeface.BOLD.elided(frame.title(), titleSize, room - taken);
            pen.text(title, Typeface.BOLD, titleSize, left, middle, pen.color(Ink.TEXT));
        }
        // From afar the text keeps a legible size, and as much of it is shown as fits above the nodes.
        boolean enlarged = Frames.TEXT_SIZE * zoom < SMALLEST_TEXT;
        double scale = enlarged ? SMALLEST_TEXT / Frames.TEXT_SIZE : zoom;
        double top = Math.max(barHeight(zoom), Frames.TITLE_HEIGHT * zoom);
        double bottom = enlarged ? Frames.headingHeight(frame, frame.width()) * zoom + 1 : box.height();
        double pitch = Frames.LINE_HEIGHT * scale;
        int fitting = zoom < FARTHEST_TEXT ? 0 : (int) Math.max(0, (bottom - top) / pitch);
        double middle = box.y() + top + pitch / 2;
        for (String line : Typeface.REGULAR.wrapped(frame.text(), Frames.TEXT_SIZE, room / scale, fitting)) {
            pen.text(line, Typeface.REGULAR, Frames.TEXT_SIZE * scale, left, middle, pen.color(Ink.TEXT_MUTED));
            middle += pitch;
        }
    }

    /** Names the frame's first unknown key, up to the pixel {@code right}. Returns the width that this takes. */
    private static double strayKey(Pen pen, Comment frame, double right, double middle, double room) {
        List<String> keys = GraphReader.strayKeys(frame.extra());
        if (keys.isEmpty()) {
            return 0;
        }
        double size = Math.max(SMALLEST_TEXT, 10 * pen.zoom());
        String text = Typeface.REGULAR.elided("Unknown key \"" + keys.get(0) + "\"", size, room);
        double width = Pen.pillWidth(text, size);
        pen.pill(text, size, right - width, middle, pen.color(Ink.ERROR));
        return width;
    }
}
