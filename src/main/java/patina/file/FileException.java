package patina.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file could not be read or written. The message names the file and the cause, and is fit to show. */
public final class FileException extends RuntimeException {
    public FileException(Path file, String cause) {
        super(file + ": " + cause);
    }

    private FileException(Path file, String action, IOException cause) {
        super(file + ": cannot " + action + ": " + describe(file, cause), cause);
    }

    public static FileException reading(Path file, IOException cause) {
        return new FileException(file, "read", cause);
    }

    public static FileException writing(Path file, IOException cause) {
        return new FileException(file, "write", cause);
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
