package org.ombre.core.edit;

import java.util.regex.Pattern;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.Machine;
import org.ombre.core.job.MachineProfile;
import org.ombre.model.Design;
import org.ombre.model.Job;

/**
 * Changes a design's saved jobs.
 *
 * @since 1.2
 */
public final class JobEdits {
    private JobEdits() {}

    public static Edit add(Design design, Contribution<Machine> machine) {
        return add("Add Job", design, Designs.newJob(machine));
    }

    public static Edit add(Design design, MachineProfile profile) {
        return add("Import Machine Profile", design, profile.toJob(design));
    }

    /** One machine's layer height or pitch seldom suits another, so a new one starts from its defaults. */
    public static Edit changeMachine(Job job, Contribution<Machine> machine) {
        return Edit.of("Change Machine", work -> {
            if (machine.id().equalsIgnoreCase(job.getMachine())) {
                return;
            }
            if (!job.getSettings().isEmpty()) {
                work.warn(Elements.describe(job) + " starts from the defaults of " + machine + ", without its settings "
                        + String.join(", ", Elements.settings(job).keySet()));
            }
            boolean isNamedAfterMachine = ExtensionPoint.MACHINES
                    .find(job.getMachine())
                    .filter(old -> job.getName().matches(Pattern.quote(old.name()) + "( \\d+)?"))
                    .isPresent();
            job.setMachine(machine.id());
            job.getSettings().clear();
            if (isNamedAfterMachine) {
                job.setName(machine.name());
                Names.makeUnique(job, Elements.designOf(job).getJobs());
            }
        });
    }

    private static Edit add(String label, Design design, Job job) {
        Names.makeUnique(job, design.getJobs());
        return Edit.adding(label, design.getJobs(), job);
    }
}
