package patina.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import patina.document.NodeChoice;
import patina.document.NodeStatus;
import patina.graph.Diagram;
import patina.graph.GroupType;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.NodeShape;
import patina.graph.NodeVersions;
import patina.graph.Portals;
import patina.graph.Rect;
import patina.graph.Types;
import patina.op.Category;
import patina.op.Declaration;
import patina.ops.graph.Store;
import patina.texture.Point;
import patina.texture.Texture;

/** Draws nodes. From afar a node is its picture under a stripe of its family's colour, with its name above. */
final class NodePainter {
    static final double DETAIL_FROM_ZOOM = 0.7;
    static final double PORTS_FROM_ZOOM = 0.3;

    private static final double NAMES_FROM_ZOOM = 0.24;
    private static final double NAME_SIZE = 11;
    private static final double SMALL_SIZE = 9;
    private static final double CORNER = 5;
    private static final double SLOW_MILLIS = 100;

    private final Pen pen;
    private final Board board;
    private final Diagram diagram;
    private final ThumbnailImages images;
    private final double screenScale;
    private final Types types;
    private final double zoom;
    private final Optional<String> pinned;

    /** {@code screenScale} is the screen's pixels for each of the panel's. */
    NodePainter(Pen pen, Board board, ThumbnailImages images, double screenScale) {
        this.pen = pen;
        this.board = board;
        this.diagram = board.diagram();
        this.images = images;
        this.screenScale = screenScale;
        this.types = diagram.lifted().isEmpty() ? board.document.types() : Types.of(diagram.graph());
        this.zoom = pen.zoom();
        this.pinned = board.document.pinned().map(Link::node);
    }

    void paint() {
        TreeMap<Boolean, List<String>> byLift =
                diagram.nodesTouching(pen.view().visible().grown(NodeShape.WIDTH)).stream()
                        .collect(Collectors.groupingBy(diagram.lifted()::contains, TreeMap::new, Collectors.toList()));
        PortPainter ports = new PortPainter(pen, board);
        for (List<String> layer : byLift.values()) {
            layer.forEach(id -> node(diagram.graph().node(id), diagram.shape(id)));
            if (layer.equals(byLift.lastEntry().getValue())) {
                WirePainter.paintOver(pen, board);
            }
            if (zoom >= PORTS_FROM_ZOOM) {
                layer.forEach(id -> ports.paint(diagram.graph().node(id), diagram.shape(id)));
            }
        }
    }

    private void node(Node node, NodeShape shape) {
        NodeStatus status = board.status(node.id());
        boolean selected = board.selection.nodes().contains(node.id());
        boolean isPinned = pinned.equals(Optional.of(board.document.path(node.id())));
        Ink plain = isPinned ? Ink.PINNED : Ink.CARD_EDGE;
        Ink quiet = status.warnings().isEmpty() ? plain : Ink.WARNING;
        Ink unselected = status.errors().isEmpty() ? quiet : Ink.ERROR;
        Ink edge = selected ? Ink.SELECTED : unselected;
        Rect box = pen.pixels(shape.bounds());
        if (shape.form() == NodeShape.Form.DOT) {
            Color wire = pen.color(board.inkOf(node.id(), 0));
            pen.line(shape.input(0), shape.output(0), WirePainter.width(pen), wire);
            pen.dot(shape.bounds().centre(), 7 * zoom + 1.5, pen.color(edge));
            pen.dot(shape.bounds().centre(), 7 * zoom - 0.5, wire);
            return;
        }
        double corner = zoom >= DETAIL_FROM_ZOOM ? CORNER * zoom : 0;
        if (shape.form() == NodeShape.Form.TAG) {
            back(box, corner, edge);
            tag(node, box, status);
        } else if (zoom >= DETAIL_FROM_ZOOM) {
            back(box, corner, edge);
            card(node, shape, box, status);
        } else {
            distantCard(node, shape, edge, status);
        }
        if (zoom >= PORTS_FROM_ZOOM && shape.form() != NodeShape.Form.TAG) {
            marks(node, box);
        }
        if (isPinned) {
            pinBadge(shape);
        }
    }

    private void back(Rect box, double corner, Ink edge) {
        int thickness = edge == Ink.CARD_EDGE ? 1 : 2;
        pen.fill(box.grown(thickness), corner == 0 ? 0 : corner + thickness, pen.color(edge));
        pen.fill(box, corner, pen.color(Ink.CARD));
    }

