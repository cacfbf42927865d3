package org.ombre.ui.internal.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.ui.internal.Labels;

/** A model's undo stack: changes recorded by EMF, kept in the platform's operation history. */
public final class History {
    private static final int LIMIT = 500;

    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this);
    private final EObject model;
    private final Runnable changed;
    private Object state = new Object();
    private Object savedState = state;
    private Step open;
    private boolean recording;

    public History(EObject model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        operations.setLimit(context, LIMIT);
    }

    public boolean isDirty() {
        return state != savedState;
    }

    /** For when the file no longer holds what was saved. */
    public void markUnsaved() {
        savedState = null;
    }

    public void markSaved() {
        savedState = state;
        open = null;
    }

    public IUndoContext context() {
        return context;
    }

    public void record(String label, Object gesture, Runnable change) {
        if (recording) {
            change.run();
            return;
        }
        EObject before = EcoreUtil.copy(model);
        ChangeDescription description = describe(change);
        if (EcoreUtil.equals(before, model)) {
            description.apply(); // Elements may have been replaced by equal ones, which earlier steps do not know.
            return;
        }
        if (open == null || !open.gesture.equals(gesture)) {
            open = new Step(label, gesture);
            operations.add(open);
        }
        open.changes.add(0, description);
        state = new Object();
        changed.run();
    }

    void undo() {
        SafeRunner.run(() -> {
            operations.undo(context, null, null);
        });
    }

    void redo() {
        SafeRunner.run(() -> {
            operations.redo(context, null, null);
        });
    }

    public void clear() {
        open = null;
        operations.dispose(context, true, true, false);
    }

    private ChangeDescription describe(Runnable change) {
        ChangeRecorder recorder = new ChangeRecorder(model);
        recording = true;
        try {
            change.run();
            return recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recording = false;
            recorder.dispose();
        }
    }

    /** Undoing and redoing are the same act, since a change description reverses itself. */
    private final class Step extends AbstractOperation {
        private final Object gesture;
        private final List<ChangeDescription> changes = new ArrayList<>();
        private Object otherState = state;

        Step(String label, Object gesture) {
            super(Labels.literal(label));
            this.gesture = gesture;
            addContext(context);
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            changes.forEach(ChangeDescription::applyAndReverse);
            Collections.reverse(changes);
            Object left = state;
            state = otherState;
            otherState = left;
            open = null;
            changed.run();
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return execute(monitor, info);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return execute(monitor, info);
        }
    }
}
