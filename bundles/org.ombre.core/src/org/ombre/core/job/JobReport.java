package org.ombre.core.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;

/**
 * What a build made: the content of {@code job.json}.
 *
 * @param layerCount of the whole job
 * @param written the layers that this build wrote
 * @param grid null unless the machine prints a raster
 * @param figures the machine's own numbers, such as {@code time_s}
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
        List<JobFile> files) {
    public static final String FILE_NAME = "job.json";
    public static final int FORMAT_VERSION = 1;

    /** @param volume in mm³ */
    public record MaterialUse(BaseMaterial material, double volume) {}

    /** @param name relative to the job's folder, with forward slashes */
    public record JobFile(String name, long bytes, String sha256) {}

    /**
     * Reads the {@code job.json} in a folder.
     *
     * @throws InputException if it is missing or damaged
     */
    public static JobReport read(Path folder) {
        return JobJson.read(folder.resolve(FILE_NAME));
    }

    public String toJson() {
        return JobJson.text(this);
    }
}
