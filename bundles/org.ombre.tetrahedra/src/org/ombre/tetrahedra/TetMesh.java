package org.ombre.tetrahedra;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.ombre.core.Lazy;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;

/**
 * Immutable tetrahedra over shared vertices. With corners a, b, c, d, ((b − a) × (c − a)) · (d − a) is positive. Face f
 * lies opposite corner f. Edges are in the order ab, bc, ca, ad, bd, cd, as in VTK and Abaqus.
 */
public final class TetMesh {
    /** The neighbour across a face of the boundary. */
    public static final int NONE = -1;

    private static final int[] EDGE_CORNERS = {0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3};
    private static final int[] FACE_CORNERS = {1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1};

    final double[] coordinates;
    final int[] corners;

    private final Lazy<int[]> neighbours = new Lazy<>(() -> Adjacency.neighbours(this));
    private final Lazy<Adjacency.Edges> edges = new Lazy<>(() -> Adjacency.edges(this));
    private final Lazy<TetLocator> locator = new Lazy<>(() -> new TetLocator(this));

    /**
     * Keeps the arrays, which must not change afterwards.
     *
     * @param coordinates x, y and z of each vertex
     * @param corners four vertices for each element
     */
    public TetMesh(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
    }

    /** The corner at end 0 or 1 of edge 0 to 5. */
    public static int edgeCorner(int edge, int end) {
        return EDGE_CORNERS[2 * edge + end];
    }

    /** Corner 0, 1 or 2 of a face, counter-clockwise from outside. */
    public static int faceCorner(int face, int corner) {
        return FACE_CORNERS[3 * face + corner];
    }

    /** The volume between four vertices of a coordinate array; negative if they are inverted. */
    public static double volume(double[] xyz, int a, int b, int c, int d) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        return ((uy * vz - uz * vy) * (xyz[3 * d] - xyz[3 * a])
                        + (uz * vx - ux * vz) * (xyz[3 * d + 1] - xyz[3 * a + 1])
                        + (ux * vy - uy * vx) * (xyz[3 * d + 2] - xyz[3 * a + 2]))
                / 6;
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int elementCount() {
        return corners.length / 4;
    }

    public double coordinate(int vertex, int axis) {
        return coordinates[3 * vertex + axis];
    }

    /** Stores a vertex's position in {@code result} and returns it. */
    public Vector3d position(int vertex, Vector3d result) {
        return result.set(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    public int vertex(int element, int corner) {
        return corners[4 * element + corner];
    }

    public double volume(int element) {
        return volume(coordinates, vertex(element, 0), vertex(element, 1), vertex(element, 2), vertex(element, 3));
    }

    public double volume() {
        return IntStream.range(0, elementCount()).mapToDouble(this::volume).sum();
    }

    /** The box around all vertices. */
    public Box bounds() {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int at = 0; at < coordinates.length; at++) {
            low[at % 3] = Math.min(low[at % 3], coordinates[at]);
            high[at % 3] = Math.max(high[at % 3], coordinates[at]);
        }
        return new Box(low[0], low[1], low[2], high[0], high[1], high[2]);
    }

    /** The element across a face, or {@link #NONE}. */
    public int neighbour(int element, int face) {
        return neighbours.get()[4 * element + face];
    }

    public int edgeCount() {
        return edges.get().ends().size();
    }

    /** The mesh's number for edge 0 to 5 of an element. */
    public int edge(int element, int edge) {
        return edges.get().ofElements()[6 * element + edge];
    }

    /** The vertex at end 0 or 1 of one of the mesh's edges. */
    public int edgeVertex(int edge, int end) {
        return LongIndex.end(edges.get().ends().key(edge), end);
    }

    public TetLocator locator() {
        return locator.get();
    }

    /** The faces that bound each group of elements, facing out, with the group as their body. Vertices keep their numbers. */
    public Mesh boundary(IntUnaryOperator groupOfElement) {
        MeshBuilder mesh = new MeshBuilder();
        for (int at = 0; at < coordinates.length; at += 3) {
            mesh.addVertex(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
        }
        for (int element = 0; element < elementCount(); element++) {
            int group = groupOfElement.applyAsInt(element);
            for (int face = 0; face < 4; face++) {
                int other = neighbour(element, face);
                if (other == NONE || groupOfElement.applyAsInt(other) != group) {
                    mesh.addTriangle(
                            vertex(element, faceCorner(face, 0)),
                            vertex(element, faceCorner(face, 1)),
                            vertex(element, faceCorner(face, 2)),
                            group,
                            Mesh.NO_FACE);
                }
            }
        }
        return mesh.build();
    }

    /** A moved copy. The transform must not mirror. */
    public TetMesh transformed(Matrix4x3dc transform) {
        if (transform.equals(new Matrix4x3d(), 0)) {
            return this;
        }
        double[] moved = new double[coordinates.length];
        Vector3d point = new Vector3d();
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            transform.transformPosition(position(vertex, point));
            for (int axis = 0; axis < 3; axis++) {
                moved[3 * vertex + axis] = point.get(axis);
            }
        }
        return new TetMesh(moved, corners);
    }

    /**
     * Whether it is the other mesh, or a {@linkplain #transformed moved} copy of it.
     *
     * @since 1.2
     */
    public boolean hasElementsOf(TetMesh other) {
        return corners == other.corners;
    }

    /** The elements that pass a test, and only the vertices that they use, both in their present order. */
    public TetMesh filtered(IntPredicate keep) {
        int[] kept = IntStream.range(0, elementCount()).filter(keep).toArray();
        int[] numbers = new int[vertexCount()];
        int[] keptCorners = new int[4 * kept.length];
        Arrays.setAll(keptCorners, at -> vertex(kept[at / 4], at % 4));
        Arrays.stream(keptCorners).forEach(vertex -> numbers[vertex] = 1);
        int[] used = IntStream.range(0, numbers.length)
                .filter(vertex -> numbers[vertex] == 1)
                .toArray();
        for (int number = 0; number < used.length; number++) {
            numbers[used[number]] = number;
        }
        Arrays.setAll(keptCorners, at -> numbers[keptCorners[at]]);
        double[] keptCoordinates = new double[3 * used.length];
        Arrays.setAll(keptCoordinates, at -> coordinate(used[at / 3], at % 3));
        return new TetMesh(keptCoordinates, keptCorners);
    }
}
