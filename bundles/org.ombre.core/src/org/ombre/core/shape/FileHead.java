package org.ombre.core.shape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ombre.core.io.TextFiles;

/** The start of a file, from which importers tell its format. */
public final class FileHead {
    private static final int LENGTH = 16 * 1024;

    private final Path file;
    private final long size;
    private final byte[] bytes;
    private final String text;

    public FileHead(Path file) throws IOException {
        this.file = file;
        this.size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LENGTH);
        }
        text = TextFiles.decode(bytes);
    }

    public Path file() {
        return file;
    }

    /** Of the whole file, in bytes. */
    public long size() {
        return size;
    }

    /** Up to the first 16 KiB, little-endian. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The same bytes decoded by {@link TextFiles}; nonsense for a binary file. */
    public String text() {
        return text;
    }

    public boolean isZip() {
        return text.startsWith("PK\u0003\u0004");
    }
}
