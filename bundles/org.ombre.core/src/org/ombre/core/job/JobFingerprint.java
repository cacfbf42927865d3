package org.ombre.core.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.StoredPaths;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.internal.Probes;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.FilePaths;
import org.ombre.model.Design;
import org.osgi.framework.Version;

/** Identifies all that decides a job's bytes, so that layers from different builds are only joined if they belong together. */
final class JobFingerprint {
    private static final int PROBES = 16;
    private static final int DIGITS = 32;

    private final StringBuilder text = new StringBuilder();

    private JobFingerprint() {}

    static String of(GradedDesign design, JobSetup setup) throws IOException {
        JobFingerprint print = new JobFingerprint();
        for (String plugin : List.of("org.ombre.core", setup.machine().plugin())) {
            Version version = Platform.getBundle(plugin).getVersion();
            print.add(List.of(
                    version.getMajor(),
                    version.getMinor(),
                    version.getMicro(),
                    setup.machine().id()));
        }
        for (SettingSpec spec : setup.machine().settingSpecs(setup.settings().asMap())) {
            boolean isFile = spec.type() == SettingType.FILE && setup.settings().has(spec.key());
            print.add(spec.key() + "="
                    + (isFile
                            ? checksum(setup.settings().file(spec.key()))
                            : setup.settings().text(spec.key())));
        }
        Design source = DesignFiles.snapshot(design.source());
        source.getJobs().clear();
        source.getForbidden().clear();
        print.add(source.getName());
        source.eAllContents().forEachRemaining(print::addElement);
        for (String path : StoredPaths.of(source)) {
            print.add(checksum(FilePaths.resolve(DesignFiles.folder(source), path)));
        }
        design.parts().forEach(print::addProbes);
        return HexFormat.of()
                .formatHex(Checksums.sha256().digest(print.text.toString().getBytes(StandardCharsets.UTF_8)))
                .substring(0, DIGITS);
    }

    private void addElement(EObject element) {
        add(element.eClass().getName());
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            Object value = element.eGet(feature);
            if (element.eClass().getEAllAttributes().contains(feature) && !feature.isTransient()) {
                add(Arrays.deepToString(new Object[] {value}));
            } else if (value instanceof EObject other) {
                add(other.eResource() == null ? "" : other.eResource().getURIFragment(other));
            }
        }
    }

    /** A program may have replaced a shape or a field, which the model would not show. */
    private void addProbes(GradedPart part) {
        add(part.shape().bounds() + " " + part.shape().solid().skin().triangleCount());
        Probes.fractions(part, PROBES).forEachOrdered(fraction -> add((float) fraction));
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
