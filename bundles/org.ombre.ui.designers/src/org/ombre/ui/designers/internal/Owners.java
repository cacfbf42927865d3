package org.ombre.ui.designers.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.Scalars;
import org.ombre.model.Configurable;
import org.ombre.model.Part;
import org.ombre.ui.DesignSession;

/** Finds the part that a composition or scalar belongs to. */
final class Owners {
    private Owners() {}

    static Part partOf(Configurable owner) {
        return Scalars.partOf(owner).orElseThrow();
    }

    /** Its counterpart in a snapshot, for other threads. */
    static <T extends EObject> T detached(DesignSession session, T element, Class<T> type) {
        return type.cast(EcoreUtil.getEObject(
                session.snapshot(), EcoreUtil.getRelativeURIFragmentPath(session.design(), element)));
    }
}
