package org.ombre.representations.tetrahedra.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetModel;

/**
 * The nodal data that a composition or a scalar reads: its body's, or else its own part's.
 *
 * @param file its name, for messages
 * @param mesh in the design's coordinates
 */
record NodalSource(String file, TetMesh mesh, TetModel model) {
    /** Warns if a body's mesh misses the part. */
    static NodalSource of(Shape part, Optional<Shape> body, Consumer<String> warnings) {
        Shape shape = body.orElse(part);
        TetModel model = shape.extra(TetModel.class)
                .orElseThrow(() -> new InputException(
                        shape.origin() + " is not a mesh of solid elements; choose one as the part, or as the body"));
        if (model.arrays().isEmpty()) {
            throw new InputException(shape.origin() + " has no nodal data");
        }
        if (body.isPresent()) {
            MeshCoverage.fault(shape, part).ifPresent(warnings);
        }
        return new NodalSource(shape.origin(), model.mesh().transformed(shape.fromFile()), model);
    }

    Set<String> names() {
        return model.arrays().keySet();
    }

    /**
     * The values at the vertices, and then any at the edges.
     *
     * @throws InputException that lists the arrays, if there is none of this name
     */
    float[] array(String name) {
        List<String> found = names().contains(name)
                ? List.of(name)
                : names().stream()
                        .filter(each -> spelling(each).equals(spelling(name)))
                        .toList();
        if (found.size() != 1) {
            throw new InputException(file
                    + (name.isEmpty()
                            ? " has several nodal arrays; set 'array' to one of "
                            : " has no nodal array '" + name + "'; it has ")
                    + String.join(", ", names()));
        }
        float[] values = model.nodeValues(found.get(0));
        for (int node = 0; node < values.length; node++) {
            if (!Float.isFinite(values[node])) {
                throw new InputException(file + ": the array '" + name + "' has no value at " + place(node));
            }
        }
        return values;
    }

    String place(int node) {
        int edge = node - mesh.vertexCount();
        Vector3d point = mesh.position(edge < 0 ? node : mesh.edgeVertex(edge, 0), new Vector3d());
        return Numbers.point(
                edge < 0 ? point : point.lerp(mesh.position(mesh.edgeVertex(edge, 1), new Vector3d()), 0.5));
    }

    /** Without case, and with one name for the many that solvers give to von Mises stress. */
    private static String spelling(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.replaceAll("[\\s_.-]", "").matches("(s|stress)?(von)?mises(stress)?") ? "mises" : lower;
    }
}
