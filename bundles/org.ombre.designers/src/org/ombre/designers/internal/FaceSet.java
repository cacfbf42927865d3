package org.ombre.designers.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.Elements;
import org.ombre.core.design.FaceChoices;
import org.ombre.core.field.Field;
import org.ombre.model.Composition;

/** A composition within another, with the triangles of the faces that it has chosen. */
record FaceSet(Field field, BitSet triangles) {
    /** Those that have no face yet are left out, with a warning. */
    static List<FaceSet> within(DesignerInput input) {
        List<FaceSet> sets = new ArrayList<>();
        for (Composition child : input.composition().getChildren()) {
            Field field = input.fieldOf(child);
            BitSet triangles = FaceChoices.triangles(child, input.shape());
            if (triangles.isEmpty()) {
                input.inputOf(child).warn("it is left out, because it has no faces");
            } else if (sets.stream().anyMatch(other -> other.triangles.intersects(triangles))) {
                throw new InputException(
                                Elements.describe(child) + ": one of its faces belongs to an earlier composition too")
                        .about(child);
            } else {
                sets.add(new FaceSet(field, triangles));
            }
        }
        return sets;
    }
}
