package patina.ui.canvas.painter;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import patina.document.NodeChoice;
import patina.graph.AvailableTypes;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.edit.NodeVersions;
import patina.graph.edit.StoreLoadEdits;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.live.NodeStatus;
import patina.node.Category;
import patina.node.NodeType;
import patina.nodes.graph.StoreNode;
import patina.texture.Point;
import patina.texture.Texture;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasFont;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.HitTester;

/** Draws nodes. From afar a node is its picture under a stripe of its family's colour, with its name above. */
public final class NodePainter {
    static final double DETAIL_FROM_ZOOM = 0.7;
    public static final double PORTS_FROM_ZOOM = 0.3;

    private static final double NAMES_FROM_ZOOM = 0.24;
    private static final double NAME_SIZE = 11;
    private static final double SMALL_SIZE = 9;
    private static final double CORNER = 5;
    private static final double SLOW_MILLIS = 100;

    private final CanvasGraphics pen;
    private final CanvasState state;
    private final Diagram diagram;
    private final ThumbnailImages images;
    private final double screenScale;
    private final AvailableTypes types;
    private final double zoom;
    private final Optional<String> pinned;

    /** {@code screenScale} is the screen's pixels for each of the panel's. */
    NodePainter(CanvasGraphics pen, CanvasState state, ThumbnailImages images, double screenScale) {
        this.pen = pen;
        this.state = state;
        this.diagram = state.diagram();
        this.images = images;
        this.screenScale = screenScale;
        this.types = diagram.lifted().isEmpty() ? state.document.types() : AvailableTypes.of(diagram.graph());
        this.zoom = pen.zoom();
        this.pinned = state.document.pinned().map(OutputPort::node);
    }

    void paint() {
        TreeMap<Boolean, List<String>> byLift =
                diagram.nodesTouching(pen.view().visible().grown(NodeShape.WIDTH)).stream()
                        .collect(Collectors.groupingBy(diagram.lifted()::contains, TreeMap::new, Collectors.toList()));
        PortPainter ports = new PortPainter(pen, state);
        for (List<String> layer : byLift.values()) {
            layer.forEach(id -> node(diagram.graph().node(id), diagram.shape(id)));
            if (layer.equals(byLift.lastEntry().getValue())) {
                WirePainter.paintOver(pen, state);
            }
            if (zoom >= PORTS_FROM_ZOOM) {
                layer.forEach(id -> ports.paint(diagram.graph().node(id), diagram.shape(id)));
            }
        }
    }

