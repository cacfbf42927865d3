package org.ombre.core.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.field.Grid;
import org.ombre.core.io.FileErrors;

/**
 * What a build made: the content of {@code job.json}.
 *
 * @param layerCount of the whole job
 * @param written the layers that this build wrote
 * @param grid null unless the machine prints a raster
 * @param figures the machine's own numbers, such as {@code time_s}
 * @param fingerprint equal for builds whose layers belong together
 * @param layers empty unless the folder holds only some layers, each in files of its own
 * @param designFingerprint equal for jobs of the same design; empty if 1.1 wrote the job; since 1.2
 * @param planned empty unless the machine recorded what its files lay; since 1.2
 */
public record JobReport(
        String design,
        String machine,
        Map<String, String> settings,
        List<MaterialUse> materials,
        int layerCount,
        LayerRange written,
        @Nullable Grid grid,
        Map<String, Double> figures,
        List<JobFile> files,
        String fingerprint,
        List<LayerRecord> layers,
        String designFingerprint,
        List<PlannedLayer> planned) {
    public static final String FILE_NAME = "job.json";
    public static final int FORMAT_VERSION = 1;

    /** A job that records neither its design's fingerprint nor a plan. */
    public JobReport(
            String design,
            String machine,
            Map<String, String> settings,
            List<MaterialUse> materials,
            int layerCount,
            LayerRange written,
            @Nullable Grid grid,
            Map<String, Double> figures,
            List<JobFile> files,
            String fingerprint,
            List<LayerRecord> layers) {
        this(
                design,
                machine,
                settings,
                materials,
                layerCount,
                written,
                grid,
                figures,
                files,
                fingerprint,
                layers,
                "",
                List.of());
    }

    /** @param volume in mm³ */
    public record MaterialUse(BaseMaterial material, double volume) {}

    /** @param name relative to the job's folder, with forward slashes */
    public record JobFile(String name, long bytes, String sha256) {}

    /**
     * Reads the {@code job.json} in a folder. If a build was stopped while it moved its files into place, the rest of them are
     * moved first.
     *
     * @throws InputException if it is missing or damaged
     */
    public static JobReport read(Path folder) {
        if (Handover.isUnfinished(folder)) {
            try {
                new JobFolder(folder).close();
            } catch (IOException e) {
                throw FileErrors.writing(folder, e).in("a stopped build's files cannot be moved into place");
            }
        }
        if (!isIn(folder)) {
            throw new InputException(folder + ": " + whyNoJob(folder));
        }
        return JobJson.read(folder.resolve(FILE_NAME));
    }

    /** Whether a folder holds a job, whole or not, for {@link #read}. */
    public static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(FILE_NAME)) || Handover.isUnfinished(folder);
    }

    /** Whether the folder holds every layer. */
    public boolean isWhole() {
        return layers.isEmpty() && written.count() == layerCount;
    }

    /**
     * Whether the job is known to come from another design, or from another version of this one.
     *
     * @since 1.2
     */
    public boolean isOfAnother(GradedDesign other) throws IOException {
        return designFingerprint.isEmpty()
                ? !design.equals(other.name())
                : !designFingerprint.equals(JobFingerprint.ofDesign(other));
    }

    private static String whyNoJob(Path folder) {
        if (!Files.isDirectory(folder)) {
            return Files.exists(folder) ? "is a file; give the job's folder" : "no such folder";
        }
        return Files.exists(Staging.folderIn(folder))
                ? "its build is still running or was interrupted; run the same build again to finish it"
                : "holds no " + FILE_NAME + ", so it is not a job that Ombre built";
    }

    Set<String> fileNames() {
        return files.stream().map(JobFile::name).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The same job with other layers. */
    JobReport of(Ledger ledger, List<JobFile> allFiles) {
        List<LayerRecord> records = ledger.all();
        return new JobReport(
                design,
                machine,
                settings,
                ledger.uses(materials.stream().map(MaterialUse::material).toList()),
                layerCount,
                ledger.hull(),
                grid,
                ledger.figures(figures),
                allFiles,
                fingerprint,
                records.size() == layerCount ? List.of() : records,
                designFingerprint,
                List.of());
    }

    public String toJson() {
        return JobJson.text(this);
    }
}
