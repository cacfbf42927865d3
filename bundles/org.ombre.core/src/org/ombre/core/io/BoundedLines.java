package org.ombre.core.io;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;

/** A reader whose {@code readLine} refuses a line without end rather than fill the memory with it. */
final class BoundedLines extends BufferedReader {
    private static final int BUFFER = 1 << 16;

    private final Meter meter;
    private long line;

    private BoundedLines(Meter meter) {
        super(meter, BUFFER);
        this.meter = meter;
    }

    static BufferedReader of(Reader in) {
        return new BoundedLines(new Meter(in));
    }

    @Override
    public @Nullable String readLine() throws IOException {
        line++;
        meter.isOn = true;
        meter.count = 0;
        try {
            return super.readLine();
        } catch (InputException e) {
            throw e.in("line " + line);
        } finally {
            meter.isOn = false;
        }
    }

    /** Counts what one line draws from the file. */
    private static final class Meter extends FilterReader {
        private boolean isOn;
        private long count;

        Meter(Reader in) {
            super(in);
        }

        @Override
        public int read(char @Nullable [] target, int offset, int length) throws IOException {
            if (isOn) {
                Limits.TEXT_LENGTH.check(count);
            }
            int read = in.read(target, offset, length);
            count += read;
            return read;
        }
    }
}
