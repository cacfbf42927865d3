package org.ombre.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.cli.Console;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.io.Json;
import org.ombre.core.io.PlainText;
import org.ombre.core.rules.Finding;

/** A console on two streams: results go to the first, and all else to the second. */
public final class StreamConsole implements Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;
    private final Set<String> shown = new HashSet<>();

    /** @param isTerminal whether standard error can redraw a line */
    public StreamConsole(PrintWriter out, PrintWriter err, boolean isTerminal) {
        this.out = out;
        this.err = err;
        progress = new ProgressBar(err, isTerminal);
    }

    public void cancel() {
        progress.setCanceled(true);
    }

    PrintWriter out() {
        progress.done();
        return out;
    }

    PrintWriter err() {
        progress.done();
        return err;
    }

    @Override
    public void print(String line) {
        out().print(PlainText.line(line) + "\n");
    }

    @Override
    public void print(Finding finding) {
        print(labelled(finding.problem()));
    }

    @Override
    public void printJson(Object value) {
        out().print(Json.text(value));
    }

    @Override
    public void error(String message) {
        err().println("ombre: " + message.lines().map(PlainText::line).collect(Collectors.joining("\n")));
    }

    @Override
    public Work work() {
        return new Work(progress, this::warn);
    }

    @Override
    public Work work(int threads) {
        return new Work(progress, this::warn, threads);
    }

    private void warn(Problem problem) {
        if (shown.add(problem.message())) {
            progress.erase();
            err.println(labelled(problem));
        }
    }

    private static String labelled(Problem problem) {
        return (problem.isError() ? "error: " : "warning: ") + PlainText.line(problem.message());
    }
}
