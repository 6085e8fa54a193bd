package patina.document;

import java.util.function.UnaryOperator;
import patina.graph.Graph;

/** Shows what an edit would do, without making it. */
public final class EditPreview {
    private EditPreview() {}

    /** The whole graph after a change to the graph or group that is open. */
    public static Graph rootAfter(Document document, UnaryOperator<Graph> change) {
        return GroupScope.in(document.root(), document.scope()).merge(document.root(), change.apply(document.graph()));
    }
}
