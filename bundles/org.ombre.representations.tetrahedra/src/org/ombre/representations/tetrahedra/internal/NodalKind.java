package org.ombre.representations.tetrahedra.internal;

import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.field.ScalarField;
import org.ombre.tetrahedra.NodalFields;

/** A nodal array of an analysis mesh, as a scalar. */
public final class NodalKind implements ScalarKind {
    @Override
    public ScalarField field(ScalarInput input) {
        NodalSource source = NodalSource.of(input.shape(), input.body(), input::warn);
        String name = input.settings().text("array");
        boolean isTheOnly = name.isEmpty() && source.names().size() == 1;
        return NodalFields.scalar(
                source.mesh(),
                source.array(isTheOnly ? source.names().iterator().next() : name));
    }
}
