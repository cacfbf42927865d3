package org.ombre.designers.internal;

import java.util.BitSet;
import org.ombre.core.InputException;
import org.ombre.core.design.ScalarInput;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Faces;

/** The kinds of scalar that measure from the surface of a part. */
public final class Surfaces {
    private Surfaces() {}

    /** The exact Euclidean depth below the part's own surface. */
    public static final class Depth implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return input.shape().depth();
        }
    }

    /** The distance from chosen faces. Having none is no error, since the part must be shown for one to be picked. */
    public static final class ChosenFaces implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            BitSet triangles = input.faces();
            if (triangles.isEmpty()) {
                input.warn("no face is chosen, so every point counts as far from them");
                return new LinearField(0, 0, 0, Float.MAX_VALUE);
            }
            return Faces.distance(input.shape(), triangles);
        }
    }

    /** The signed distance from another part. */
    public static final class Body implements ScalarKind {
        @Override
        public ScalarField field(ScalarInput input) {
            return input.body()
                    .orElseThrow(() -> new InputException("no body is chosen; choose another part of the design"))
                    .clearance();
        }
    }
}