    private void node(Node node, NodeShape shape) {
        NodeStatus status = state.status(node.id());
        boolean selected = state.selection.nodes().contains(node.id());
        boolean isPinned = pinned.equals(Optional.of(state.document.path(node.id())));
        CanvasColor plain = isPinned ? CanvasColor.PINNED : CanvasColor.CARD_EDGE;
        CanvasColor quiet = status.warnings().isEmpty() ? plain : CanvasColor.WARNING;
        CanvasColor unselected = status.errors().isEmpty() ? quiet : CanvasColor.ERROR;
        CanvasColor edge = selected ? CanvasColor.SELECTED : unselected;
        Rect box = pen.pixels(shape.bounds());
        if (shape.form() == NodeShape.Form.DOT) {
            Color wire = pen.color(state.inkOf(node.id(), 0));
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

    private void back(Rect box, double corner, CanvasColor edge) {
        int thickness = edge == CanvasColor.CARD_EDGE ? 1 : 2;
        pen.fill(box.grown(thickness), corner == 0 ? 0 : corner + thickness, pen.color(edge));
        pen.fill(box, corner, pen.color(CanvasColor.CARD));
    }

    private void card(Node node, NodeShape shape, Rect box, NodeStatus status) {
        float header = CanvasGraphics.whole(NodeShape.HEADER * zoom);
        float inset = CanvasGraphics.whole(2 * zoom);
        float corner = CanvasGraphics.whole(CORNER * zoom);
        pen.fill(new Rect(box.x(), box.y(), box.width(), 2 * corner + 1), CORNER * zoom, family(node));
        pen.fill(new Rect(box.x(), box.y() + corner, box.width(), header - corner), 0, family(node));
        boolean group = GroupType.nameIn(node.type()).isPresent();
        double left = box.x() + 6 * zoom;
        double room = box.width() - (group ? 24 : 10) * zoom;
        double size = NAME_SIZE * zoom;
        Color title = pen.color(CanvasColor.TITLE);
        pen.text(
                CanvasFont.BOLD.elided(node.id(), size, room),
                CanvasFont.BOLD,
                size,
                left,
                box.y() + header / 2,
                title);
        if (group) {
            Point tip = HitTester.door(shape.bounds()).centre().plus(2, 0);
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
        double timeWidth = CanvasFont.REGULAR.width(time, size);
        String kind = node.bypass() ? "Bypassed" : NodeChoice.labelOf(node.type());
        Color muted = pen.color(CanvasColor.TEXT_MUTED);
        pen.text(
                CanvasFont.REGULAR.elided(kind, size, box.width() - 11 * zoom - timeWidth),
                CanvasFont.REGULAR,
                size,
                box.x() + 4 * zoom,
                middle,
                muted);
        Color color = millis >= SLOW_MILLIS ? pen.color(CanvasColor.SLOW) : muted;
        pen.text(time, CanvasFont.REGULAR, size, box.right() - 4 * zoom - timeWidth, middle, color);
    }

    private void distantCard(Node node, NodeShape shape, CanvasColor edge, NodeStatus status) {
        Rect box = pen.pixels(shape.bounds());
        float stripe = Math.max(2, CanvasGraphics.whole(9 * zoom));
        float top = zoom < NAMES_FROM_ZOOM ? box.y() : box.y() + CanvasGraphics.whole(NodeShape.HEADER * zoom) - stripe;
        Rect body = new Rect(box.x(), top, box.width(), box.bottom() - top);
        if (edge != CanvasColor.CARD_EDGE) {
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
            String name = CanvasFont.REGULAR.elided(node.id(), size, room);
            pen.text(name, CanvasFont.REGULAR, size, box.x(), top - 0.5 * size - 2.5, pen.color(CanvasColor.TEXT));
        }
    }

    private void tag(Node node, Rect box, NodeStatus status) {
        boolean store = node.is(StoreNode.TYPE);
        float side = zoom < DETAIL_FROM_ZOOM ? 0 : box.height();
        Rect well = new Rect(store ? box.x() : box.right() - side, box.y(), side, side)
                .grown(-CanvasGraphics.whole(2 * zoom));
        status.thumbnail().filter(texture -> side > 0).ifPresent(texture -> image(texture, well));
        if (zoom >= PORTS_FROM_ZOOM) {
            double size = Math.max(8, 10.5 * zoom);
            String label = CanvasFont.REGULAR.elided(
                    store ? StoreLoadEdits.nameOf(node) + " »" : "» " + StoreLoadEdits.nameOf(node),
                    size,
                    box.width() - side - 9 * zoom);
            double left = store ? box.x() + side + 3 * zoom : box.x() + 6 * zoom;
            pen.text(label, CanvasFont.REGULAR, size, left, box.centre().y(), pen.color(CanvasColor.TEXT));
        }
        if (!status.errors().isEmpty()) {
            message(status, new Rect(box.x(), box.bottom() + 3, box.width() * 1.4f, CanvasGraphics.whole(48 * zoom)));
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
                            ? pen.color(CanvasColor.WELL)
                            : pen.palette().wash(CanvasColor.ERROR, 0.2));
        }
        thumbnail.ifPresent(texture -> image(texture, well));
        if (!status.errors().isEmpty() || (thumbnail.isEmpty() && !node.inputs().isEmpty())) {
            message(status, well.grown(-CanvasGraphics.whole(5 * zoom)));
        }
        if (node.bypass()) {
            pen.fill(well, 0, pen.color(CanvasColor.VEIL));
            NodeShape shape = diagram.shape(node.id());
            pen.line(shape.input(0), shape.output(0), WirePainter.width(pen), pen.color(state.inkOf(node.id(), 0)));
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
        String text = failed ? CanvasTooltips.sentence(status.errors().get(0).message()) : "Waiting for its input";
        double middle = room.y() + 0.7 * size;
        for (String line :
                CanvasFont.REGULAR.wrapped(text, size, room.width(), (int) (room.height() / (1.25 * size)))) {
            pen.text(
                    line,
                    CanvasFont.REGULAR,
                    size,
                    room.x(),
                    middle,
                    pen.color(failed ? CanvasColor.TEXT : CanvasColor.TEXT_MUTED));
            middle += 1.25 * size;
        }
    }

    /** Small labels along the bottom of the picture. */
    private void marks(Node node, Rect box) {
        double size = Math.max(8, SMALL_SIZE * zoom);
        double middle = box.bottom() - (NodeShape.FOOTER + 2) * zoom - size;
        int copies = state.document.linkedCopies(node.type());
        if (copies > 1) {
            String text = zoom >= DETAIL_FROM_ZOOM ? "Linked ×" + copies : "×" + copies;
            pen.pill(text, size, box.x() + 5 * zoom, middle, pen.color(Category.GROUP));
        }
        if (zoom >= DETAIL_FROM_ZOOM && NodeVersions.countOlder(diagram.graph(), List.of(node.id())) > 0) {
            String text = GroupType.nameIn(node.type()).isPresent() ? "Older" : "v" + node.version();
            pen.pill(
                    text,
                    size,
                    box.right() - 5 * zoom - CanvasGraphics.pillWidth(text, size),
                    middle,
                    pen.color(CanvasColor.PILL));
        }
    }

    /** An eye, on the corner of the node. */
    private void pinBadge(NodeShape shape) {
        Point centre = new Point(shape.bounds().right(), shape.bounds().y() + (zoom < DETAIL_FROM_ZOOM ? 12 : -2));
        double radius = Math.max(5, 8 * zoom);
        Point2D at = pen.view().toScreen(centre);
        pen.dot(centre, radius, pen.color(CanvasColor.PINNED));
        pen.graphics().setFill(pen.color(CanvasColor.TITLE));
        pen.graphics().fillOval(at.getX() - 0.72 * radius, at.getY() - 0.42 * radius, 1.44 * radius, 0.84 * radius);
        pen.dot(centre, 0.3 * radius, pen.color(CanvasColor.PINNED));
    }

    private Color family(Node node) {
        return node.bypass()
                ? pen.color(CanvasColor.WIRE_UNKNOWN)
                : pen.color(types.of(node).<Enum<?>>map(NodeType::category).orElse(CanvasColor.ERROR));
    }

    static String time(double millis) {
        if (millis >= 1000) {
            return Math.round(millis / 100) / 10.0 + " s";
        }
        return millis < 0.5 ? "<1 ms" : Math.round(millis) + " ms";
    }
}
