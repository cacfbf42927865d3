package org.ombre.cli.internal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.io.Json;
import org.ombre.core.io.PlainText;
import org.ombre.core.rules.Finding;

/** Where a command's results, warnings and progress go. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;
    private final Set<String> shown = new HashSet<>();

    /** @param isTerminal whether standard error can redraw a line */
    public Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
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

    /** Prints one line of a result. Names in it cannot break the line or steer the terminal. */
    void print(String line) {
        out().print(PlainText.line(line) + "\n");
    }

    void print(Finding finding) {
        print(labelled(finding.problem()));
    }

    void printJson(Object value) {
        out().print(Json.text(value));
    }

    void error(String message) {
        err().println("ombre: " + message.lines().map(PlainText::line).collect(Collectors.joining("\n")));
    }

    Work work() {
        return new Work(progress, this::warn);
    }

    Work work(int threads) {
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
