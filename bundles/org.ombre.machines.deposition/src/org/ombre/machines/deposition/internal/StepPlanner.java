package org.ombre.machines.deposition.internal;

import java.util.List;
import org.ombre.core.path.Toolpath;

/** Decides what a machine does to lay a job's beads, and writes nothing. It is given the layers in order. */
interface StepPlanner {
    List<Step> steps(int layer, double z, List<Toolpath> paths);

    /** For how many mm³ of beads one of them can affect the steps after it, beyond those of the very next. */
    double memory();
}
