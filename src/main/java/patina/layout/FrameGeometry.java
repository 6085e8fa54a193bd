package patina.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Rect;

/**
 * Measures frames and their headings (title and text), and finds which nodes they hold. Lengths are in canvas units.
 */
public final class FrameGeometry {
    public static final int PADDING = 24;
    public static final int TITLE_HEIGHT = 40;
    public static final int TEXT_SIZE = 13;
    public static final int LINE_HEIGHT = 18;
    public static final int SMALLEST_SIDE = 96;

    /** A little more than the mean width of a character of the text, and of the title. */
    private static final float TEXT_ADVANCE = 6.7f;

    private static final float TITLE_ADVANCE = 11;
    private static final int NARROWEST_TEXT = 312;

    /** The gap between the heading and the first nodes, where wires can pass. */
    private static final int HEADING_GAP = 24;

    private FrameGeometry() {}

    /** The indices of the frames in the order of painting, so that a small frame lies on top of a large one. */
    public static List<Integer> largestFirst(List<Frame> frames) {
        return IntStream.range(0, frames.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> -(long) frames.get(i).width() * frames.get(i).height()))
                .toList();
    }

    /** The nodes whose centres are inside. */
    public static List<String> nodesIn(Frame frame, Map<String, NodeShape> shapes) {
        Rect bounds = frame.bounds();
        return shapes.entrySet().stream()
                .filter(shape -> bounds.contains(shape.getValue().bounds().centre()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The frame resized to surround {@code content}, with space above that for its heading. */
    public static Frame around(Frame frame, Rect content) {
        float headingWidth = Math.max(
                frame.text().isBlank() ? 0 : NARROWEST_TEXT, frame.title().length() * TITLE_ADVANCE);
        float width = Math.max(content.width(), headingWidth) + 2 * PADDING;
        int heading = headingHeight(frame, width);
        return frame.withBounds(
                new Rect(content.x() - PADDING, content.y() - heading, width, heading + content.height() + PADDING));
    }

    public static Graph replaced(Graph graph, int index, Frame frame) {
        List<Frame> frames = new ArrayList<>(graph.body().frames());
        frames.set(index, frame);
        return graph.withBody(graph.body().withFrames(frames));
    }

    /** Replaces a frame with one whose title or text differs. It grows upwards if the heading needs more space. */
    public static Graph reworded(Graph graph, int index, Frame frame) {
        Map<String, NodeShape> shapes = NodeShape.allOf(graph);
        Rect was = frame.bounds();
        int heading = headingHeight(frame, was.width());
        float lack = NodeShape.around(nodesIn(frame, shapes), shapes)
                .filter(nodes -> heading > headingHeight(graph.body().frames().get(index), was.width()))
                .map(nodes -> Math.max(0, was.y() + heading - nodes.y()))
                .orElse(0f);
        Rect grown = new Rect(was.x(), was.y() - lack, was.width(), Math.max(heading, was.height() + lack));
        return replaced(graph, index, frame.withBounds(grown));
    }

    public static Graph added(Graph graph, List<Frame> more) {
        return graph.withBody(graph.body()
                .withFrames(Stream.concat(graph.body().frames().stream(), more.stream())
                        .toList()));
    }

    /** The distance from the top of a frame of this width to its first node. */
    public static int headingHeight(Frame frame, float width) {
        int perLine = Math.max(1, (int) ((width - 2 * PADDING) / TEXT_ADVANCE));
        int lines = frame.text()
                .lines()
                .mapToInt(line -> wrappedLines(line, perLine))
                .sum();
        return TITLE_HEIGHT + lines * LINE_HEIGHT + (lines == 0 ? HEADING_GAP - 6 : HEADING_GAP);
    }

    /** Where the title and the text are, for wires to keep off. */
    static Rect headingBounds(Frame frame) {
        return new Rect(
                frame.at().x() + PADDING,
                frame.at().y(),
                frame.width() - 2 * PADDING,
                headingHeight(frame, frame.width()) - HEADING_GAP);
    }

    private static int wrappedLines(String paragraph, int perLine) {
        int lines = 1;
        int used = -1;
        for (String word : paragraph.split(" ", -1)) {
            used += 1 + word.length();
            if (used > perLine) {
                lines++;
                used = word.length();
            }
        }
        return lines;
    }
}
