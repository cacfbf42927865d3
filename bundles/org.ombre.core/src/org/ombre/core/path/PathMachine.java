package org.ombre.core.path;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;

/** A machine that follows paths, layer by layer. The workbench plays the plan of any such machine. */
public interface PathMachine extends Machine {
    /**
     * The paths that a build writes. Must be quick: put off the work until a layer is asked for.
     *
     * @param design with the chosen representation applied
     */
    PathPlan plan(GradedDesign design, Settings settings, Work work);
}
