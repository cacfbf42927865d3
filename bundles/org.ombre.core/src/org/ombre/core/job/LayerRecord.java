package org.ombre.core.job;

import java.util.List;

/**
 * What one layer of a job holds. Kept so that an interrupted build can resume, and so that ranges can be merged.
 *
 * @param volumes in mm³, for each of the design's materials
 */
public record LayerRecord(int layer, List<Double> volumes, List<Figure> figures, List<JobReport.JobFile> files) {
    /** How the layers' values make the job's. */
    public enum Total {
        SUM,
        MEAN,
        MAX
    }

    /** A layer's share of one of the job's figures. */
    public record Figure(String key, double value, Total total) {}
}
