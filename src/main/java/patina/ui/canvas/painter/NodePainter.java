package patina.ui.canvas.painter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.graph.StoreNode;
import patina.texture.Point;
import patina.texture.Texture;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasFont;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Emphasis;
import patina.ui.canvas.state.HitTester;

/**
 * Draws the nodes for one repaint. When zoomed out, a node is only its name, its thumbnail, and its type on a
 * band of its family's colour.
 */
final class NodePainter {

    private static final double NAMES_FROM_ZOOM = 0.24;
    private static final double NAME_SIZE = 11;
    private static final double SMALL_SIZE = 9;
    private static final double CORNER = 5;

    /** From afar the thumbnail begins this many canvas units down, below the name. */
    private static final double DISTANT_HEADER = 12;

    /** In pixels. From afar a type has the first size, or the second if it would otherwise be cut. */
    private static final double DISTANT_TYPE_SIZE = 9;

    private static final double SMALLEST_TYPE_SIZE = 8;

    private final CanvasGraphics graphics;
    private final CanvasState state;
    private final Diagram diagram;
    private final ThumbnailImages images;
    private final double screenScale;
    private final AvailableTypes types;
    private final double zoom;
    private final boolean detailed;
    private final boolean showsPorts;
    private final Optional<String> pinned;
    private final Emphasis emphasis;
    private final Set<String> slow;

    /** {@code screenScale} is the screen's pixels for each of the panel's. */
    NodePainter(CanvasGraphics graphics, CanvasState state, ThumbnailImages images, double screenScale) {
        this.graphics = graphics;
        this.state = state;
        this.diagram = state.diagram();
        this.images = images;
        this.screenScale = screenScale;
        this.types = diagram.dragged().isEmpty() ? state.document.types() : AvailableTypes.of(diagram.graph());
        this.zoom = graphics.zoom();
        this.detailed = graphics.view().showsDetail();
        this.showsPorts = graphics.view().showsPorts();
        this.pinned = state.document.pinned().map(OutputPort::node);
        this.emphasis = state.emphasis();
        this.slow = state.slow();
    }

    void paint() {
        TreeMap<Boolean, List<String>> layers =
                diagram.nodesTouching(graphics.view().visible().grown(NodeShape.WIDTH)).stream()
                        .collect(Collectors.groupingBy(diagram.dragged()::contains, TreeMap::new, Collectors.toList()));
        PortPainter ports = new PortPainter(graphics, state);
        for (List<String> layer : layers.values()) {
            layer.forEach(id -> node(diagram.graph().node(id), diagram.shape(id)));
            if (layer.equals(layers.lastEntry().getValue())) {
                WirePainter.paintOver(graphics, state);
            }
            if (showsPorts) {
                layer.forEach(id -> ports.paint(diagram.graph().node(id), diagram.shape(id)));
            }
        }
    }

    private void node(Node node, NodeShape shape) {
        NodeStatus status = state.status(node.id());
        boolean selected = state.selection.nodes().contains(node.id());
        boolean isPinned = pinned.equals(Optional.of(state.document.path(node.id())));
        CanvasColor usual = emphasis.isNeighbour(node.id()) ? CanvasColor.NEIGHBOUR : CanvasColor.CARD_EDGE;
        CanvasColor plain = isPinned ? CanvasColor.PINNED : usual;
        CanvasColor warned = status.warnings().isEmpty() ? plain : CanvasColor.WARNING;
        CanvasColor unselected = status.errors().isEmpty() ? warned : CanvasColor.ERROR;
        CanvasColor edge = selected ? CanvasColor.SELECTED : unselected;
        Rect box = graphics.pixels(shape.bounds());
        if (shape.form() == NodeShape.Form.DOT) {
            CanvasColor wire = state.wireColor(node.id(), 0);
            graphics.line(shape.input(0), shape.output(0), WirePainter.width(graphics), wire);
            graphics.dot(shape.bounds().centre(), 7 * zoom + 1.5, edge);
            graphics.dot(shape.bounds().centre(), 7 * zoom - 0.5, wire);
            return;
        }
        double corner = detailed ? CORNER * zoom : 0;
        if (shape.form() == NodeShape.Form.TAG) {
            background(box, corner, edge);
            tag(node, box, status);
        } else if (detailed) {
            background(box, corner, edge);
            card(node, shape, box, status);
        } else {
            distantCard(node, shape, edge, status);
        }
        if (isDimmed(node, status) && (detailed || shape.form() == NodeShape.Form.TAG)) {
            graphics.fill(box, corner, graphics.color(CanvasColor.DIMMED));
        }
        marks(node, shape, box, status);
        if (showsPorts && shape.form() != NodeShape.Form.TAG) {
            badges(node, box, shape.outputs().size() > 1);
        }
        if (isPinned) {
            pinBadge(shape);
        }
    }

