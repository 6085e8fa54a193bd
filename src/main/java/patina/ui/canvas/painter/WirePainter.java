package patina.ui.canvas.painter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.graph.Dependencies;
import patina.graph.Node;
import patina.graph.Rect;
import patina.graph.edit.NodeDrop;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.layout.Stacks;
import patina.layout.WirePath;
import patina.nodes.graph.LoadNode;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Emphasis;
import patina.ui.canvas.state.Hit;

/**
 * Draws wires, in one colour for grey textures, another for coloured ones, and a third, thicker, for materials. The
 * selection's wires are brighter and lie on top, and those that have nothing to do with it are faint.
 */
public final class WirePainter {
    private static final double NORMAL_OPACITY = 0.66;

    /** Long wires are fainter, so that the short ones between neighbours stand out. */
    private static final double LONG_OPACITY = 0.45;

    private static final double DIMMED_OPACITY = 0.17;

    private static final float LONG_WIRE = 3 * (NodeShape.WIDTH + NodeShape.GAP_X);

    /** Times the usual width, so that colour is not all that tells a material's wire from the others. */
    private static final double MATERIAL_WIDTH = 2.4;

    private WirePainter() {}

    public static double width(CanvasGraphics graphics) {
        return Math.max(1, 1.8 * graphics.zoom());
    }

    private static double width(CanvasGraphics graphics, CanvasColor color) {
        return width(graphics) * (color == CanvasColor.WIRE_MATERIAL ? MATERIAL_WIDTH : 1);
    }

    /** Draws the wires that lie under the nodes. */
    static void paintUnder(CanvasGraphics graphics, CanvasState state) {
        paint(graphics, state, false);
        paintStoreLoadWires(graphics, state);
    }

    /** Draws the wires that begin or end inside a stack. They lie over the nodes, which would otherwise hide them. */
    static void paintOver(CanvasGraphics graphics, CanvasState state) {
        paint(graphics, state, true);
    }

    private static boolean isInStack(Diagram.Wire wire, Stacks stacks) {
        return wire.path().bounds().width() > NodeShape.GAP_X / 2f
                && (stacks.after(wire.source().node()).isPresent()
                        || stacks.before(wire.input().node()).isPresent());
    }

    private static void paint(CanvasGraphics graphics, CanvasState state, boolean inStacks) {
        Rect visible = graphics.view().visible().grown(4);
        Set<String> selected = state.selection.nodes();
        Emphasis emphasis = state.emphasis();
        List<Diagram.Wire> marked = new ArrayList<>();
        for (Diagram.Wire wire : state.diagram().wires()) {
            if (wire.path().bounds().overlaps(visible)
                    && isInStack(wire, state.diagram().stacks()) == inStacks) {
                if (selected.contains(wire.input().node())
                        || selected.contains(wire.source().node())
                        || isSelectedOrHovered(wire, state)) {
                    marked.add(wire);
                } else {
                    Rect bounds = wire.path().bounds();
                    double strength = bounds.width() + bounds.height() > LONG_WIRE ? LONG_OPACITY : NORMAL_OPACITY;
                    strength = emphasis.dims(wire) ? DIMMED_OPACITY : strength;
                    graphics.stroke(
                            wire.path(),
                            width(graphics, colorOf(wire, state)),
                            graphics.palette().overBackground(colorOf(wire, state), strength));
                }
            }
        }
        for (Diagram.Wire wire : marked) {
            boolean chosen = state.selection.wire().equals(Optional.of(wire.input()));
            graphics.stroke(
                    wire.path(),
                    width(graphics, colorOf(wire, state)) + (isSelectedOrHovered(wire, state) ? 1.5 : 1),
                    graphics.color(chosen ? CanvasColor.SELECTED : colorOf(wire, state)));
        }
    }

    /** Highlights the wire that a dragged node would be inserted into. */
    public static void paintTarget(CanvasGraphics graphics, Diagram diagram, NodeDrop drop) {
        if (drop instanceof NodeDrop.OnWire target) {
            diagram.wires().stream()
                    .filter(wire -> wire.input().equals(target.input()))
                    .forEach(wire ->
                            graphics.stroke(wire.path(), width(graphics) + 2, graphics.color(CanvasColor.SELECTED)));
        }
    }

    /** Draws dashed lines between the selected store or load and its partners. */
    private static void paintStoreLoadWires(CanvasGraphics graphics, CanvasState state) {
        Diagram diagram = state.diagram();
        state.document.edited().filter(Node::isStoreOrLoad).ifPresent(selected -> {
            Dependencies dependencies = new Dependencies(diagram.graph().body());
            graphics.context().setLineDashes(5, 6);
            for (Node load : diagram.graph().body().ofType(LoadNode.TYPE)) {
                dependencies
                        .storeOf(load)
                        .filter(store ->
                                store.equals(selected.id()) || load.id().equals(selected.id()))
                        .map(store -> WirePath.direct(
                                diagram.shape(store).output(0),
                                diagram.shape(load.id()).input(0)))
                        .ifPresent(path -> graphics.stroke(path, 1.2, graphics.color(CanvasColor.SELECTED)));
            }
            graphics.context().setLineDashes();
        });
    }

    private static boolean isSelectedOrHovered(Diagram.Wire wire, CanvasState state) {
        return state.selection.wire().equals(Optional.of(wire.input()))
                || (state.hover() instanceof Hit.OnWire hit && hit.input().equals(wire.input()));
    }

    private static CanvasColor colorOf(Diagram.Wire wire, CanvasState state) {
        return state.wireColor(wire.source().node(), wire.output());
    }
}
