package org.ombre.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.Address;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.GradingSpec;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.edit.SettingEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.job.Machine;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Part;

/** A design while a command edits it, with the part, the composition and the job that its options refer to. */
final class Focus {
    private final Design design;
    private final Work work;
    private final @Nullable String usualPart;
    private @Nullable Part part;
    private @Nullable Composition nested;
    private @Nullable Job job;
    /** Whether the job was chosen after the part, and so is the first to get a setting. */
    private boolean isJobFirst;

    private @Nullable EObject latest;

    /** @param usualPart the name of the part until another is chosen; null for the only one that is printed */
    Focus(Design design, @Nullable String usualPart, Work work) {
        this.design = design;
        this.usualPart = usualPart;
        this.work = work;
    }

    Design design() {
        return design;
    }

    Work work() {
        return work;
    }

    /** Returns the elements that were made. */
    List<EObject> apply(Edit edit) {
        List<EObject> made = edit.apply(work);
        latest = made.isEmpty() ? latest : made.get(0);
        return made;
    }

    /** What was added or chosen last. */
    Optional<EObject> latest() {
        return present(latest);
    }

    /** Whether a word is an address, rather than a name or a setting's key. */
    static boolean isAddress(String text) {
        return text.contains("/");
    }

    /** One that starts with a dot leads on from the {@link #latest} element. */
    Address address(String text) {
        if (!text.equals(".") && !text.startsWith("./")) {
            return Address.of(design, text);
        }
        return Address.of(
                latest().orElseThrow(() ->
                        new InputException("./ stands for what was added or chosen last, and there is nothing")),
                text.substring(1));
    }

    /** Has the options that follow refer to a part, a composition or a job. */
    void choose(EObject element) {
        latest = element;
        isJobFirst = element instanceof Job;
        if (element instanceof Job chosen) {
            job = chosen;
        } else {
            part = Elements.partOf(element);
            nested = element instanceof Composition chosen ? chosen : null;
        }
    }

    Part part() {
        Part chosen = present(part).orElseGet(() -> Names.part(design, part == null ? usualPart : null));
        part = chosen;
        return chosen;
    }

    Composition composition() {
        return present(nested)
                .or(() -> Optional.ofNullable(part().getComposition()))
                .orElseThrow(() -> new InputException(
                        Elements.describe(part()) + " has no composition; " + GradingOptions.ONE_METHOD));
    }

    /** Replaces the composition. */
    void regrade(GradingSpec spec) {
        if (part().isHelper()) {
            throw new InputException(
                    Elements.describe(part()) + " is a helper, which is not printed; give --helper no first");
        }
        choose(apply(present(nested).map(spec::replace).orElseGet(() -> spec.grade(part())))
                .get(0));
    }

    void useMachine(Contribution<Machine> machine) {
        apply(job().map(saved -> JobEdits.changeMachine(saved, machine))
                .orElseGet(() -> JobEdits.add(design, machine)));
    }

    void set(Map<String, String> settings) {
        if (!settings.isEmpty()) {
            withOwners(owners -> SettingEdits.distribute(settings, owners));
        }
    }

    void unset(String key) {
        withOwners(owners -> SettingEdits.unset(key, owners));
    }

    /** Who gets a setting, in turn. */
    List<Configurable> owners() {
        List<Configurable> owners = new ArrayList<>();
        present(nested).or(() -> Optional.ofNullable(part().getComposition())).ifPresent(owners::add);
        owners.add(part());
        job().ifPresent(saved -> owners.add(isJobFirst ? 0 : owners.size(), saved));
        return owners;
    }

    /** A job's settings need no choice among several parts. */
    private void withOwners(Function<List<Configurable>, Edit> edit) {
        List<Configurable> owners;
        try {
            owners = owners();
        } catch (InputException noPart) {
            try {
                apply(edit.apply(job().<List<Configurable>>map(List::of).orElse(List.of())));
                return;
            } catch (InputException e) {
                throw isJobFirst
                        ? e
                        : new InputException(e.getMessage() + "; for a part's setting, " + noPart.getMessage(), e);
            }
        }
        apply(edit.apply(owners));
    }

    private Optional<Job> job() {
        return present(job).or(() -> design.getJobs().stream().findFirst());
    }

    /** Empty once an edit has taken the element out of the design. */
    private <T extends EObject> Optional<T> present(@Nullable T element) {
        return element != null && EcoreUtil.getRootContainer(element) == design
                ? Optional.of(element)
                : Optional.empty();
    }
}
