package org.ombre.representations.tetrahedra.internal;

import java.nio.file.Path;
import java.util.Map;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.model.Part;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetModel;

/**
 * The nodal data that a composition reads: its body's, or else its own part's.
 *
 * @param mesh in the design's coordinates
 */
record NodalSource(Path file, TetMesh mesh, Map<String, float[]> arrays) {
    static NodalSource of(DesignerInput input) {
        Part body = input.composition().getBody();
        Shape shape = body == null ? input.shape() : input.shapeOf(body);
        TetModel model = shape.extra(TetModel.class)
                .orElseThrow(() -> new InputException(shape.file()
                        + " is not a tetrahedral mesh; choose one as the part, or as the composition's body"));
        if (model.arrays().isEmpty()) {
            throw new InputException(shape.file() + " has no nodal data");
        }
        return new NodalSource(shape.file(), model.mesh().transformed(shape.fromFile()), model.arrays());
    }

    /** @throws InputException that lists the arrays, if there is none of this name */
    float[] array(String name) {
        if (!arrays.containsKey(name)) {
            throw new InputException(file
                    + (name.isEmpty()
                            ? " has several nodal arrays; set 'array' to one of "
                            : " has no nodal array '" + name + "'; it has ")
                    + String.join(", ", arrays.keySet()));
        }
        float[] values = arrays.get(name);
        for (int vertex = 0; vertex < values.length; vertex++) {
            if (!Float.isFinite(values[vertex])) {
                throw new InputException(file + ": the array '" + name + "' has no value at " + place(vertex));
            }
        }
        return values;
    }

    String place(int vertex) {
        return Numbers.point(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
    }
}
