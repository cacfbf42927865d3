package org.ombre.ui.metamodel.internal;

import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Extensible;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.edits.Compositions;

/** Changes the kind of an element in an open design. */
final class KindChoice {
    private KindChoice() {}

    /** Values go only if they belong to a kind that is being left on purpose. Call it within an edit. */
    static void apply(DesignSession session, Extensible element, Kind kind) {
        Extensions.of(session.design())
                .kindOf(element)
                .ifPresent(old -> old.attributes().stream()
                        .filter(spec -> kind.attribute(spec.key()).isEmpty())
                        .forEach(spec -> Extras.remove(element, spec.key())));
        String designer = Extras.designer().id();
        if (element instanceof Composition composition
                && !composition.getDesigner().equals(designer)) {
            Compositions.changeDesigner(composition, designer, Compositions.bounds(session, composition));
        }
        Extras.assign(element, kind);
    }
}
