package org.ombre.designers.internal;

import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.field.Field;
import org.ombre.core.field.Patch;
import org.ombre.core.field.ScalarField;
import org.ombre.core.shape.Faces;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;

/**
 * Weighs the compositions of sets of faces by inverse distance. Laying each set over those before it, with its share of
 * the weights so far, gives exactly the weighted mean.
 */
public final class TransitionDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        List<Composition> children = input.composition().getChildren();
        if (children.size() < 2) {
            throw new InputException(
                    "a transition needs at least two compositions with faces within it, and has " + children.size());
        }
        List<FaceSet> sets = FaceSet.within(input);
        Field field =
                sets.isEmpty() ? input.fieldOf(children.get(0)) : sets.get(0).field();
        List<ScalarField> distances = sets.stream()
                .<ScalarField>map(set -> Faces.distance(input.shape(), set.triangles()))
                .toList();
        for (int i = 1; i < sets.size(); i++) {
            Weight weight = new Weight(
                    distances.get(i), distances.subList(0, i), input.settings().number("power"));
            field = new BlendField(
                    field, sets.get(i).field(), weight, BlendField.ramp(0, BlendField.LOWER, 1, BlendField.UPPER));
        }
        return field;
    }

    /** One set's share of the weights. It runs on past 0 and 1 just outside the faces, and so has no crease there. */
    private record Weight(ScalarField own, List<ScalarField> others, double power) implements ScalarField {
        @Override
        public double valueAt(double x, double y, double z) {
            double distance = own.valueAt(x, y, z);
            double sum = 1;
            for (ScalarField other : others) {
                double ratio = distance / other.valueAt(x, y, z);
                sum += power == 1 ? ratio : Math.copySign(StrictMath.pow(Math.abs(ratio), power), ratio);
            }
            return Double.isNaN(sum) ? 0.5 : Math.max(-1, Math.min(2, 1 / sum));
        }

        /** The weight changes over lengths like the way from these faces to the nearest others. */
        @Override
        public boolean isResolved(Patch patch, double tolerance) {
            Box box = patch.box();
            double nearest = others.stream()
                    .mapToDouble(other -> atCentre(other, box))
                    .min()
                    .orElseThrow();
            return patch.reach() <= (atCentre(own, box) + nearest) / 16;
        }

        private static double atCentre(ScalarField distance, Box box) {
            return Math.abs(distance.valueAt(box.centre(0), box.centre(1), box.centre(2)));
        }
    }
}
