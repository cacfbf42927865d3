package org.ombre.exporters.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a ZIP whose bytes do not depend on the day. */
final class Archive implements AutoCloseable {
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    Archive(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    void add(String name, byte[] content) throws IOException {
        begin(name);
        zip.write(content);
    }

    /** Starts an entry of text. The caller flushes the writer before the next entry. */
    Writer text(String name) throws IOException {
        begin(name);
        return Sampling.writer(zip);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
    }
}
