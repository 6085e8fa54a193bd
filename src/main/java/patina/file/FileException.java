package patina.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file could not be read or written. The message names the file and the cause, and is fit to show. */
public final class FileException extends RuntimeException {
    public FileException(Path file, String cause) {
        super(file + ": " + cause);
    }

    private FileException(Path file, String action, IOException cause) {
        this(file + ": cannot " + action + ": " + describe(file, cause), cause);
    }

    private FileException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public static FileException reading(Path file, IOException cause) {
        return new FileException(file, "read", cause);
    }

    public static FileException writing(Path file, IOException cause) {
        return new FileException(file, "write", cause);
    }

    /** The same failure, with these whole sentences after its message. */
    FileException followedBy(List<String> sentences) {
        // Windows ends its reasons with a full stop and a line break.
        String first = String.valueOf(getMessage()).replaceFirst("[.\\s]+$", "");
        return sentences.isEmpty() ? this : new FileException(first + ". " + String.join(" ", sentences), getCause());
    }

    private static String describe(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way, and is not a folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
