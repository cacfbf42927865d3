package org.ombre.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.ombre.core.Problem;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.edit.Edit;
import org.ombre.core.job.JobSetup;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.Job;
import org.ombre.ui.internal.session.Session;

/**
 * One open design, with all that its pages and views share. Call it on the UI thread only. Not to be implemented by
 * clients.
 */
public interface DesignSession {
    /** What listeners hear of. */
    enum Change {
        /** An edit, an undo or a redo. */
        MODEL,
        /** There is a new {@link #graded} design. */
        GRADED,
        SELECTION,
        /** The {@link #jobSetup} has another machine or other settings. */
        JOB,
        PROBLEMS,
        /** There is a new {@link #place} to show, or none. */
        PLACE,
        /** The design was saved, perhaps under another name. */
        FILE
    }

    /** That of the active editor. */
    static Optional<DesignSession> active() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(DesignSession.class));
    }

    /** The session that edits an element; empty for an element that was removed or is of a snapshot. */
    static Optional<DesignSession> of(EObject element) {
        return Session.owning(element);
    }

    /** The live model: the same object for as long as the editor is open. Change it only inside {@link #edit}. */
    Design design();

    Path file();

    /**
     * Runs any change to the model as one undoable step. One that changes nothing adds no step, and one that throws is
     * rolled back.
     *
     * @param label follows "Undo" in the menu, such as "Move Stop"
     */
    void edit(String label, Runnable change);

    /** Like {@link #edit(String, Runnable)}, and successive changes of one gesture, such as a drag, are one step. */
    void edit(String label, Object gesture, Runnable change);

    /**
     * Runs an edit as one undoable step, and selects the elements that it made.
     *
     * @since 1.2
     */
    void apply(Edit edit);

    /**
     * Like {@link #apply(Edit)}, and successive edits of one gesture, such as a drag, are one step.
     *
     * @since 1.2
     */
    void apply(Edit edit, Object gesture);

    /** For an {@code UndoRedoActionGroup} in a view that edits the design. */
    IUndoContext undoContext();

    void undo();

    void redo();

    /** A copy of the model for other threads, whose elements {@link #original} can trace. */
    Design snapshot();

    /** The latest evaluation that succeeded. It is kept while the model has errors, and while a newer one is made. */
    Optional<GradedDesign> graded();

    /** Whether {@link #graded} shows the model as it is now. */
    boolean isCurrent();

    /** The live element for one of a snapshot, such as {@code GradedPart.source()}; empty if it has been removed. */
    <T extends EObject> Optional<T> original(T copy);

    /** The element of {@link #graded}'s source for a live one; empty if it is newer than that. */
    <T extends EObject> Optional<T> evaluated(T original);

    /** Live elements. */
    List<EObject> selection();

    void select(List<? extends EObject> elements);

    /** Has Properties show something that is not in the model, such as a contour, until the next {@link #select}. */
    void inspect(Object detail);

    Optional<Object> inspected();

    /** The first selected element or its nearest container of a type. */
    <T extends EObject> Optional<T> selected(Class<T> type);

    /** The saved job that was selected last, or else the first. */
    Optional<Job> job();

    /** That of {@link #job}, or the preferred machine's defaults if there is no job; empty if the job has errors. */
    Optional<JobSetup> jobSetup();

    /** From all sources, tied to live elements. Each is also a marker in the Problems view. */
    List<Problem> problems();

    /**
     * Replaces the problems from one source, such as a check of design rules. They are dropped when the design changes,
     * since they may no longer hold. Their elements may be live or of a snapshot.
     */
    void setProblems(String source, List<Problem> problems);

    /** Selects the problem's element and shows its place, as opening its marker does. */
    void reveal(Problem problem);

    /** Where the problem that was revealed last is, for pages to mark. */
    Optional<Box> place();

    /** Brings up a page of the editor, creating it if need be; empty if none of that id is installed. */
    Optional<DesignPage> showPage(String id);

    /** Listens until {@code owner} is disposed. */
    void listen(Widget owner, Consumer<Change> listener);
}
