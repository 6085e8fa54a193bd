package patina.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patina.document.Document;
import patina.document.ReferenceEdits;

/** What the canvas and the inspector both offer for a node that refers to another graph. */
public final class ReferenceActions {
    private final Document document;
    private final Host host;
    private final ReferenceEdits edits;

    public ReferenceActions(Session session) {
        document = session.document();
        host = session.host();
        edits = new ReferenceEdits(document);
    }

    public Optional<Path> chooseFile() {
        return host.chooseFileToOpen("Choose a graph", document.folder(), List.of("json"));
    }

    /** Opens the file in a tab of its own. */
    public void open(String id) {
        edits.fileOf(document.graph().node(id))
                .ifPresentOrElse(
                        host::open, () -> host.refuse("Embed a copy of this group to see and edit its nodes."));
    }

    public void pointElsewhere(String id) {
        chooseFile().ifPresent(file -> edits.pointAt(id, file));
    }

    public void embed(String id) {
        edits.embed(id);
    }
}
