package org.ombre.core.job;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;
import org.ombre.core.internal.calibration.CalibrationTable;
import org.ombre.core.raster.Heights;
import org.ombre.core.rules.Finding;
import org.ombre.core.rules.Rule;
import org.ombre.core.rules.Rules;
import org.ombre.core.verify.ReadBack;

/**
 * Writes one machine's files. Contribute through the {@code org.ombre.core.machines} extension point. One instance
 * serves concurrent jobs, so keep it stateless.
 */
public interface Machine {
    /** The setting for the height of a layer, which every machine declares. */
    String LAYER = "layer";
    /** The setting that chooses the representation, which every machine gets without declaring it. */
    String REPRESENTATION = "representation";

    /** The setting that names a table of measured test bars, which every machine gets likewise. */
    String CALIBRATION = CalibrationTable.SETTING;

    /** The smallest piece in which it can set a mix. */
    Resolution resolution(Settings settings);

    /**
     * The layers of a job, which the previews show. By default they are even, by the setting {@code layer}.
     *
     * @since 1.2
     */
    default Heights heights(GradedDesign design, Settings settings) {
        return Heights.even(design.bounds(), settings.number(LAYER));
    }

    /** Its limits, which Ombre checks. By default a mix needs one piece of the resolution, and can change fully over one. */
    default Rules rules(Settings settings) {
        Resolution piece = resolution(settings);
        double size = Math.max(piece.x(), Math.max(piece.y(), piece.z()));
        return Rules.NONE.with(Rule.SMALLEST_FEATURE, size).with(Rule.STEEPEST_GRADIENT, 1 / size);
    }

    /**
     * Where parts may be arranged. By default it is the build volume, from the origin; empty if there is none.
     *
     * @since 1.2
     */
    default Optional<Bed> bed(Settings settings) {
        return rules(settings).overriddenBy(settings).limits(Rule.BUILD_VOLUME).map(Bed::of);
    }

    /** What else it cannot make, beyond its {@link #rules}. Called before every build, which an error stops. */
    default List<Problem> check(GradedDesign design, Settings settings, Work work) {
        return List.of();
    }

    /**
     * Like {@link #check}, for findings that have a rule id of their own, and perhaps a value and a limit. Both are
     * asked by {@code ombre check}, before every build and live in the workbench, so be quick and heed cancelling.
     *
     * @param design as it was graded, without the representation or the calibration
     * @since 1.2
     */
    default List<Finding> findings(GradedDesign design, Settings settings, Work work) {
        return List.of();
    }

    /** Writes the files through {@code build}. They must not depend on the number of threads, the locale or the time. */
    void build(Build build) throws IOException;

    /**
     * Reads a job's files and tells what they would deposit, for {@code ombre verify}.
     *
     * @throws UnsupportedOperationException by default, for a machine that cannot
     */
    default void read(ReadBack job) throws IOException {
        throw new UnsupportedOperationException();
    }
}
