package patina.ui.canvas.gesture;

import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.graph.Graph;
import patina.graph.edit.DropTargets;
import patina.graph.edit.Fragments;
import patina.graph.edit.NodeDrop;
import patina.layout.Diagram;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.painter.WirePainter;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;

/** Shows a node from the library under the pointer, before it is let go. */
public final class LibraryDragGesture implements Gesture {
    private final CanvasState state;
    private final Fragments.Pasted pasted;
    private Optional<NodeDrop> drop = Optional.empty();

    public LibraryDragGesture(CanvasState state, NodeChoice choice) {
        this.state = state;
        this.pasted = Fragments.paste(state.document.graph(), choice.fragment(), Point.ORIGIN);
    }

    @Override
    public void drag(Point2D to) {
        String id = pasted.nodes().get(0);
        Graph placed = InsertionPoint.centred(pasted.graph(), id, state.view.toCanvas(to));
        Diagram carried = new Diagram(placed, Set.of(id));
        drop = DropTargets.find(carried);
        state.preview(drop.filter(found -> !(found instanceof NodeDrop.OnWire))
                .map(snap -> new Diagram(snap.apply(placed), Set.of(id)))
                .orElse(carried));
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        drop.ifPresent(found -> WirePainter.paintTarget(graphics, state.diagram(), found));
    }
}
