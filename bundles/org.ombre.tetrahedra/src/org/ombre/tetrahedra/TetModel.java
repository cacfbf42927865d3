package org.ombre.tetrahedra;

import java.util.Map;

/**
 * What a file of tetrahedra holds, in its own coordinates: an extra of the imported shape.
 *
 * @param bodies for each element, the body of the shape that it belongs to
 * @param arrays nodal data by name, in the file's order, with one value for each vertex; to be read, not changed
 */
public record TetModel(TetMesh mesh, int[] bodies, Map<String, float[]> arrays) {}
