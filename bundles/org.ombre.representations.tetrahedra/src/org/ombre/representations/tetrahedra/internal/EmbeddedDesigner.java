package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.EmbeddedComposition;
import org.ombre.core.field.Field;
import org.ombre.core.shape.Shape;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;

/** The composition that the part's file holds. */
public final class EmbeddedDesigner implements Designer {
    @Override
    public Field design(DesignerInput input) {
        Shape shape = input.shape();
        EmbeddedComposition embedded = shape.extra(EmbeddedComposition.class)
                .orElseThrow(() -> new InputException(shape.origin() + " holds no composition"));
        int[] targets = EmbeddedComposition.placesAmong(
                embedded.materials(),
                input.materials().stream().map(BaseMaterial::name).toList());
        int count = input.materials().size();
        boolean isInOrder = Arrays.equals(targets, IntStream.range(0, count).toArray());
        if (embedded.field() instanceof TetField onMesh) {
            return rearranged(onMesh, onMesh.mesh().transformed(shape.fromFile()), targets, count);
        }
        if (isInOrder && shape.fromFile().equals(new Matrix4x3d(), 0)) {
            return embedded.field();
        }
        return new Placed(embedded.field(), shape.fromFile().invert(new Matrix4x3d()), targets, count);
    }

    private static TetField rearranged(TetField field, TetMesh mesh, int[] targets, int count) {
        float[] controls = new float[count * field.nodeCount()];
        for (int node = 0; node < field.nodeCount(); node++) {
            for (int channel = 0; channel < targets.length; channel++) {
                controls[count * node + targets[channel]] += (float) field.control(node, channel);
            }
        }
        return new TetField(mesh, count, controls, Map.of());
    }

    private record Placed(Field stored, Matrix4x3dc toFile, int[] targets, int materialCount) implements Field {
        @Override
        public void fractionsAt(double x, double y, double z, double[] fractions) {
            Vector3d point = toFile.transformPosition(new Vector3d(x, y, z));
            double[] own = new double[targets.length];
            stored.fractionsAt(point.x, point.y, point.z, own);
            Arrays.fill(fractions, 0, materialCount, 0);
            for (int channel = 0; channel < own.length; channel++) {
                fractions[targets[channel]] += own[channel];
            }
        }
    }
}
