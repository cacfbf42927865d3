package org.ombre.cli.internal;

import java.io.PrintWriter;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.io.Durations;
import org.ombre.core.io.PlainText;

/** Shows a stage's progress and the time left: as a bar on a terminal, and as a line now and then in a log. */
final class ProgressBar extends NullProgressMonitor {
    private static final int WIDTH = 30;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double LOG_SECONDS = 5;

    private final PrintWriter err;
    private final boolean isTerminal;
    private String stage = "";
    private int total;
    private int done;
    private long started;
    private double lastShown;
    private int drawnLength;

    ProgressBar(PrintWriter err, boolean isTerminal) {
        this.err = err;
        this.isTerminal = isTerminal;
    }

    @Override
    public void beginTask(@Nullable String name, int totalWork) {
        erase();
        stage = PlainText.line(String.valueOf(name));
        total = totalWork;
        done = 0;
        started = System.nanoTime();
        lastShown = 0;
        if (isTerminal) {
            draw(stage + "...");
        }
    }

    @Override
    public void worked(int work) {
        done += work;
        double elapsed = (System.nanoTime() - started) / 1e9;
        if (done <= 0 || done >= total || elapsed - lastShown < (isTerminal ? REDRAW_SECONDS : LOG_SECONDS)) {
            return;
        }
        lastShown = elapsed;
        String state =
                100L * done / total + "%, " + Durations.words(Math.ceil(elapsed * (total - done) / done)) + " left";
        if (isTerminal) {
            int filled = (int) ((long) WIDTH * done / total);
            draw(stage + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + state);
        } else {
            err.println(stage + ": " + state);
        }
    }

    @Override
    public void done() {
        erase();
        total = 0;
    }

    void erase() {
        if (drawnLength > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        err.flush();
        drawnLength = line.length();
    }
}
