package org.ombre.core.job;

import java.io.IOException;
import java.util.List;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Settings;

/**
 * Writes one machine's files. Contribute through the {@code org.ombre.core.machines} extension point. One instance
 * serves concurrent jobs, so keep it stateless.
 */
public interface Machine {
    /** The setting for the height of a layer, which every machine declares. */
    String LAYER = "layer";
    /** The setting that chooses the representation, which every machine gets without declaring it. */
    String REPRESENTATION = "representation";

    /** The smallest piece in which it can set a mix. */
    Resolution resolution(Settings settings);

    /** What it cannot make, or makes poorly. Called before every build, which an error stops. */
    default List<Problem> check(GradedDesign design, Settings settings, Work work) {
        return List.of();
    }

    /** Writes the files through {@code build}. They must not depend on the number of threads, the locale or the time. */
    void build(Build build) throws IOException;
}