    private void card(Node node, NodeShape shape, Rect box, NodeStatus status) {
        float header = Pen.whole(NodeShape.HEADER * zoom);
        float inset = Pen.whole(2 * zoom);
        float corner = Pen.whole(CORNER * zoom);
        pen.fill(new Rect(box.x(), box.y(), box.width(), 2 * corner + 1), CORNER * zoom, family(node));
        pen.fill(new Rect(box.x(), box.y() + corner, box.width(), header - corner), 0, family(node));
        boolean group = GroupType.nameIn(node.type()).isPresent();
        double left = box.x() + 6 * zoom;
        double room = box.width() - (group ? 24 : 10) * zoom;
        double size = NAME_SIZE * zoom;
        Color title = pen.color(Ink.TITLE);
        pen.text(Typeface.BOLD.elided(node.id(), size, room), Typeface.BOLD, size, left, box.y() + header / 2, title);
        if (group) {
            Point tip = Hits.door(shape.bounds()).centre().plus(2, 0);
            pen.line(tip.plus(-4, -4), tip, 1.5 * zoom, title);
            pen.line(tip.plus(-4, 4), tip, 1.5 * zoom, title);
        }
        float side = box.width() - 2 * inset;
        picture(node, new Rect(box.x() + inset, box.y() + header + inset, side, side), status);
        footer(node, box, status);
    }

    private void footer(Node node, Rect box, NodeStatus status) {
        double size = SMALL_SIZE * zoom;
        double middle = box.bottom() - (NodeShape.FOOTER / 2.0 - 1) * zoom;
        double millis = status.millis().orElse(0);
        String time = status.millis().isEmpty() || node.bypass() ? "" : time(millis);
        double timeWidth = Typeface.REGULAR.width(time, size);
        String kind = node.bypass() ? "Bypassed" : NodeChoice.labelOf(node.type());
        Color muted = pen.color(Ink.TEXT_MUTED);
        pen.text(
                Typeface.REGULAR.elided(kind, size, box.width() - 11 * zoom - timeWidth),
                Typeface.REGULAR,
                size,
                box.x() + 4 * zoom,
                middle,
                muted);
        Color color = millis >= SLOW_MILLIS ? pen.color(Ink.SLOW) : muted;
        pen.text(time, Typeface.REGULAR, size, box.right() - 4 * zoom - timeWidth, middle, color);
    }

    private void distantCard(Node node, NodeShape shape, Ink edge, NodeStatus status) {
        Rect box = pen.pixels(shape.bounds());
        float stripe = Math.max(2, Pen.whole(9 * zoom));
        float top = zoom < NAMES_FROM_ZOOM ? box.y() : box.y() + Pen.whole(NodeShape.HEADER * zoom) - stripe;
        Rect body = new Rect(box.x(), top, box.width(), box.bottom() - top);
        if (edge != Ink.CARD_EDGE) {
            pen.outline(body.grown(2), 2, pen.color(edge));
        }
        float below = top + stripe + box.width();
        pen.fill(new Rect(box.x(), top, box.width(), stripe), 0, family(node));
        pen.fill(new Rect(box.x(), below, box.width(), Math.max(0, box.bottom() - below)), 0, family(node));
        picture(node, new Rect(box.x(), top + stripe, box.width(), box.width()), status);
        if (zoom >= NAMES_FROM_ZOOM) {
            boolean stacked = diagram.stacks().after(node.id()).isPresent();
            double size = Math.min(NAME_SIZE, 6.5 + 6.5 * zoom);
            double room = box.width() + (stacked ? 0 : NodeShape.GAP_X * zoom - 3);
            String name = Typeface.REGULAR.elided(node.id(), size, room);
            pen.text(name, Typeface.REGULAR, size, box.x(), top - 0.5 * size - 2.5, pen.color(Ink.TEXT));
        }
    }

    private void tag(Node node, Rect box, NodeStatus status) {
        boolean store = node.is(Store.TYPE);
        float side = zoom < DETAIL_FROM_ZOOM ? 0 : box.height();
        Rect well = new Rect(store ? box.x() : box.right() - side, box.y(), side, side).grown(-Pen.whole(2 * zoom));
        status.thumbnail().filter(texture -> side > 0).ifPresent(texture -> image(texture, well));
        if (zoom >= PORTS_FROM_ZOOM) {
            double size = Math.max(8, 10.5 * zoom);
            String label = Typeface.REGULAR.elided(
                    store ? Portals.nameOf(node) + " »" : "» " + Portals.nameOf(node),
                    size,
                    box.width() - side - 9 * zoom);
            double left = store ? box.x() + side + 3 * zoom : box.x() + 6 * zoom;
            pen.text(label, Typeface.REGULAR, size, left, box.centre().y(), pen.color(Ink.TEXT));
        }
        if (!status.errors().isEmpty()) {
            message(status, new Rect(box.x(), box.bottom() + 3, box.width() * 1.4f, Pen.whole(48 * zoom)));
        }
    }

