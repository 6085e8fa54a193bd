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

    private final CanvasGraphics graphics;
    private final CanvasState state;
    private final Diagram diagram;
    private final ThumbnailImages images;
    private final double screenScale;
    private final AvailableTypes types;
    private final double zoom;
    private final Optional<String> pinned;

    /** {@code screenScale} is the screen's pixels for each of the panel's. */
    NodePainter(CanvasGraphics graphics, CanvasState state, ThumbnailImages images, double screenScale) {
        this.graphics = graphics;
        this.state = state;
        this.diagram = state.diagram();
        this.images = images;
        this.screenScale = screenScale;
        this.types = diagram.dragged().isEmpty() ? state.document.types() : AvailableTypes.of(diagram.graph());
        this.zoom = graphics.zoom();
        this.pinned = state.document.pinned().map(OutputPort::node);
    }

    void paint() {
        TreeMap<Boolean, List<String>> byDragged =
                diagram.nodesTouching(graphics.view().visible().grown(NodeShape.WIDTH)).stream()
                        .collect(Collectors.groupingBy(diagram.dragged()::contains, TreeMap::new, Collectors.toList()));
        PortPainter ports = new PortPainter(graphics, state);
        for (List<String> layer : byDragged.values()) {
            layer.forEach(id -> node(diagram.graph().node(id), diagram.shape(id)));
            if (layer.equals(byDragged.lastEntry().getValue())) {
                WirePainter.paintOver(graphics, state);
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
        Rect box = graphics.pixels(shape.bounds());
        if (shape.form() == NodeShape.Form.DOT) {
            Color wire = graphics.color(state.wireColor(node.id(), 0));
            graphics.line(shape.input(0), shape.output(0), WirePainter.width(graphics), wire);
            graphics.dot(shape.bounds().centre(), 7 * zoom + 1.5, graphics.color(edge));
            graphics.dot(shape.bounds().centre(), 7 * zoom - 0.5, wire);
            return;
        }
        double corner = zoom >= DETAIL_FROM_ZOOM ? CORNER * zoom : 0;
        if (shape.form() == NodeShape.Form.TAG) {
            background(box, corner, edge);
            tag(node, box, status);
        } else if (zoom >= DETAIL_FROM_ZOOM) {
            background(box, corner, edge);
            card(node, shape, box, status);
        } else {
            distantCard(node, shape, edge, status);
        }
        if (zoom >= PORTS_FROM_ZOOM && shape.form() != NodeShape.Form.TAG) {
            badges(node, box);
        }
        if (isPinned) {
            pinBadge(shape);
        }
    }

    private void background(Rect box, double corner, CanvasColor edge) {
        int thickness = edge == CanvasColor.CARD_EDGE ? 1 : 2;
        graphics.fill(box.grown(thickness), corner == 0 ? 0 : corner + thickness, graphics.color(edge));
        graphics.fill(box, corner, graphics.color(CanvasColor.CARD));
    }

    private void card(Node node, NodeShape shape, Rect box, NodeStatus status) {
        float header = CanvasGraphics.round(NodeShape.HEADER * zoom);
        float inset = CanvasGraphics.round(2 * zoom);
        float corner = CanvasGraphics.round(CORNER * zoom);
        graphics.fill(new Rect(box.x(), box.y(), box.width(), 2 * corner + 1), CORNER * zoom, familyColor(node));
        graphics.fill(new Rect(box.x(), box.y() + corner, box.width(), header - corner), 0, familyColor(node));
        boolean group = GroupType.nameIn(node.type()).isPresent();
        double left = box.x() + 6 * zoom;
        double maxWidth = box.width() - (group ? 24 : 10) * zoom;
        double size = NAME_SIZE * zoom;
        Color title = graphics.color(CanvasColor.TITLE);
        graphics.text(
                CanvasFont.BOLD.elided(node.id(), size, maxWidth),
                CanvasFont.BOLD,
                size,
                left,
                box.y() + header / 2,
                title);
        if (group) {
            Point tip = HitTester.enterButton(shape.bounds()).centre().plus(2, 0);
            graphics.line(tip.plus(-4, -4), tip, 1.5 * zoom, title);
            graphics.line(tip.plus(-4, 4), tip, 1.5 * zoom, title);
        }
        float side = box.width() - 2 * inset;
        thumbnail(node, new Rect(box.x() + inset, box.y() + header + inset, side, side), status);
        footer(node, box, status);
    }

    private void footer(Node node, Rect box, NodeStatus status) {
        double size = SMALL_SIZE * zoom;
        double middle = box.bottom() - (NodeShape.FOOTER / 2.0 - 1) * zoom;
        double millis = status.millis().orElse(0);
        String time = status.millis().isEmpty() || node.bypass() ? "" : formatTime(millis);
        double timeWidth = CanvasFont.REGULAR.width(time, size);
        String kind = node.bypass() ? "Bypassed" : NodeChoice.labelOf(node.type());
        Color muted = graphics.color(CanvasColor.TEXT_MUTED);
        graphics.text(
                CanvasFont.REGULAR.elided(kind, size, box.width() - 11 * zoom - timeWidth),
                CanvasFont.REGULAR,
                size,
                box.x() + 4 * zoom,
                middle,
                muted);
        Color color = millis >= SLOW_MILLIS ? graphics.color(CanvasColor.SLOW) : muted;
        graphics.text(time, CanvasFont.REGULAR, size, box.right() - 4 * zoom - timeWidth, middle, color);
    }

    private void distantCard(Node node, NodeShape shape, CanvasColor edge, NodeStatus status) {
        Rect box = graphics.pixels(shape.bounds());
        float stripe = Math.max(2, CanvasGraphics.round(9 * zoom));
        float top = zoom < NAMES_FROM_ZOOM ? box.y() : box.y() + CanvasGraphics.round(NodeShape.HEADER * zoom) - stripe;
        Rect body = new Rect(box.x(), top, box.width(), box.bottom() - top);
        if (edge != CanvasColor.CARD_EDGE) {
            graphics.outline(body.grown(2), 2, graphics.color(edge));
        }
        float below = top + stripe + box.width();
        graphics.fill(new Rect(box.x(), top, box.width(), stripe), 0, familyColor(node));
        graphics.fill(new Rect(box.x(), below, box.width(), Math.max(0, box.bottom() - below)), 0, familyColor(node));
        thumbnail(node, new Rect(box.x(), top + stripe, box.width(), box.width()), status);
        if (zoom >= NAMES_FROM_ZOOM) {
            boolean stacked = diagram.stacks().after(node.id()).isPresent();
            double size = Math.min(NAME_SIZE, 6.5 + 6.5 * zoom);
            double maxWidth = box.width() + (stacked ? 0 : NodeShape.GAP_X * zoom - 3);
            String name = CanvasFont.REGULAR.elided(node.id(), size, maxWidth);
            graphics.text(
                    name, CanvasFont.REGULAR, size, box.x(), top - 0.5 * size - 2.5, graphics.color(CanvasColor.TEXT));
        }
    }

    private void tag(Node node, Rect box, NodeStatus status) {
        boolean store = node.is(StoreNode.TYPE);
        float side = zoom < DETAIL_FROM_ZOOM ? 0 : box.height();
        Rect area = new Rect(store ? box.x() : box.right() - side, box.y(), side, side)
                .grown(-CanvasGraphics.round(2 * zoom));
        status.thumbnail().filter(texture -> side > 0).ifPresent(texture -> image(texture, area));
        if (zoom >= PORTS_FROM_ZOOM) {
            double size = Math.max(8, 10.5 * zoom);
            String label = CanvasFont.REGULAR.elided(
                    store ? node.storeName() + " »" : "» " + node.storeName(), size, box.width() - side - 9 * zoom);
            double left = store ? box.x() + side + 3 * zoom : box.x() + 6 * zoom;
            graphics.text(label, CanvasFont.REGULAR, size, left, box.centre().y(), graphics.color(CanvasColor.TEXT));
        }
        if (!status.errors().isEmpty()) {
            message(status, new Rect(box.x(), box.bottom() + 3, box.width() * 1.4f, CanvasGraphics.round(48 * zoom)));
        }
    }

    private void thumbnail(Node node, Rect area, NodeStatus status) {
        Optional<Texture> thumbnail =
                status.thumbnail().filter(texture -> status.errors().isEmpty());
        if (thumbnail.filter(texture -> texture.width() == texture.height()).isEmpty()) {
            graphics.fill(
                    area,
                    0,
                    status.errors().isEmpty()
                            ? graphics.color(CanvasColor.THUMBNAIL_BACKGROUND)
                            : graphics.palette().overBackground(CanvasColor.ERROR, 0.2));
        }
        thumbnail.ifPresent(texture -> image(texture, area));
        if (!status.errors().isEmpty() || (thumbnail.isEmpty() && !node.inputs().isEmpty())) {
            message(status, area.grown(-CanvasGraphics.round(5 * zoom)));
        }
        if (node.bypass()) {
            graphics.fill(area, 0, graphics.color(CanvasColor.DIMMED));
            NodeShape shape = diagram.shape(node.id());
            graphics.line(
                    shape.input(0),
                    shape.output(0),
                    WirePainter.width(graphics),
                    graphics.color(state.wireColor(node.id(), 0)));
        }
    }

    private void image(Texture texture, Rect area) {
        double scale = area.width() / Math.max(texture.width(), texture.height());
        double width = Math.max(1, Math.rint(texture.width() * scale));
        double height = Math.max(1, Math.rint(texture.height() * scale));
        graphics.context()
                .drawImage(
                        images.of(texture, Math.max(1, area.width() * screenScale)),
                        area.x() + Math.floor((area.width() - width) / 2),
                        area.y() + Math.floor((area.height() - height) / 2),
                        width,
                        height);
    }

    private void message(NodeStatus status, Rect maxWidth) {
        boolean failed = !status.errors().isEmpty();
        if (zoom < (failed ? PORTS_FROM_ZOOM : DETAIL_FROM_ZOOM)) {
            return;
        }
        double size = Math.max(8.5, 10 * zoom);
        String text = failed ? CanvasTooltips.capitalised(status.errors().get(0).message()) : "Waiting for its input";
        double middle = maxWidth.y() + 0.7 * size;
        for (String line :
                CanvasFont.REGULAR.wrapped(text, size, maxWidth.width(), (int) (maxWidth.height() / (1.25 * size)))) {
            graphics.text(
                    line,
                    CanvasFont.REGULAR,
                    size,
                    maxWidth.x(),
                    middle,
                    graphics.color(failed ? CanvasColor.TEXT : CanvasColor.TEXT_MUTED));
            middle += 1.25 * size;
        }
    }

    /** Small labels along the bottom of the picture. */
    private void badges(Node node, Rect box) {
        double size = Math.max(8, SMALL_SIZE * zoom);
        double middle = box.bottom() - (NodeShape.FOOTER + 2) * zoom - size;
        int copies = state.document.linkedCopies(node.type());
        if (copies > 1) {
            String text = zoom >= DETAIL_FROM_ZOOM ? "Linked ×" + copies : "×" + copies;
            graphics.badge(text, size, box.x() + 5 * zoom, middle, graphics.color(Category.GROUP));
        }
        if (zoom >= DETAIL_FROM_ZOOM && NodeVersions.countOlder(diagram.graph(), List.of(node.id())) > 0) {
            String text = GroupType.nameIn(node.type()).isPresent() ? "Older" : "v" + node.version();
            graphics.badge(
                    text,
                    size,
                    box.right() - 5 * zoom - CanvasGraphics.badgeWidth(text, size),
                    middle,
                    graphics.color(CanvasColor.BADGE));
        }
    }

    /** An eye, on the corner of the node. */
    private void pinBadge(NodeShape shape) {
        Point centre = new Point(shape.bounds().right(), shape.bounds().y() + (zoom < DETAIL_FROM_ZOOM ? 12 : -2));
        double radius = Math.max(5, 8 * zoom);
        Point2D at = graphics.view().toScreen(centre);
        graphics.dot(centre, radius, graphics.color(CanvasColor.PINNED));
        graphics.context().setFill(graphics.color(CanvasColor.TITLE));
        graphics.context().fillOval(at.getX() - 0.72 * radius, at.getY() - 0.42 * radius, 1.44 * radius, 0.84 * radius);
        graphics.dot(centre, 0.3 * radius, graphics.color(CanvasColor.PINNED));
    }

    private Color familyColor(Node node) {
        return node.bypass()
                ? graphics.color(CanvasColor.WIRE_UNKNOWN)
                : graphics.color(types.of(node).<Enum<?>>map(NodeType::category).orElse(CanvasColor.ERROR));
    }

    static String formatTime(double millis) {
        if (millis >= 1000) {
            return Math.round(millis / 100) / 10.0 + " s";
        }
        return millis < 0.5 ? "<1 ms" : Math.round(millis) + " ms";
    }
}
