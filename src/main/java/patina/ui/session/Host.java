package patina.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a panel may ask of the window around it. Tests stand in for it, since no robot can drive a file dialog. */
public interface Host {
    /** Shows a short message that goes away by itself. */
    void tell(String message);

    /** As {@link #tell}, for something that could not be done. */
    void refuse(String reason);

    /** {@code extensions} have no dots; with none, any file may be chosen. */
    Optional<Path> chooseFileToOpen(String title, Path folder, List<String> extensions);

    /** Opens a graph file in a tab of its own. */
    void open(Path graph);
}
