package org.ombre.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The list of bundles for a command. Declarative Services slow its start, and run only if a plug-in declares some. */
final class HeadlessBundles {
    private static final List<String> SERVICE_RUNTIME = List.of("org.apache.felix.scr,", "org.eclipse.equinox.event,");

    /** Only p2 needs this extension of the framework, whose signature Java would check at every start. */
    private static final String FOR_INSTALLING = "org.eclipse.osgi.compatibility.state,";

    private HeadlessBundles() {}

    /** Each line is an id, a version, a location, a start level and whether to start. */
    static List<String> of(Installation installation) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(installation.bundleList()));
        lines.removeIf(line -> line.startsWith(FOR_INSTALLING));
        for (String line : lines) {
            if (!line.matches("(#|org\\.eclipse\\.|org\\.apache\\.felix\\.).*")
                    && mayDeclareServices(installation.folder(), line.split(","))) {
                return lines;
            }
        }
        return lines.stream()
                .map(line -> SERVICE_RUNTIME.stream().anyMatch(line::startsWith)
                        ? line.replaceFirst("true$", "false")
                        : line)
                .toList();
    }

    private static boolean mayDeclareServices(Path folder, String[] fields) {
        try (JarFile jar =
                new JarFile(folder.resolve(fields[2].replaceFirst("^file:", "")).toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null || manifest.getMainAttributes().getValue("Service-Component") != null;
        } catch (IOException | RuntimeException e) {
            return true; // A folder, or a location in a form that only Equinox knows.
        }
    }
}
