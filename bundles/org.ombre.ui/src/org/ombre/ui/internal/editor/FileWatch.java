package org.ombre.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.ombre.ui.internal.Windows;

/**
 * Notices that files change, appear or vanish. It polls, because change events miss network drives and replaced folders,
 * and it reports a change only once the file has stood still for a round, so that none is read half written.
 */
final class FileWatch extends Job {
    private static final int ROUND_MILLIS = 500;

    private final Consumer<Path> changed;
    private final Map<Path, String> reported = new ConcurrentHashMap<>();
    private final Map<Path, String> lastSeen = new HashMap<>();
    private volatile boolean stopped;

    /** @param changed is called on the UI thread */
    FileWatch(Consumer<Path> changed) {
        super("Watching the design's files");
        this.changed = changed;
        setSystem(true);
        schedule(ROUND_MILLIS);
    }

    /** Size and time; empty for a file that is not there. */
    static String stamp(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            return "";
        }
    }

    void watch(Set<Path> files) {
        reported.keySet().retainAll(files);
        files.forEach(file -> reported.computeIfAbsent(file, FileWatch::stamp));
    }

    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        reported.forEach((file, known) -> {
            String now = stamp(file);
            if (now.equals(lastSeen.put(file, now)) && !now.equals(known) && reported.replace(file, known, now)) {
                Windows.later(() -> {
                    if (!stopped) {
                        changed.accept(file);
                    }
                });
            }
        });
        schedule(ROUND_MILLIS);
        return Status.OK_STATUS;
    }

    @Override
    public boolean shouldSchedule() {
        return !stopped;
    }
}
