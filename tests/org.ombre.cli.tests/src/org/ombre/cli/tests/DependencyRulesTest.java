package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.testing.Examples;
import org.osgi.framework.BundleException;

/** The rules of docs/extending/architecture.md, checked on the manifests. The compiler holds the code to the manifests. */
class DependencyRulesTest {
    private static final Path BUNDLES = Examples.root().resolve("bundles");
    private static final String WORKBENCH = "org\\.ombre\\.(ui(\\..*)?|gef\\.compat)";
    private static final String CONTRIBUTION =
            "org\\.ombre\\.(importers|representations|designers|ditherers|machines|exporters)(\\..*)?";
    private static final String WINDOWS = "org\\.eclipse\\.(swt|jface|ui|gef|draw2d|e4\\.ui)(\\..*)?";

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void eachBundleUsesOnlyWhatItsLayerMay(String bundle) throws IOException, BundleException {
        String ombre =
                switch (bundle) {
                    case "org.ombre.geometry", "org.ombre.model", "org.ombre.launcher" -> "";
                    case "org.ombre.core" -> "org\\.ombre\\.(geometry|model)";
                    case "org.ombre.render", "org.ombre.toolpaths", "org.ombre.plugins", "org.ombre.conformance" ->
                        "org\\.ombre\\.core";
                    case "org.ombre.cli", "org.ombre.ui" ->
                        "org\\.ombre\\.(core|render|gef\\.compat|plugins|conformance)";
                    case "org.ombre.ui.gef" -> "org\\.ombre\\.ui";
                    case "org.ombre.ui.layers", "org.ombre.ui.profile" -> "org\\.ombre\\.ui(\\.gef)?";
                    default -> "org\\.ombre\\.(?!cli$).*";
                };
        for (ManifestElement needed : elements(bundle, "Require-Bundle", "Import-Package")) {
            String name = needed.getValue();
            String message = bundle + " must not use " + name;
            assertTrue(!name.startsWith("org.ombre.") || name.matches(ombre), message);
            assertFalse(name.matches(CONTRIBUTION) && !bundle.startsWith("org.ombre.ui."), message);
            assertFalse((name.matches(WINDOWS) || name.matches(WORKBENCH)) && !bundle.matches(WORKBENCH), message);
            assertFalse(name.startsWith("org.eclipse.") && bundle.equals("org.ombre.geometry"), message);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void packagesAreAnnotatedApiOrInternal(String bundle) throws IOException, BundleException {
        Set<String> api = new HashSet<>();
        for (ManifestElement exported : elements(bundle, "Export-Package")) {
            String friends = exported.getDirective("x-friends");
            if (exported.getDirective("x-internal") == null && friends == null) {
                api.add(exported.getValue());
            }
            assertTrue(
                    friends == null
                            || Stream.of(friends.split(","))
                                    .allMatch(friend ->
                                            friend.matches(".*\\.test(s|ing)") || friend.startsWith("org.ombre.ui.")),
                    exported + " has friends beyond tests and parts of the workbench");
        }
        Path source = BUNDLES.resolve(bundle).resolve("src");
        for (Path file : sources(source)) {
            String name = source.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
            if (name.startsWith("org.ombre.")) {
                assertEquals(
                        !name.contains(".internal"), api.contains(name), name + " must be exported API or internal");
                assertTrue(
                        !api.contains(name)
                                || Files.readString(file.resolveSibling("package-info.java"))
                                        .contains("@NonNullByDefault"),
                        name);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.ombre.core", "org.ombre.cli", "org.ombre.ui"})
    void theFrameNamesNoMachineOrDitherer(String bundle) throws IOException {
        List<String> ids = Stream.concat(
                        ExtensionPoint.MACHINES.ids().stream(), ExtensionPoint.DITHERERS.ids().stream())
                .toList();
        for (Path file : sources(BUNDLES.resolve(bundle).resolve("src"))) {
            String code = Files.readString(file);
            ids.forEach(id -> assertFalse(code.contains('"' + id + '"'), file + " names " + id));
        }
    }

    private static List<Path> sources(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static List<ManifestElement> elements(String bundle, String... headers)
            throws IOException, BundleException {
        List<ManifestElement> elements = new ArrayList<>();
        try (InputStream in = Files.newInputStream(BUNDLES.resolve(bundle).resolve("META-INF/MANIFEST.MF"))) {
            Manifest manifest = new Manifest(in);
            for (String header : headers) {
                ManifestElement[] parsed = ManifestElement.parseHeader(
                        header, manifest.getMainAttributes().getValue(header));
                elements.addAll(parsed == null ? List.of() : List.of(parsed));
            }
        }
        return elements;
    }
}
