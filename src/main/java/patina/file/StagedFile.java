package patina.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import patina.log.Log;

/** One file of a {@link FileSet}, with the temporary files beside it that hold its new and its old content. */
final class StagedFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private final Path file;
    private final Path target;
    private final Path temporary;
    private final Path backup;
    private boolean backedUp;
    private boolean backupKept;

    private StagedFile(Path file, Path target) {
        this.file = file;
        this.target = target;
        // Engines do not import a file whose name starts with a dot.
        String stem = ".patina-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(stem + ".tmp");
        backup = target.resolveSibling(stem + "-old.tmp");
    }

    /** Makes missing folders and an empty temporary file. For a symbolic link, both are where the link leads. */
    static StagedFile beside(Path file) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        Path folder = target.getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new IOException("it is not a plain file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        StagedFile staged = new StagedFile(file, target);
        Files.createFile(staged.temporary);
        return staged;
    }

    /** The file as the caller named it. */
    Path file() {
        return file;
    }

    /** Fills the temporary file, flushes it to the disk and gives it the old file's permissions. */
    void write(SafeFile.Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
        if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }

    /** After {@link #write}. A file that is missing or cannot be read counts as changed. */
    boolean isUnchanged() {
        try {
            return Files.mismatch(temporary, target) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Copies the old file. Moving it away would make an engine that watches the folder forget its import settings. */
    void backUp() throws IOException {
        if (Files.exists(target)) {
            Files.copy(target, backup, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            backedUp = true;
        }
    }

    void replace(FileSet.Mover mover) throws IOException {
        mover.move(temporary, target);
    }

    /** Undoes {@link #replace}, after {@link #backUp}. */
    void restore(FileSet.Mover mover) throws IOException {
        if (backedUp) {
            mover.move(backup, target);
        } else {
            Files.deleteIfExists(target);
        }
    }

    /** Leaves the old content on the disk for the user, and says where, if there was any. */
    Optional<Path> keepBackup() {
        backupKept = true;
        return backedUp ? Optional.of(backup) : Optional.empty();
    }

    void deleteTemporaryFiles() {
        delete(temporary);
        if (!backupKept) {
            delete(backup);
        }
    }

    /** A temporary file that stays does no harm, so it must not hide how the writing itself went. */
    private static void delete(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            Log.trace(e);
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path path = file;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }
}
