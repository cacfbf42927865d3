package org.ombre.core.verify;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.job.JobReport;
import org.ombre.core.rules.Finding;
import org.ombre.geometry.Box;

/**
 * How a job compares with a design. Volumes are in mm³.
 *
 * @param cell the size of the blocks over which both were averaged
 * @param designVolume of the layers that the job has, void included
 * @param materials the design's without void, then any that only the job has
 * @param findings the reasons for which it fails; none if it passes
 * @param warnings what the user should know although it does not fail the job; since 1.2
 */
public record Verification(
        String design,
        JobReport job,
        Resolution cell,
        Tolerance tolerance,
        double designVolume,
        Measure missing,
        Measure surplus,
        double meanError,
        double p99Error,
        Measure maxError,
        List<MaterialVolume> materials,
        List<Finding> findings,
        ErrorMap map,
        List<Finding> warnings) {
    static final String OTHER_DESIGN = "design-version";

    /** Without warnings. */
    public Verification(
            String design,
            JobReport job,
            Resolution cell,
            Tolerance tolerance,
            double designVolume,
            Measure missing,
            Measure surplus,
            double meanError,
            double p99Error,
            Measure maxError,
            List<MaterialVolume> materials,
            List<Finding> findings,
            ErrorMap map) {
        this(
                design,
                job,
                cell,
                tolerance,
                designVolume,
                missing,
                surplus,
                meanError,
                p99Error,
                maxError,
                materials,
                findings,
                map,
                List.of());
    }

    /** @param place the worst cell; empty if the value is 0 */
    public record Measure(double value, Box place) {}

    /** One material's volume by the design and by the files. */
    public record MaterialVolume(BaseMaterial material, double designed, double deposited) {}

    /**
     * Reads the job in a folder with its machine, and compares what it deposits with a design.
     *
     * @param tolerances replaces parts of the machine's {@link Tolerance}, by name
     * @throws InputException if the folder holds no job, or its machine is not installed or cannot read it
     */
    public static Verification of(GradedDesign design, Path folder, Map<String, Double> tolerances, Work work) {
        Tolerance.DROPS.with(tolerances);
        return Verifier.run(design, folder, tolerances, false, work);
    }

    /**
     * As {@link #of}, for a job that has just been built from this design. Neither its files nor the design's are hashed.
     *
     * @since 1.2
     */
    public static Verification ofFresh(GradedDesign design, Path folder, Work work) {
        return Verifier.run(design, folder, Map.of(), true, work);
    }

    public boolean passes() {
        return findings.isEmpty();
    }

    /**
     * Whether every layer was compared. If not, {@link #passes} speaks of the job's range alone.
     *
     * @since 1.2
     */
    public boolean isComplete() {
        return job.isWhole();
    }

    /** As {@code ombre verify --json} prints it. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("ok", passes());
        json.put("complete", isComplete());
        json.put("layers", List.of(job.written().first(), job.written().last()));
        json.put("layer_count", job.layerCount());
        boolean isOfAnother = warnings.stream().map(Finding::rule).anyMatch(OTHER_DESIGN::equals);
        if (isOfAnother || !job.designFingerprint().isEmpty()) {
            json.put("same_design", !isOfAnother);
        }
        json.put("machine", job.machine());
        json.put("cell_mm", List.of(cell.x(), cell.y(), cell.z()));
        json.put("design_volume_mm3", designVolume);
        json.put("missing_mm3", missing.value);
        putPlace(json, "missing_where", missing);
        json.put("surplus_mm3", surplus.value);
        putPlace(json, "surplus_where", surplus);
        json.put("materials", materials.stream().map(Verification::toJson).toList());
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("mean", meanError);
        error.put("p99", p99Error);
        error.put("max", maxError.value);
        putPlace(error, "where", maxError);
        json.put("composition_error", error);
        Map<String, Double> limits = tolerance.asMap();
        limits.values().removeIf(limit -> !Double.isFinite(limit));
        json.put("tolerance", limits);
        json.put("findings", findings.stream().map(Finding::toJson).toList());
        json.put("warnings", warnings.stream().map(Finding::toJson).toList());
        return json;
    }

    private static void putPlace(Map<String, Object> json, String key, Measure measure) {
        if (!measure.place.isEmpty()) {
            json.put(key, List.of(measure.place.centre(0), measure.place.centre(1), measure.place.centre(2)));
        }
    }

    private static Map<String, Object> toJson(MaterialVolume volume) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", volume.material.name());
        json.put("volume_mm3", volume.deposited);
        json.put("design_volume_mm3", volume.designed);
        return json;
    }
}