    /** A node that fails is never dimmed, so that it is noticed. */
    private boolean isDimmed(Node node, NodeStatus status) {
        return emphasis.dims(node.id()) && status.errors().isEmpty();
    }

    /** Marks a node that is slow or feeds no output, at the top of its thumbnail, or above it if it has none. */
    private void marks(Node node, NodeShape shape, Rect box, NodeStatus status) {
        double size = Math.max(DISTANT_TYPE_SIZE, SMALL_SIZE * zoom);
        boolean card = shape.form() == NodeShape.Form.CARD;
        double middle = card ? box.y() + (NodeShape.HEADER + 4) * zoom + 0.7 * size : box.y() - 0.7 * size;
        double left = box.x() + 6 * zoom;
        boolean isSlow = slow.contains(node.id());
        boolean unused = state.unused().contains(node.id());
        if (zoom < NAMES_FROM_ZOOM) {
            if (unused) {
                Rect bounds = shape.bounds();
                graphics.fill(box, 0, graphics.color(CanvasColor.DIMMED));
                graphics.line(bounds.corner(), new Point(bounds.right(), bounds.bottom()), 1.5, CanvasColor.TEXT);
            }
            if (isSlow) {
                graphics.dot(shape.bounds().centre(), 5, CanvasColor.CARD);
                graphics.dot(shape.bounds().centre(), 4, CanvasColor.SLOW);
            }
        } else if (status.errors().isEmpty()) {
            if (unused) {
                graphics.badge("Unused", size, left, middle, CanvasColor.UNUSED_BADGE);
            }
            if (isSlow) {
                String text =
                        (detailed ? "Slow: " : "") + formatTime(status.millis().orElse(0));
                graphics.badge(text, size, left, middle + (unused ? 1.5 * size : 0), CanvasColor.SLOW_BADGE);
            }
        }
    }

    /** In pixels. Colour is not all that tells the selection from its neighbours. */
    private static int thickness(CanvasColor edge) {
        return switch (edge) {
            case CARD_EDGE -> 1;
            case SELECTED -> 3;
            default -> 2;
        };
    }

    private void background(Rect box, double corner, CanvasColor edge) {
        int thickness = thickness(edge);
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

        double size = Math.max(SMALL_SIZE, NAME_SIZE * zoom);
        graphics.title(node.id(), size, maxWidth, left, box.y() + header / 2, CanvasColor.TITLE);
        if (group) {
            Point tip = HitTester.enterButton(shape.bounds()).centre().plus(2, 0);
            graphics.line(tip.plus(-4, -4), tip, 1.5 * zoom, CanvasColor.TITLE);
            graphics.line(tip.plus(-4, 4), tip, 1.5 * zoom, CanvasColor.TITLE);
        }
        float side = box.width() - 2 * inset;
        thumbnail(node, new Rect(box.x() + inset, box.y() + header + inset, side, side), status);
        footer(node, box, status);
    }

    private void footer(Node node, Rect box, NodeStatus status) {
        double size = Math.max(SMALLEST_TYPE_SIZE, SMALL_SIZE * zoom);
        double middle = box.bottom() - (NodeShape.FOOTER / 2.0 - 1) * zoom;
        double millis = status.millis().orElse(0);
        String time = status.millis().isEmpty() || node.bypass() ? "" : formatTime(millis);
        double timeWidth = CanvasFont.REGULAR.width(time, size);
        String label = CanvasFont.REGULAR.elided(typeLabel(node), size, box.width() - 6 * zoom);
        graphics.text(label, size, box.x() + 4 * zoom, middle, CanvasColor.TEXT_MUTED);
        // The type matters more, and the tooltip has the time too.
        if (CanvasFont.REGULAR.width(label, size) + timeWidth <= box.width() - 11 * zoom) {
            CanvasColor color = slow.contains(node.id()) ? CanvasColor.SLOW : CanvasColor.TEXT_MUTED;
            graphics.text(time, size, box.right() - 4 * zoom - timeWidth, middle, color);
        }
    }

