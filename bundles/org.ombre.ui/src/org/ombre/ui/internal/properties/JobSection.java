package org.ombre.ui.internal.properties;

import org.ombre.core.edit.JobEdits;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Job;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** A saved job's machine and settings. */
public final class JobSection extends ElementSection<Job> {
    public JobSection() {
        super(Job.class);
    }

    @Override
    protected Object structure(Job job) {
        return job.getMachine();
    }

    @Override
    protected void fill(Form rows, Job job) {
        rows.text("Name", "", job::getName, name -> edit("Rename", () -> job.setName(name)));
        rows.choice(
                        "Machine",
                        Choices.of(ExtensionPoint.MACHINES),
                        job::getMachine,
                        id -> apply(JobEdits.changeMachine(job, ExtensionPoint.MACHINES.get(id))))
                .check(problem(job, "machine"));
        ExtensionPoint.MACHINES.find(job.getMachine()).ifPresent(machine -> {
            rows.note(machine.description());
            settings(rows, machine, job);
        });
    }
}
