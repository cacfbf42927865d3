package org.ombre.ui.internal.properties;

import java.util.regex.Pattern;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.model.Job;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.edits.Structure;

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
                        id -> edit("Change Machine", () -> change(job, id)))
                .check(problem(job, "machine"));
        ExtensionPoint.MACHINES.find(job.getMachine()).ifPresent(machine -> {
            rows.note(machine.description());
            settings(rows, machine, job);
        });
    }

    /** One machine's layer height or pitch seldom suits another, so the new one starts from its defaults. */
    private void change(Job job, String id) {
        boolean namedAfterMachine = ExtensionPoint.MACHINES
                .find(job.getMachine())
                .filter(old -> job.getName().matches(Pattern.quote(old.name()) + "( \\d+)?"))
                .isPresent();
        job.setMachine(id);
        job.getSettings().clear();
        if (namedAfterMachine) {
            job.setName(ExtensionPoint.MACHINES.get(id).name());
            Structure.rename(job, session().design().getJobs());
        }
    }
}
