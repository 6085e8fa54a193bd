package patina.ui.canvas.state;

import java.util.List;
import java.util.Optional;
import patina.graph.Frame;
import patina.graph.GroupType;
import patina.graph.InputPort;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.layout.FrameGeometry;
import patina.layout.NodeShape;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasViewport;

/** Finds what lies under a point of the canvas. Ports come first, then nodes, wires and frames. */
public final class HitTester {
    private HitTester() {}

    static Hit at(Point point, Diagram diagram, CanvasViewport view) {
        float reach = view.units(Hit.REACH);
        List<String> near = diagram.nodesTouching(Rect.between(point, point).grown(reach + NodeShape.HEADER / 2f));
        return port(point, near, diagram, view)
                .or(() -> body(point, near, diagram))
                .or(() -> diagram.wireNear(point, reach * 0.7f).map(wire -> new Hit.OnWire(wire.input())))
                .or(() -> frame(point, diagram.frames(), view))
                .orElse(new Hit.Nothing());
    }

    public static Rect enterButton(Rect card) {
        return new Rect(card.right() - NodeShape.HEADER, card.y(), NodeShape.HEADER, NodeShape.HEADER);
    }

    /** The nearest port within reach. Where two stacked nodes meet, only the output counts. */
    private static Optional<Hit> port(Point point, List<String> near, Diagram diagram, CanvasViewport view) {
        if (!view.showsPorts()) {
            return Optional.empty();
        }
        Hit best = null;
        float nearest = Math.max(9, view.units(Hit.REACH));
        for (String id : near) {
            NodeShape shape = diagram.shape(id);
            if (shape.form() == NodeShape.Form.DOT && shape.bounds().grown(-4).contains(point)) {
                return Optional.empty();
            }
            for (int i = diagram.stacks().before(id).isPresent() ? 1 : 0;
                    i < shape.inputs().size();
                    i++) {
                if (shape.input(i).distanceTo(point) < nearest) {
                    nearest = shape.input(i).distanceTo(point);
                    best = new Hit.In(new InputPort(id, shape.inputs().get(i)));
                }
            }
            for (int i = 0; i < shape.outputs().size(); i++) {
                if (shape.output(i).distanceTo(point) < nearest) {
                    nearest = shape.output(i).distanceTo(point);
                    best = new Hit.Out(shape.outputPort(id, i));
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static Optional<Hit> body(Point point, List<String> near, Diagram diagram) {
        return near.stream()
                .filter(id -> diagram.shape(id).bounds().contains(point))
                .reduce((below, above) -> above)
                .map(id -> GroupType.nameIn(diagram.graph().node(id).type()).isPresent()
                                && enterButton(diagram.shape(id).bounds()).contains(point)
                        ? new Hit.EnterButton(id)
                        : new Hit.Body(id));
    }

    private static Optional<Hit> frame(Point point, List<Frame> frames, CanvasViewport view) {
        float reach = view.units(Hit.REACH * 0.7);
        Hit found = null;
        for (int index : FrameGeometry.largestFirst(frames)) {
            Rect bounds = frames.get(index).bounds();
            if (bounds.grown(reach).contains(point)) {
                float corner = 3 * reach;
                boolean atEdge = !bounds.grown(-reach).contains(point);
                int sideX = side(point.x() - bounds.x(), bounds.right() - point.x(), corner);
                int sideY = side(point.y() - bounds.y(), bounds.bottom() - point.y(), corner);
                if (atEdge || (sideX > 0 && sideY > 0)) {
                    found = new Hit.FrameEdge(index, sideX, sideY);
                } else if (point.y() < bounds.y() + FrameGeometry.headingHeight(frames.get(index), bounds.width())) {
                    found = new Hit.FrameTitle(index);
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private static int side(float fromStart, float fromEnd, float reach) {
        if (fromEnd < reach) {
            return 1;
        }
        return fromStart < reach ? -1 : 0;
    }
}
