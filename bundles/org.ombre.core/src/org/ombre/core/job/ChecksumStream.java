package org.ombre.core.job;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.io.Checksums;

/** Passes bytes on, and tells their count and SHA-256 when it is closed. */
final class ChecksumStream extends DigestOutputStream {
    private final BiConsumer<Long, String> receiver;
    private long count;
    private boolean closed;

    ChecksumStream(OutputStream out, BiConsumer<Long, String> receiver) {
        super(out, Checksums.sha256());
        this.receiver = receiver;
    }

    @Override
    public void write(int value) throws IOException {
        super.write(value);
        count++;
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        count += length;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            super.close();
            receiver.accept(count, HexFormat.of().formatHex(digest.digest()));
        }
    }
}
