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
                run(new String(text, StandardCharsets.UTF_8));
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

    private void run(String text) {
        for (int from = 0, end = text.indexOf('\n'); end >= 0; from = end + 1, end = text.indexOf('\n', from)) {
            String code = GcodeLine.code(text.substring(from, end));
            lineCount++;
            if (!code.isEmpty()) {
                reader.take(new GcodeLine(lineCount, code));
            }
        }
    }
}
