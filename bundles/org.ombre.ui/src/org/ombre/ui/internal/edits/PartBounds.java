package org.ombre.ui.internal.edits;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.design.Elements;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import org.ombre.ui.DesignSession;

/** The size of a part, for edits that choose values to suit it. */
public final class PartBounds {
    private static final Box UNKNOWN = new Box(0, 0, 0, 20, 20, 20);

    private PartBounds() {}

    /** Of the part that holds the element, as last evaluated and before any pose. */
    public static Box of(DesignSession session, EObject element) {
        Optional<Part> part = session.evaluated(Elements.partOf(element));
        return session.graded().stream()
                .flatMap(graded -> graded.originals().stream())
                .filter(each -> part.equals(Optional.of(each.source())))
                .map(each -> each.shape().bounds())
                .findFirst()
                .orElse(UNKNOWN);
    }
}
