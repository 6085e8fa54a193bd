package patina.ui.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs. Tests stand in for them, since no robot can drive one. */
public interface FileDialogs {
    /** {@code extensions} have no dots; with none, any file may be chosen. */
    Optional<Path> open(String title, Path folder, List<String> extensions);

    /** Asks before it gives a file that exists. */
    Optional<Path> save(String title, Path suggestion);

    Optional<Path> folder(String title, Path start);
}
