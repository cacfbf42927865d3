package org.ombre.tetrahedra;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a file of finite elements holds, as tetrahedra in its own coordinates: an extra of the imported shape.
 *
 * @param bodies for each element, the body of the shape that it belongs to
 * @param arrays nodal data by name, in the file's order, with one value for each vertex; to be read, not changed
 * @param edgeArrays for the arrays that do not vary linearly within a tetrahedron, the value at the middle of each edge;
 *     since 1.2
 */
public record TetModel(
        TetMesh mesh, int[] bodies, Map<String, float[]> arrays, Map<String, Supplier<float[]>> edgeArrays) {
    public TetModel(TetMesh mesh, int[] bodies, Map<String, float[]> arrays) {
        this(mesh, bodies, arrays, Map.of());
    }

    /**
     * One of the {@link #arrays} in the form that {@link NodalFields} takes: at the vertices, and then at the edges if it
     * has values there.
     *
     * @since 1.2
     */
    public float[] nodeValues(String name) {
        float[] atVertices = arrays.get(name);
        float[] atEdges = edgeArrays.containsKey(name) ? edgeArrays.get(name).get() : new float[0];
        float[] values = Arrays.copyOf(atVertices, atVertices.length + atEdges.length);
        System.arraycopy(atEdges, 0, values, atVertices.length, atEdges.length);
        return values;
    }
}
