package org.ombre.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.ombre.model.Attachment;
import org.ombre.model.Configurable;
import org.ombre.model.Material;
import org.ombre.model.Pose;
import org.ombre.ui.DesignSession;

/** The session's selection as the workbench sees it: elements that have properties, and the design for none. */
public final class SessionSelection implements ISelectionProvider {
    private final DesignSession session;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

    public SessionSelection(DesignSession session, Widget owner) {
        this.session = session;
        session.listen(owner, change -> {
            if (change == DesignSession.Change.SELECTION) {
                SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
                listeners.forEach(listener -> listener.selectionChanged(event));
            }
        });
    }

    public static IStructuredSelection of(DesignSession session) {
        List<EObject> owners = session.selection().stream()
                .map(SessionSelection::owner)
                .distinct()
                .toList();
        return new StructuredSelection(owners.isEmpty() ? List.of(session.design()) : owners);
    }

    /** A stop or a formula, say, is edited with its composition. */
    public static EObject owner(EObject element) {
        boolean shown = element instanceof Configurable
                || element instanceof Material
                || element instanceof Attachment
                || element instanceof Pose;
        return shown || element.eContainer() == null ? element : owner(element.eContainer());
    }

    public static List<EObject> elements(ISelection selection) {
        return selection instanceof IStructuredSelection chosen
                ? chosen.stream()
                        .filter(EObject.class::isInstance)
                        .map(EObject.class::cast)
                        .toList()
                : List.of();
    }

    @Override
    public ISelection getSelection() {
        return of(session);
    }

    @Override
    public void setSelection(ISelection selection) {
        session.select(elements(selection));
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
