package org.ombre.core.field;

import java.util.function.ToDoubleFunction;

/** Presents the two kinds of field to the {@link Lattice}. */
final class LatticeSources {
    private LatticeSources() {}

    record Fractions(Field field) implements Lattice.Source {
        @Override
        public void evaluate(double x, double y, double z, double[] out) {
            field.fractionsAt(x, y, z, out);
        }

        @Override
        public double tolerance(Patch patch) {
            return field.isConstant(patch.box()) ? Double.POSITIVE_INFINITY : Field.TOLERANCE;
        }

        @Override
        public boolean isResolved(Patch patch, double tolerance) {
            return field.isResolved(patch, tolerance);
        }
    }

    record Scalar(ScalarField field, ToDoubleFunction<Interval> allowed) implements Lattice.Source {
        @Override
        public void evaluate(double x, double y, double z, double[] out) {
            out[0] = field.valueAt(x, y, z);
        }

        @Override
        public double tolerance(Patch patch) {
            return allowed.applyAsDouble(field.range(patch));
        }

        @Override
        public boolean isResolved(Patch patch, double tolerance) {
            return field.isResolved(patch, tolerance);
        }
    }
}
