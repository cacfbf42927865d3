package org.ombre.ui.internal.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.ombre.core.io.AtomicFiles;

/**
 * Lets a second Ombre, which finds the workspace locked, pass its file to the first. A request is a file in the
 * workspace that holds a path; deleting it is the answer.
 */
final class OpenRequests {
    private static final int PATIENCE_MILLIS = 20_000;
    private static final int POLL_MILLIS = 100;

    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata/ombre-requests");
    }

    /** @return whether the running Ombre took it */
    boolean handOver(String file) throws IOException {
        Path request = folder.resolve(ProcessHandle.current().pid() + ".open");
        AtomicFiles.write(request, out -> out.write(file.getBytes(StandardCharsets.UTF_8)));
        for (int waited = 0; waited < PATIENCE_MILLIS && Files.exists(request); waited += POLL_MILLIS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        return !Files.deleteIfExists(request);
    }

    /** Calls the receiver on a thread of its own. */
    void serve(Consumer<String> receiver) {
        Thread thread = new Thread(() -> watch(receiver), "Ombre open requests");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(Consumer<String> receiver) {
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            WatchKey key = Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            do {
                try (DirectoryStream<Path> waiting = Files.newDirectoryStream(folder, "*.open")) {
                    for (Path request : waiting) {
                        receiver.accept(Files.readString(request));
                        Files.deleteIfExists(request);
                    }
                }
                watcher.take().pollEvents();
            } while (key.reset());
        } catch (IOException e) {
            ILog.of(OpenRequests.class).info("Files from a second Ombre cannot be received", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
