package patina.ui.window;

import java.util.List;
import patina.document.GraphSource;

public final class Editor {
    private Editor() {}

    public static int open(List<GraphSource> graphs) {
        return graphs.size();
    }
}