    private void distantCard(Node node, NodeShape shape, CanvasColor edge, NodeStatus status) {
        Rect box = graphics.pixels(shape.bounds());
        boolean named = zoom >= NAMES_FROM_ZOOM;
        boolean dimmed = isDimmed(node, status);
        float top = named ? box.y() + CanvasGraphics.round(DISTANT_HEADER * zoom) : box.y();
        double size = Math.min(NAME_SIZE, 7 + 6.5 * zoom);
        float nameHeight = named ? CanvasGraphics.round(size + 1) : 0;
        if (edge != CanvasColor.CARD_EDGE) {
            Rect whole = new Rect(box.x(), top - nameHeight, box.width(), box.bottom() - top + nameHeight);
            graphics.outline(whole.grown(thickness(edge)), thickness(edge), graphics.color(edge));
        }
        Rect picture = new Rect(box.x(), top, box.width(), box.width());
        Color family = dimmed
                ? graphics.color(CanvasColor.BACKGROUND).interpolate(familyColor(node), 0.35)
                : familyColor(node);
        graphics.fill(new Rect(box.x(), picture.bottom(), box.width(), box.bottom() - picture.bottom()), 0, family);
        thumbnail(node, picture, status);
        if (dimmed) {
            graphics.fill(picture, 0, graphics.color(CanvasColor.DIMMED));
        }
        if (named) {
            boolean stacked = diagram.stacks().after(node.id()).isPresent()
                    || diagram.stacks().before(node.id()).isPresent();
            double maxWidth = box.width() + (stacked ? 0 : NodeShape.GAP_X * zoom - 3);
            String name = CanvasFont.REGULAR.elided(node.id(), size, maxWidth);
            float half = (float) Math.ceil(CanvasFont.REGULAR.width(name, size) / 2);
            // Wires run between the rows, and would strike the name through.
            Rect patch = new Rect(
                    CanvasGraphics.round(box.centre().x() - half - 1), top - nameHeight, 2 * half + 2, nameHeight);
            graphics.fill(patch, 0, graphics.color(CanvasColor.BACKGROUND));
            graphics.text(
                    name,
                    size,
                    patch.x() + 1,
                    patch.centre().y() - 1,
                    dimmed ? CanvasColor.TEXT_MUTED : CanvasColor.TEXT);
            typeBand(typeLabel(node), box, maxWidth, family, dimmed ? CanvasColor.TEXT_MUTED : CanvasColor.TITLE);
        }
    }

    /** The band is as wide as its text needs, up to {@code maxWidth}, and may hide the edge of the thumbnail. */
    private void typeBand(String type, Rect box, double maxWidth, Color family, CanvasColor color) {
        boolean fits = CanvasFont.REGULAR.width(type, DISTANT_TYPE_SIZE) <= maxWidth - 2;
        double size = fits ? DISTANT_TYPE_SIZE : SMALLEST_TYPE_SIZE;
        String label = CanvasFont.REGULAR.elided(type, size, maxWidth - 2);
        double textWidth = CanvasFont.REGULAR.width(label, size);
        float overhang = (float) Math.max(0, Math.ceil((textWidth + 2 - box.width()) / 2));
        float height = (float) DISTANT_TYPE_SIZE + 2;
        Rect band = new Rect(box.x() - overhang, box.bottom() - height, box.width() + 2 * overhang, height);
        graphics.fill(band, 0, family);
        graphics.text(
                label, size, band.centre().x() - textWidth / 2, band.centre().y() - 0.5, color);
    }

    private static String typeLabel(Node node) {
        return node.bypass() ? "Bypassed" : NodeChoice.labelOf(node.type());
    }

