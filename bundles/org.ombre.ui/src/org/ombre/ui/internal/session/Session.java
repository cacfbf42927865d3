package org.ombre.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Widget;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.edit.Edit;
import org.ombre.core.job.JobSetup;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.model.Part;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;

/** The state behind one editor. It hangs on its design as an adapter, so that any element leads to it. */
public final class Session extends AdapterImpl implements DesignSession {
    private final Design design;
    private final Function<String, Optional<DesignPage>> pages;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final History history;
    private final LatestTask evaluation = new LatestTask("Evaluating the design");
    private final RuleWatch rules = new RuleWatch(this);
    private final Map<String, List<Problem>> addedProblems = new LinkedHashMap<>();
    private List<Problem> ownProblems = List.of();
    private List<EObject> selection = List.of();
    private GradedDesign graded;
    private boolean current;
    private Job job;
    private Optional<JobSetup> setup = Optional.empty();
    private Box place;
    private Object inspected;

    public Session(Design design, Function<String, Optional<DesignPage>> pages) {
        this.design = design;
        this.pages = pages;
        history = new History(design, this::modelChanged);
        design.eAdapters().add(this);
        selectFirstComposition();
        updateJob();
        evaluate();
    }

    public static Optional<DesignSession> owning(EObject element) {
        return EcoreUtil.getRootContainer(element).eAdapters().stream()
                .filter(Session.class::isInstance)
                .map(DesignSession.class::cast)
                .findFirst();
    }

    public History history() {
        return history;
    }

    /** Starts afresh, because the model or one of its files has changed. */
    public void evaluate() {
        current = false;
        addedProblems.clear();
        Design snapshot = snapshot();
        evaluation.submit(
                work -> Evaluation.of(snapshot, work),
                this::accept,
                failure -> accept(new Evaluation(null, List.of(Problem.error(failure.getMessage())))));
    }

    /** @throws InputException if the file cannot be written */
    public void save(Path file) {
        Path folder = DesignFiles.folder(design);
        DesignFiles.save(design, file);
        if (!folder.equals(DesignFiles.folder(design))) {
            history.clear(); // Its steps hold paths from the old folder.
            modelChanged();
        }
        history.markSaved();
        fire(Change.FILE);
    }

    /** Takes over what the file holds, as a step that can be undone. */
    public void revert() {
        Design stored = DesignFiles.load(file());
        edit(
                "Revert",
                () -> design.eClass().getEAllStructuralFeatures().forEach(feature -> {
                    Object value = stored.eGet(feature);
                    design.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
                }));
        history.markSaved();
        if (selection.isEmpty()) {
            selectFirstComposition();
        }
        fire(Change.FILE);
    }

    private void selectFirstComposition() {
        select(design.getParts().stream()
                .filter(part -> !part.isHelper())
                .map(Part::getComposition)
                .filter(Objects::nonNull)
                .limit(1)
                .toList());
    }

    /** Follows the design's file, which was moved or renamed as it is. */
    public void movedTo(Path file) {
        design.eResource().setURI(org.eclipse.emf.common.util.URI.createFileURI(file.toString()));
        modelChanged();
        fire(Change.FILE);
    }

