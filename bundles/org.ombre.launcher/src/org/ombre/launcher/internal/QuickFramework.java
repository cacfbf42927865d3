package org.ombre.launcher.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Starts Equinox for a command, without its launcher and from a copy that has no signature. Java checks a signed jar on
 * every start and keeps its classes out of a class archive, and yet does not ask who signed it.
 */
final class QuickFramework extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private QuickFramework(URL jar) {
        super(new URL[] {jar}, getPlatformClassLoader());
    }

    static void copyUnsigned(Path framework, Path copy) throws IOException {
        try (ZipFile jar = new ZipFile(framework.toFile())) {
            Manifest manifest = new Manifest(jar.getInputStream(jar.getEntry("META-INF/MANIFEST.MF")));
            manifest.getEntries().clear();
            try (JarOutputStream out =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)), manifest)) {
                out.setLevel(Deflater.NO_COMPRESSION);
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
                        out.putNextEntry(new ZipEntry(entry.getName()));
                        jar.getInputStream(entry).transferTo(out);
                    }
                }
            }
        }
    }

    /** Returns the application's exit code. */
    static int run(Installation installation, RunFolder folder, String... options)
            throws IOException, ReflectiveOperationException {
        System.setProperty("osgi.configuration.area", Installation.url(folder.path()) + "/");
        System.setProperty("osgi.install.area", Installation.url(installation.folder()) + "/");
        System.setProperty("osgi.framework", Installation.url(folder.framework()));
        System.setProperty(
                "osgi.syspath",
                installation.folder().resolve("plugins").toAbsolutePath().toString());
        // Equinox's threads outlive this method, so the loader stays open.
        @SuppressWarnings("resource")
        ClassLoader loader = new QuickFramework(folder.framework().toUri().toURL());
        Object result = loader.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter")
                .getMethod("run", String[].class, Runnable.class)
                .invoke(null, options, null);
        if (result instanceof Integer exitCode) {
            return exitCode;
        }
        throw new IOException("Equinox failed; see " + System.getProperty("osgi.logfile", "its log"));
    }

    /** Equinox looks for this method, to add its extensions. */
    @Override
    public void addURL(@Nullable URL url) {
        super.addURL(url);
    }
}
