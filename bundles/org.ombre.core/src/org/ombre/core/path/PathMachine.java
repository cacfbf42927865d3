package org.ombre.core.path;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.Heights;

/** A machine that follows paths, layer by layer. The workbench plays the plan of any such machine. */
public interface PathMachine extends Machine {
    /**
     * The paths that a build writes. Must be quick: put off the work until a layer is asked for.
     *
     * @param design with the chosen representation applied
     */
    PathPlan plan(GradedDesign design, Settings settings, Work work);

    /** Those of its {@link #plan}. */
    @Override
    default Heights heights(GradedDesign design, Settings settings) {
        PathPlan plan = plan(design, settings, Work.silent());
        return new Heights() {
            @Override
            public int count() {
                return plan.layerCount();
            }

            @Override
            public double bottom(int layer) {
                return plan.bottom(layer);
            }

            @Override
            public double top(int layer) {
                return plan.top(layer);
            }
        };
    }
}
