package org.ombre.importers.mesh.internal;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.field.Field;

/** The fractions of a 3MF composite: one function of an image stack for each material, clamped and divided by their sum. */
record ImageComposite(int materialCount, List<Mapping> mappings) implements Field {
    /** The extension's least sum that makes a mix. */
    private static final double LEAST_SUM = 1e-5;

    /** How a stack is read. */
    record Function(String image, double offset, double scale, boolean isLinear, List<ImageStack.Tiling> tilings) {}

    /** @param toCube from the coordinates of the build to the stack's unit cube */
    record Mapping(int material, ImageStack stack, Function function, Matrix4x3dc toCube) {}

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        Arrays.fill(fractions, 0, materialCount, 0);
        Vector3d point = new Vector3d();
        double sum = 0;
        for (Mapping mapping : mappings) {
            Function function = mapping.function();
            mapping.toCube().transformPosition(point.set(x, y, z));
            double value = function.offset()
                    + function.scale() * mapping.stack().sample(point, function.isLinear(), function.tilings());
            double share = value > 0 ? Math.min(1, value) : 0;
            fractions[mapping.material()] += share;
            sum += share;
        }
        if (sum < LEAST_SUM) {
            fractions[mappings.get(0).material()] += 1 - sum;
            return;
        }
        for (int material = 0; material < materialCount; material++) {
            fractions[material] /= sum;
        }
    }
}