    private void tag(Node node, Rect box, NodeStatus status) {
        boolean store = node.is(StoreNode.TYPE);
        float side = detailed ? box.height() : 0;
        Rect area = new Rect(store ? box.x() : box.right() - side, box.y(), side, side)
                .grown(-CanvasGraphics.round(2 * zoom));
        status.thumbnail().filter(texture -> side > 0).ifPresent(texture -> image(texture, area));
        if (showsPorts) {
            double size = Math.max(8, 10.5 * zoom);
            String label = CanvasFont.REGULAR.elided(
                    store ? node.storeName() + " »" : "» " + node.storeName(), size, box.width() - side - 9 * zoom);
            double left = box.x() + (store && detailed ? side + 3 * zoom : Math.max(3.5, 6 * zoom));
            graphics.text(label, size, left, box.centre().y(), CanvasColor.TEXT);
        }
        if (!status.errors().isEmpty()) {
            message(status, new Rect(box.x(), box.bottom() + 3, box.width() * 1.4f, CanvasGraphics.round(48 * zoom)));
        }
    }

    private void thumbnail(Node node, Rect area, NodeStatus status) {
        boolean failed = !status.errors().isEmpty();
        Optional<Texture> thumbnail = status.thumbnail().filter(texture -> !failed);
        if (failed) {
            graphics.fill(area, 0, graphics.palette().overBackground(CanvasColor.ERROR, 0.2));
        } else if (thumbnail
                .filter(texture -> texture.width() == texture.height())
                .isEmpty()) {
            graphics.fill(area, 0, graphics.color(CanvasColor.THUMBNAIL_BACKGROUND));
        }
        thumbnail.ifPresent(texture -> image(texture, area));
        if (failed || (thumbnail.isEmpty() && !node.inputs().isEmpty())) {
            message(status, area.grown(-CanvasGraphics.round(5 * zoom)));
        }
        if (node.bypass()) {
            graphics.fill(area, 0, graphics.color(CanvasColor.DIMMED));
            NodeShape shape = diagram.shape(node.id());
            graphics.line(shape.input(0), shape.output(0), WirePainter.width(graphics), state.wireColor(node.id(), 0));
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

    private void message(NodeStatus status, Rect area) {
        boolean failed = !status.errors().isEmpty();
        if (!(failed ? showsPorts : detailed)) {
            return;
        }
        double size = Math.max(8.5, 10 * zoom);
        String text = failed ? Names.capitalised(status.errors().get(0).message()) : "Waiting for its input";
        List<String> lines =
                CanvasFont.REGULAR.wrapped(text, size, area.width(), (int) (area.height() / (1.25 * size)));
        graphics.lines(
                lines,
                size,
                1.25 * size,
                area.x(),
                area.y() + 0.7 * size,
                failed ? CanvasColor.TEXT : CanvasColor.TEXT_MUTED);
    }

    /** Marks linked groups and older node versions, along the bottom of the thumbnail. */
    private void badges(Node node, Rect box, boolean namesOutputs) {
        double size = Math.max(8, SMALL_SIZE * zoom);
        double middle = box.bottom() - Math.max(DISTANT_TYPE_SIZE, (NodeShape.FOOTER + 2) * zoom) - size;
        int copies = state.document.linkedCopies(node.type());
        if (copies > 1) {
            String text = detailed ? "Linked ×" + copies : "×" + copies;
            graphics.badge(text, size, box.x() + 5 * zoom, middle, Category.GROUP);
        }
        if (detailed && NodeVersions.countOlder(diagram.graph(), List.of(node.id())) > 0) {
            String text = GroupType.nameIn(node.type()).isPresent() ? "Older" : "v" + node.version();
            if (namesOutputs) {
                // Their names take up the right side.
                graphics.badge(
                        text, size, box.x() + 5 * zoom, middle - (copies > 1 ? 1.8 * size : 0), CanvasColor.BADGE);
            } else {
                graphics.badgeEndingAt(text, size, box.right() - 5 * zoom, middle, CanvasColor.BADGE);
            }
        }
    }

    /** Draws an eye on the corner of the node that is pinned in the preview. */
    private void pinBadge(NodeShape shape) {
        Point centre = new Point(shape.bounds().right(), shape.bounds().y() + (detailed ? -2 : 12));
        double radius = Math.max(5, 8 * zoom);
        Point2D at = graphics.view().toScreen(centre);
        graphics.dot(centre, radius, CanvasColor.PINNED);
        graphics.context().setFill(graphics.color(CanvasColor.TITLE));
        graphics.context().fillOval(at.getX() - 0.72 * radius, at.getY() - 0.42 * radius, 1.44 * radius, 0.84 * radius);
        graphics.dot(centre, 0.3 * radius, CanvasColor.PINNED);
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
