package org.ombre.designers.internal;

import java.util.BitSet;
import java.util.List;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Interval;
import org.ombre.core.field.Patch;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;

/**
 * Each point takes the composition of the faces that are nearest to it; the other faces have the designer's own stops,
 * by depth. Each set of faces is laid over those before it, blending where the two distances nearly agree.
 */
public final class NearestFaceDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Shape shape = input.shape();
        List<FaceSet> sets = FaceSet.within(input);
        Field field = StopsDesigner.profiled(input.scalar(), input.profile());
        if (sets.isEmpty()) {
            return field;
        }
        BitSet earlier = new BitSet();
        earlier.set(0, shape.solid().skin().triangleCount());
        sets.forEach(set -> earlier.andNot(set.triangles()));
        double width = input.settings().number("blend");
        Profile ramp = BlendField.ramp(-width, BlendField.LOWER, width, BlendField.UPPER);
        for (FaceSet set : sets) {
            field = earlier.isEmpty()
                    ? set.field()
                    : new BlendField(
                            field,
                            set.field(),
                            new Lead(Faces.distance(shape, set.triangles()), Faces.distance(shape, earlier), width),
                            ramp);
            earlier.or(set.triangles());
        }
        return field;
    }

    /** How much nearer some faces are than the others. It changes by at most 2 for each millimetre. */
    private record Lead(ScalarField own, ScalarField others, double width) implements ScalarField {
        @Override
        public double valueAt(double x, double y, double z) {
            return others.valueAt(x, y, z) - own.valueAt(x, y, z);
        }

        @Override
        public Interval range(Patch patch) {
            Interval sampled = patch.sampled(0);
            return new Interval(sampled.low() - 2 * patch.reach(), sampled.high() + 2 * patch.reach());
        }

        @Override
        public Interval range(Box box) {
            Interval near = own.range(box);
            Interval far = others.range(box);
            return new Interval(far.low() - near.high(), far.high() - near.low());
        }

        /** A distance has no feature that is much smaller than itself. */
        @Override
        public boolean isResolved(Patch patch, double tolerance) {
            return patch.reach() <= Math.max(width / 4, tolerance)
                    || patch.reach()
                            <= Math.min(
                                            own.range(patch.box()).low(),
                                            others.range(patch.box()).low())
                                    / 2;
        }
    }
}
