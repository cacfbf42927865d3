package org.ombre.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A configuration folder that one command has to itself, so that commands which run at once share no state of Equinox's.
 * Folders are reused, since Equinox starts much faster from its caches.
 */
final class RunFolder implements AutoCloseable {
    private static final int MAX_KEPT = 64;
    private static final String CACHED = "cached";

    private final Path path;
    /** Null for a temporary folder. */
    private final @Nullable FileChannel lock;

    private RunFolder(Path path, @Nullable FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static RunFolder claim(Installation installation) throws IOException {
        RunFolder folder = claimKept(UserFolders.cache().resolve("runs"), installation.id());
        if (folder == null) {
            folder = new RunFolder(Files.createTempDirectory("ombre-run"), null);
        }
        folder.prepare(installation);
        return folder;
    }

    Path path() {
        return path;
    }

    /** The copy of Equinox that {@link QuickFramework} runs. */
    Path framework() {
        return path.resolve("framework.jar");
    }

    /** Whether Equinox has stopped in order here before, and so has written its caches. */
    boolean isCached() {
        return Files.exists(path.resolve(CACHED));
    }

    void markCached() throws IOException {
        Files.writeString(path.resolve(CACHED), "");
    }

    @Override
    public void close() throws IOException {
        FileChannel held = lock;
        if (held != null) {
            held.close();
        } else {
            delete(path);
        }
    }

    /** Returns null if there is no cache that can be written and locked. */
    private static @Nullable RunFolder claimKept(Path runs, String id) {
        try {
            Files.createDirectories(runs);
            for (int slot = 0; slot < MAX_KEPT; slot++) {
                FileChannel lock = FileChannel.open(
                        runs.resolve(id + "-" + slot + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    return new RunFolder(runs.resolve(id + "-" + slot), lock);
                }
                lock.close();
            }
            return null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Starts afresh if the list of bundles has changed since the folder was last used. */
    private void prepare(Installation installation) throws IOException {
        Path bundles = path.resolve("bundles.info").toAbsolutePath();
        Path stamp = path.resolve("from-" + Installation.stamp(installation.bundleList()));
        if (Files.exists(stamp) && Files.exists(framework())) {
            return;
        }
        delete(path);
        Files.createDirectories(path);
        Files.write(bundles, HeadlessBundles.of(installation));
        Properties settings = new Properties();
        try (InputStream in =
                Files.newInputStream(installation.shippedConfiguration().resolve("config.ini"))) {
            settings.load(in);
        }
        settings.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", Installation.url(bundles));
        QuickFramework.copyUnsigned(
                installation
                        .folder()
                        .resolve(settings.getProperty("osgi.framework").replaceFirst("^file:", "")),
                framework());
        settings.remove("osgi.framework");
        settings.remove("osgi.framework.extensions");
        settings.setProperty("osgi.configuration.cascaded", "false");
        try (OutputStream out = Files.newOutputStream(path.resolve("config.ini"))) {
            settings.store(out, null);
        }
        Files.createFile(stamp);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                // On Windows a file that Equinox still has open stays, which does no harm.
                paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
