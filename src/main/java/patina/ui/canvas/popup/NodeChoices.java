package patina.ui.canvas.popup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.document.NodeChoice;
import patina.library.LibraryEntry;
import patina.ui.session.Session;

/**
 * Lists the node types and groups that can be added to the open graph. The library's groups are read from disk once,
 * and again after each {@link #reload}.
 */
public final class NodeChoices {
    private final Session session;
    private final Set<String> reported = new HashSet<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable List<LibraryEntry> groups;

    public NodeChoices(Session session) {
        this.session = session;
    }

    public List<NodeChoice> all() {
        if (groups == null) {
            groups = session.library().entries(problem -> {
                if (reported.add(problem)) {
                    session.host().refuse(problem);
                }
            });
        }
        return NodeChoice.allFor(
                session.document(),
                Stream.concat(groups.stream(), session.library().presets().stream())
                        .toList());
    }

    /** The listener runs after {@link #reload}. */
    public void onReload(Runnable listener) {
        listeners.add(listener);
    }

    /** Forgets the library's groups, which another window may have changed. */
    public void reload() {
        groups = null;
        listeners.forEach(Runnable::run);
    }
}
