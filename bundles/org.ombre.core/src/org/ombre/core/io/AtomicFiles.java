package org.ombre.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.ombre.core.InputException;

/** Writes a file under a scratch name and renames it, so that the final name never holds half a file. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Fills a stream, and need not close it. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Creates missing folders. A link is followed, and a file that is replaced keeps its permissions.
     *
     * @throws InputException if the file cannot be written; what was there is then untouched
     */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": is a folder, not a file");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            Path scratch = target.resolveSibling(".ombre-" + Long.toHexString(new Random().nextLong()) + ".tmp");
            try {
                fill(scratch, content);
                copyPermissions(target, scratch);
                Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private static void fill(Path scratch, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush(); // The channel must stay open until it is forced to the disk.
                }
            };
            try (out) {
                content.writeTo(out);
            }
            channel.force(false);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from)
                && from.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }
}
