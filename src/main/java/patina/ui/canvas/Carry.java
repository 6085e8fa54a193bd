package patina.ui.canvas;

import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.document.Anchor;
import patina.document.NodeChoice;
import patina.graph.Diagram;
import patina.graph.Fragments;
import patina.graph.Graph;
import patina.graph.Landing;
import patina.graph.Landings;
import patina.texture.Point;

/** Shows a node from the library under the pointer, before it is let go. */
final class Carry implements Gesture {
    private final Board board;
    private final Fragments.Pasted pasted;
    private Optional<Landing> landing = Optional.empty();

    Carry(Board board, NodeChoice choice) {
        this.board = board;
        this.pasted = Fragments.paste(board.document.graph(), choice.fragment(), Point.ORIGIN);
    }

    @Override
    public void drag(Point2D to) {
        String id = pasted.nodes().get(0);
        Graph placed = Anchor.centred(pasted.graph(), id, board.view.toCanvas(to));
        Diagram carried = new Diagram(placed, Set.of(id));
        landing = Landings.find(carried);
        board.preview(landing.filter(found -> !(found instanceof Landing.OnWire))
                .map(snap -> new Diagram(snap.apply(placed), Set.of(id)))
                .orElse(carried));
    }

    @Override
    public void paint(Pen pen) {
        landing.ifPresent(found -> WirePainter.paintTarget(pen, board.diagram(), found));
    }
}
