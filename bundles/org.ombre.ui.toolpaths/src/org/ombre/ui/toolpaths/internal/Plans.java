package org.ombre.ui.toolpaths.internal;

import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.core.path.PathMachine;
import org.ombre.core.path.PathPlan;

/** The plan of whichever machine that follows paths a job has. */
final class Plans {
    private Plans() {}

    static boolean exist(JobSetup job) {
        return job.machine().instance() instanceof PathMachine;
    }

    static PathPlan of(GradedDesign design, JobSetup job, Work work) {
        GradedDesign represented = job.represent(design, work);
        return job.machine().apply(machine -> ((PathMachine) machine).plan(represented, job.settings(), work));
    }
}
