package org.ombre.core.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32C;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Scalars;
import org.ombre.core.design.StoredPaths;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.internal.sampling.Probes;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.FilePaths;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.osgi.framework.Version;

/** Identifies all that decides a job's bytes, so that layers from different builds are only joined if they belong together. */
final class JobFingerprint {
    private static final String OWN = "org.ombre.";
    private static final int PROBES = 16;
    private static final int DIGITS = 32;

    private final StringBuilder text = new StringBuilder();

    private JobFingerprint() {}

    static String of(GradedDesign design, String ofDesign, JobSetup setup) throws IOException {
        JobFingerprint print = new JobFingerprint();
        print.add(setup.machine().id());
        for (String plugin : plugins(design.source(), setup)) {
            Version version = Platform.getBundle(plugin).getVersion();
            // Ombre's own bundles differ in their qualifier from one build of a release to the next.
            print.add(List.of(
                    plugin,
                    version.getMajor(),
                    version.getMinor(),
                    version.getMicro(),
                    plugin.startsWith(OWN) ? "" : version.getQualifier()));
        }
        for (SettingSpec spec : setup.machine().settingSpecs(setup.settings().asMap())) {
            boolean isFile = spec.type() == SettingType.FILE && setup.settings().has(spec.key());
            print.add(spec.key() + "="
                    + (isFile
                            ? checksum(setup.settings().file(spec.key()))
                            : setup.settings().text(spec.key())));
        }
        print.add(design.source().getName());
        print.add(ofDesign);
        // Writers steer round these.
        design.source().getForbidden().forEach(range -> range.eAllContents().forEachRemaining(print::addElement));
        design.parts().forEach(print::addProbes);
        return print.digest();
    }

    /**
     * Of what a design asks to be made, whatever it is called, wherever its files lie, and whichever release reads it. Its
     * jobs and forbidden ranges do not count.
     */
    static String ofDesign(GradedDesign design) throws IOException {
        JobFingerprint print = new JobFingerprint();
        Design source = DesignFiles.snapshot(design.source());
        source.getJobs().clear();
        source.getForbidden().clear();
        Map<String, String> checksums = new HashMap<>();
        for (String path : new TreeSet<>(StoredPaths.of(source))) {
            checksums.put(path, checksum(FilePaths.resolve(DesignFiles.folder(source), path)));
        }
        StoredPaths.rewrite(source, path -> checksums.getOrDefault(path, path));
        source.eAllContents().forEachRemaining(print::addElement);
        Set<Path> further = new LinkedHashSet<>();
        design.source().getParts().forEach(part -> further.addAll(DesignInputs.furtherFiles(part, Work.silent())));
        for (Path file : further) {
            print.add(checksum(file));
        }
        return print.digest();
    }

    /** Those whose code decides the job: the machine, its ditherer and representation, the designers and the importers. */
    private static Set<String> plugins(Design design, JobSetup setup) {
        Set<String> plugins =
                new TreeSet<>(List.of("org.ombre.core", setup.machine().plugin()));
        for (SettingSpec spec : setup.machine().settingSpecs(setup.settings().asMap())) {
            spec.type()
                    .point()
                    .flatMap(point -> point.find(setup.settings().text(spec.key())))
                    .ifPresent(chosen -> plugins.add(chosen.plugin()));
        }
        design.eAllContents().forEachRemaining(element -> {
            if (element instanceof Configurable owner) {
                Scalars.contributionOf(owner).ifPresent(own -> plugins.add(own.plugin()));
                Scalars.kindOf(owner).ifPresent(kind -> plugins.add(kind.plugin()));
            }
        });
        design.getParts().forEach(part -> importerOf(part).ifPresent(plugins::add));
        return plugins;
    }

    /** Empty if the file cannot be read, as that of an unused helper may be. */
    private static Optional<String> importerOf(Part part) {
        try {
            return Shapes.importerOf(DesignInputs.sourceOf(part)).map(Contribution::plugin);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private String digest() {
        return HexFormat.of()
                .formatHex(Checksums.sha256().digest(text.toString().getBytes(StandardCharsets.UTF_8)))
                .substring(0, DIGITS);
    }

    /** What is left at its default does not count, so that a feature added to the model changes nothing. */
    private void addElement(EObject element) {
        add(element.eClass().getName());
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!element.eIsSet(feature)) {
                continue;
            }
            Object value = element.eGet(feature);
            if (element.eClass().getEAllAttributes().contains(feature) && !feature.isTransient()) {
                add(feature.getName() + Arrays.deepToString(new Object[] {value}));
            } else if (value instanceof EObject other) {
                add(other.eResource() == null ? "" : other.eResource().getURIFragment(other));
            }
        }
    }

    /** A program may have replaced a shape or a field, which the model would not show. */
    private void addProbes(GradedPart part) {
        add(part.shape().geometry().identity());
        Probes.fractions(part.field(), part.shape().bounds(), PROBES).forEachOrdered(fraction -> add((float) fraction));
    }

    private void add(Object item) {
        text.append(item).append('\n');
    }

    /** Against accidents, not forgery, and much quicker on a cold JVM than a digest. */
    private static String checksum(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "absent";
        }
        CRC32C crc = new CRC32C();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 20];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return Files.size(file) + ":" + crc.getValue();
    }
}
