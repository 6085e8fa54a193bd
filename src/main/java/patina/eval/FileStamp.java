package patina.eval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Describes a file's place, size and time of change, so that comparing two stamps shows whether it has changed. */
public final class FileStamp {
    private FileStamp() {}

    public static String of(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return file.toRealPath() + " " + state.size() + " " + state.lastModifiedTime() + " " + state.fileKey();
        } catch (IOException e) {
            return file + " missing";
        }
    }

    static String of(Path folder, String path) {
        try {
            return path.isBlank() ? "" : of(folder.resolve(path));
        } catch (InvalidPathException e) {
            return path + " unusable";
        }
    }
}
