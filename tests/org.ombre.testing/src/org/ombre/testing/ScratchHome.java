package org.ombre.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Points the cache and the preferences at a scratch folder, from the first use of any class of this bundle. */
public final class ScratchHome implements BundleActivator {
    @Override
    public void start(BundleContext context) throws IOException {
        Path folder = Files.createTempDirectory("ombre-home");
        System.setProperty("ombre.cache", folder.resolve("cache").toString());
        System.setProperty("ombre.config", folder.resolve("config").toString());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    }

    @Override
    public void stop(BundleContext context) {
        // The shutdown hook removes the folder.
    }

    private static void delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(ScratchHome::delete);
        file.delete();
    }
}
