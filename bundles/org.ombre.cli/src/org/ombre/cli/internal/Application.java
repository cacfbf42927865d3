package org.ombre.cli.internal;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.TemporaryFolder;
import org.ombre.model.ModelPackage;

/** The headless product. The launcher passes the user's arguments as properties, where Equinox cannot take them. */
public final class Application implements IApplication {
    private static final long CLEAN_UP_SECONDS = 10;

    @Override
    public Object start(@Nullable IApplicationContext context) {
        boolean isTerminal = Boolean.getBoolean("ombre.terminal");
        StreamConsole console = new StreamConsole(
                StandardStreams.writer(System.out, "stdout"), StandardStreams.writer(System.err, "stderr"), isTerminal);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(console, finished)));
        try {
            // Most commands open a design, and EMF can start while the options are parsed.
            new Thread(() -> ModelPackage.eINSTANCE.getNsURI(), "Ombre model").start();
            int exitCode = Ombre.run(console, arguments());
            if (Boolean.getBoolean("ombre.rehearse")) {
                rehearse(console);
            }
            if (Boolean.getBoolean("ombre.cached") && exitCode != Ombre.CANCELLED) {
                // Stopping Equinox in order would only write the caches that it already has.
                System.out.flush();
                TemporaryFolder.closeAtExit();
                Runtime.getRuntime().halt(exitCode);
            }
            return exitCode;
        } finally {
            finished.countDown();
        }
    }

    @Override
    public void stop() {
        // Signals arrive through the shutdown hook.
    }

    /** Repeats a build on every machine, so that a class archive which is being recorded speeds up all of them. */
    private static void rehearse(StreamConsole console) {
        for (String machine : ExtensionPoint.MACHINES.ids()) {
            Ombre.run(
                    console,
                    Stream.concat(Stream.of(arguments()), Stream.of("--machine", machine))
                            .toArray(String[]::new));
        }
    }

    /** Holds up the JVM's exit on Ctrl-C until the command has removed what it was writing. */
    private static void cancel(StreamConsole console, CountDownLatch finished) {
        console.cancel();
        try {
            finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String[] arguments() {
        return Stream.iterate(0, i -> i + 1)
                .map(i -> System.getProperty("ombre.argument." + i))
                .takeWhile(Objects::nonNull)
                .toArray(String[]::new);
    }
}