    private void picture(Node node, Rect well, NodeStatus status) {
        Optional<Texture> thumbnail =
                status.thumbnail().filter(texture -> status.errors().isEmpty());
        if (thumbnail.filter(texture -> texture.width() == texture.height()).isEmpty()) {
            pen.fill(
                    well,
                    0,
                    status.errors().isEmpty()
                            ? pen.color(Ink.WELL)
                            : pen.palette().wash(Ink.ERROR, 0.2));
        }
        thumbnail.ifPresent(texture -> image(texture, well));
        if (!status.errors().isEmpty() || (thumbnail.isEmpty() && !node.inputs().isEmpty())) {
            message(status, well.grown(-Pen.whole(5 * zoom)));
        }
        if (node.bypass()) {
            pen.fill(well, 0, pen.color(Ink.VEIL));
            NodeShape shape = diagram.shape(node.id());
            pen.line(shape.input(0), shape.output(0), WirePainter.width(pen), pen.color(board.inkOf(node.id(), 0)));
        }
    }

    private void image(Texture texture, Rect well) {
        double scale = well.width() / Math.max(texture.width(), texture.height());
        double width = Math.max(1, Math.rint(texture.width() * scale));
        double height = Math.max(1, Math.rint(texture.height() * scale));
        pen.graphics()
                .drawImage(
                        images.of(texture, Math.max(1, well.width() * screenScale)),
                        well.x() + Math.floor((well.width() - width) / 2),
                        well.y() + Math.floor((well.height() - height) / 2),
                        width,
                        height);
    }

    private void message(NodeStatus status, Rect room) {
        boolean failed = !status.errors().isEmpty();
        if (zoom < (failed ? PORTS_FROM_ZOOM : DETAIL_FROM_ZOOM)) {
            return;
        }
        double size = Math.max(8.5, 10 * zoom);
        String text = failed ? Hints.sentence(status.errors().get(0).message()) : "Waiting for its input";
        double middle = room.y() + 0.7 * size;
        for (String line : Typeface.REGULAR.wrapped(text, size, room.width(), (int) (room.height() / (1.25 * size)))) {
            pen.text(line, Typeface.REGULAR, size, room.x(), middle, pen.color(failed ? Ink.TEXT : Ink.TEXT_MUTED));
            middle += 1.25 * size;
        }
    }

    /** Small labels along the bottom of the picture. */
    private void marks(Node node, Rect box) {
        double size = Math.max(8, SMALL_SIZE * zoom);
        double middle = box.bottom() - (NodeShape.FOOTER + 2) * zoom - size;
        int copies = board.document.linkedCopies(node.type());
        if (copies > 1) {
            String text = zoom >= DETAIL_FROM_ZOOM ? "Linked ×" + copies : "×" + copies;
            pen.pill(text, size, box.x() + 5 * zoom, middle, pen.color(Category.GROUP));
        }
        if (zoom >= DETAIL_FROM_ZOOM && NodeVersions.countOlder(diagram.graph(), List.of(node.id())) > 0) {
            String text = GroupType.nameIn(node.type()).isPresent() ? "Older" : "v" + node.version();
            pen.pill(text, size, box.right() - 5 * zoom - Pen.pillWidth(text, size), middle, pen.color(Ink.PILL));
        }
    }

    /** An eye, on the corner of the node. */
    private void pinBadge(NodeShape shape) {
        Point centre = new Point(shape.bounds().right(), shape.bounds().y() + (zoom < DETAIL_FROM_ZOOM ? 12 : -2));
        double radius = Math.max(5, 8 * zoom);
        Point2D at = pen.view().toScreen(centre);
        pen.dot(centre, radius, pen.color(Ink.PINNED));
        pen.graphics().setFill(pen.color(Ink.TITLE));
        pen.graphics().fillOval(at.getX() - 0.72 * radius, at.getY() - 0.42 * radius, 1.44 * radius, 0.84 * radius);
        pen.dot(centre, 0.3 * radius, pen.color(Ink.PINNED));
    }

    private Color family(Node node) {
        return node.bypass()
                ? pen.color(Ink.WIRE_UNKNOWN)
                : pen.color(types.of(node).<Enum<?>>map(Declaration::category).orElse(Ink.ERROR));
    }

    static String time(double millis) {
        if (millis >= 1000) {
            return Math.round(millis / 100) / 10.0 + " s";
        }
        return millis < 0.5 ? "<1 ms" : Math.round(millis) + " ms";
    }
}
