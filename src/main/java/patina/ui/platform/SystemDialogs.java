package patina.ui.platform;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** {@link FileDialogs} as JavaFX offers them. */
public record SystemDialogs(DialogOwner owner) implements FileDialogs {

    @Override
    public Optional<Path> open(String title, Path folder, List<String> extensions) {
        FileChooser chooser = chooser(title, folder);
        if (!extensions.isEmpty()) {
            // Filters heed letter case on Linux, and cameras write upper case.
            List<String> patterns = extensions.stream()
                    .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                    .toList();
            chooser.getExtensionFilters()
                    .addAll(
                            new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns),
                            new FileChooser.ExtensionFilter("All files", "*"));
        }
        return show(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> save(String title, Path suggestion) {
        FileChooser chooser = chooser(title, suggestion);
        chooser.setInitialFileName(String.valueOf(suggestion.getFileName()));
        return show(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> folder(String title, Path start) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        nearestFolder(start).ifPresent(chooser::setInitialDirectory);
        return show(chooser::showDialog);
    }

    private Optional<Path> show(Function<Window, @Nullable File> dialog) {
        return owner.show(window -> Optional.ofNullable(dialog.apply(window))).map(File::toPath);
    }

    private static FileChooser chooser(String title, Path start) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        nearestFolder(start).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    /** A dialog throws if the folder it starts in has gone. */
    private static Optional<File> nearestFolder(Path start) {
        return Stream.iterate(start.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::isDirectory)
                .findFirst()
                .map(Path::toFile);
    }
}
