package org.ombre.ui.designers.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.ui.DesignSession;

/** Hands the live elements of a design to background work. */
final class Owners {
    private Owners() {}

    /** Its counterpart in a snapshot, for other threads. */
    static <T extends EObject> T detached(DesignSession session, T element, Class<T> type) {
        return type.cast(EcoreUtil.getEObject(
                session.snapshot(), EcoreUtil.getRelativeURIFragmentPath(session.design(), element)));
    }
}