    public void dispose() {
        evaluation.cancel();
        rules.dispose();
        listeners.clear();
        history.clear();
        design.eAdapters().remove(this);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public Path file() {
        return Path.of(design.eResource().getURI().toFileString());
    }

    @Override
    public void edit(String label, Runnable change) {
        edit(label, new Object(), change);
    }

    @Override
    public void edit(String label, Object gesture, Runnable change) {
        history.record(label, gesture, change);
    }

    @Override
    public void apply(Edit edit) {
        apply(edit, new Object());
    }

    @Override
    public void apply(Edit edit, Object gesture) {
        List<EObject> made = new ArrayList<>();
        history.record(edit.label(), gesture, () -> made.addAll(edit.apply(Work.silent())));
        made.removeIf(element -> !isLive(element));
        if (!made.isEmpty()) {
            select(made);
        }
    }

    @Override
    public IUndoContext undoContext() {
        return history.context();
    }

    @Override
    public void undo() {
        history.undo();
    }

    @Override
    public void redo() {
        history.redo();
    }

    @Override
    public Design snapshot() {
        return Origins.snapshot(design);
    }

    @Override
    public Optional<GradedDesign> graded() {
        return Optional.ofNullable(graded);
    }

    @Override
    public boolean isCurrent() {
        return current;
    }

    @Override
    public <T extends @NonNull EObject> Optional<T> original(T copy) {
        return (isLive(copy) ? Optional.of(copy) : Origins.original(copy)).filter(this::isLive);
    }

    @Override
    public <T extends @NonNull EObject> Optional<T> evaluated(T original) {
        return graded().flatMap(latest -> Origins.copy(latest.source(), original));
    }

    @Override
    public List<EObject> selection() {
        return selection;
    }

    @Override
    public void select(List<? extends EObject> elements) {
        List<EObject> chosen = elements.stream()
                .<EObject>flatMap(element -> original(element).stream())
                .toList();
        if (!chosen.equals(selection) || inspected != null) {
            inspected = null;
            selection = chosen;
            job = selected(Job.class).orElse(job);
            updateJob();
            fire(Change.SELECTION);
        }
    }

    @Override
    public <T extends @NonNull EObject> Optional<T> selected(Class<T> type) {
        return selection.stream()
                .limit(1)
                .flatMap(first -> Stream.iterate(first, Objects::nonNull, EObject::eContainer))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public void inspect(Object detail) {
        inspected = detail;
        fire(Change.SELECTION);
    }

    @Override
    public Optional<Object> inspected() {
        return Optional.ofNullable(inspected);
    }

    @Override
    public Optional<Job> job() {
        return design.getJobs().contains(job)
                ? Optional.of(job)
                : design.getJobs().stream().findFirst();
    }

    @Override
    public Optional<JobSetup> jobSetup() {
        return setup;
    }

    @Override
    public List<Problem> problems() {
        return Stream.concat(
                        ownProblems.stream(), addedProblems.values().stream().flatMap(List::stream))
                .distinct()
                .toList();
    }

    /** Those of the model and its evaluation. */
    public List<Problem> ownProblems() {
        return ownProblems;
    }

    @Override
    public void setProblems(String source, List<Problem> problems) {
        addedProblems.put(source, live(problems));
        fire(Change.PROBLEMS);
    }

    @Override
    public void reveal(Problem problem) {
        EObject element = problem.element();
        if (element != null) {
            select(List.of(element));
        }
        place = problem.place();
        fire(Change.PLACE);
    }

    @Override
    public Optional<Box> place() {
        return Optional.ofNullable(place);
    }

    @Override
    public Optional<DesignPage> showPage(String id) {
        return pages.apply(id);
    }

    @Override
    public void listen(Widget owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    private void modelChanged() {
        evaluate();
        if (!selection.stream().allMatch(this::isLive)) {
            select(selection);
        }
        fire(Change.MODEL);
        updateJob();
        if (place != null) {
            place = null;
            fire(Change.PLACE);
        }
    }

    private void accept(Evaluation result) {
        ownProblems = live(result.problems());
        current = result.graded() != null;
        if (current) {
            graded = result.graded();
            fire(Change.GRADED);
        }
        fire(Change.PROBLEMS);
    }

    private void updateJob() {
        Optional<JobSetup> before = setup;
        try {
            setup = Optional.of(job().map(JobSetup::of).orElseGet(() -> JobSetup.of(design, null, Map.of())));
        } catch (InputException e) {
            setup = Optional.empty(); // Validation reports the cause.
        }
        Function<JobSetup, List<Object>> content =
                each -> List.of(each.machine(), each.settings().asMap());
        if (!before.map(content).equals(setup.map(content))) {
            fire(Change.JOB);
        }
    }

    private List<Problem> live(List<Problem> problems) {
        return problems.stream()
                .map(problem -> {
                    EObject element = problem.element();
                    return element == null
                            ? problem
                            : original(element).map(problem::about).orElseGet(() -> problem.about(null));
                })
                .toList();
    }

    private boolean isLive(EObject element) {
        return EcoreUtil.getRootContainer(element) == design;
    }

    private void fire(Change change) {
        for (Consumer<Change> listener : listeners) {
            // An earlier listener may have disposed this one's owner.
            if (listeners.contains(listener)) {
                SafeRunner.run(() -> listener.accept(change));
            }
        }
        rules.changed(change); // Last, so that it finds the pages' work begun.
    }
}
