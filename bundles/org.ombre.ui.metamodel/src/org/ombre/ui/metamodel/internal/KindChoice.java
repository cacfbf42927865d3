package org.ombre.ui.metamodel.internal;

import java.util.ArrayList;
import java.util.List;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.KindEdits;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Extensible;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.edits.PartBounds;

/** Changes the kind of an element in an open design. */
final class KindChoice {
    private KindChoice() {}

    /** A composition first gets the designer that evaluates kinds. */
    static Edit of(DesignSession session, Extensible element, Kind kind) {
        List<Edit> edits = new ArrayList<>();
        String designer = Extras.designer().id();
        if (element instanceof Composition composition
                && !composition.getDesigner().equals(designer)) {
            edits.add(Compositions.changeDesigner(composition, designer, PartBounds.of(session, composition)));
        }
        edits.add(KindEdits.assign(element, kind));
        return Edit.all("Change Kind", edits);
    }
}
