package org.ombre.toolpaths.gcode;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import org.ombre.core.InputException;
import org.ombre.core.job.Build;
import org.ombre.core.job.FileNames;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;

/**
 * A job's file of G-code while it is written. The machine's own reader runs each piece of text, and what that lays becomes
 * the job's plan. So the plan has the numbers as they were printed, and whatever the shop's templates do.
 *
 * @since 1.2
 */
public final class ProgramFile implements Closeable {
    private final Build build;
    private final ProgramReader reader;
    private final Trail trail;
    private final OutputStream out;
    private int lineCount;

    private boolean isReadable = true;

    /**
     * @param extension of the file, with its dot
     * @param readers makes the machine's reader, which must give its beads as a {@link Supply}; the figures that it needs
     *     must be set already
     */
    public ProgramFile(Build build, String extension, BiFunction<ReadBack, BeadSink, ProgramReader> readers)
            throws IOException {
        this.build = build;
        reader = readers.apply(build.readBack(), BeadSink.NONE);
        trail = reader.record();
        out = build.create(FileNames.safe(build.design().name()) + extension);
    }

    /** Whole lines that lay no bead, such as the opening. */
    public void write(byte[] text) throws IOException {
        out.write(text);
        try {
            if (isReadable) {
                run(text);
            }
        } catch (InputException e) {
            // A template that cannot be simulated does not stop a build. Verification tells of it.
            isReadable = false;
        }
    }

    /** @param top the z of the layer's upper face, in the design's coordinates */
    public void writeLayer(int layer, double top, byte[] text) throws IOException {
        trail.expect(layer, top);
        write(text);
    }

    @Override
    public void close() throws IOException {
        out.close();
        if (isReadable) {
            trail.end().record(build);
        }
    }

    private void run(byte[] text) {
        int from = 0;
        while (from < text.length) {
            from = runLine(text, from);
        }
    }

    /** Returns where the next line starts. */
    private int runLine(byte[] text, int from) {
        int end = from;
        boolean hasComment = false;
        for (; end < text.length && text[end] != '\n'; end++) {
            hasComment |= text[end] == ';' || text[end] == '(';
        }
        String line = new String(text, from, end - from, StandardCharsets.UTF_8);
        reader.take(new GcodeLine(++lineCount, hasComment ? GcodeLine.code(line) : line.strip()));
        return end + 1;
    }
}
