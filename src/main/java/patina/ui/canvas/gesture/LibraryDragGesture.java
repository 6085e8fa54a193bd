package patina.ui.canvas.gesture;

import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.graph.Graph;
import patina.graph.edit.Fragments;
import patina.graph.edit.NodeDrop;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.painter.WirePainter;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;

/** Previews a node that is being dragged from the library onto the canvas. */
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
        drop = MoveGesture.previewDrop(state, placed, Set.of(id));
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        drop.ifPresent(found -> WirePainter.paintTarget(graphics, state.diagram(), found));
    }
}
