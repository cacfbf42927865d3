package org.ombre.core.job;

import java.util.List;

/**
 * What one layer of a job's files lays, with the numbers as they were printed. Verification holds the files to it, and so
 * finds faults that are far too small to show against the design.
 *
 * <p>The digest decides whether a layer is the same. The rest tells how it differs, and judges a layer whose numbers another
 * program has computed anew.
 *
 * @param top the z of the layer's upper face, in the design's coordinates
 * @param digest of every place, amount, mix, wait, temperature and power that bears on the deposit
 * @param commands a digest of the same without places and amounts
 * @param moves how many moves lay something
 * @param lines how many straight lines those make
 * @param idle what passed on the feeds' clock between beads: seconds, or mm³ for filament
 * @param amounts for each of the job's materials, as commanded, without the lag
 * @param trace the length of the paths in mm, and then sums that tell where they run
 * @since 1.2
 */
public record PlannedLayer(
        int layer,
        double top,
        String digest,
        String commands,
        int moves,
        int lines,
        double idle,
        List<Amount> amounts,
        List<Double> trace) {
    /** A volume in mm³, and its centroid. */
    public record Amount(double volume, double x, double y) {}
}
