package org.ombre.tetrahedra;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;
import org.ombre.core.io.Numbers;
import org.ombre.core.storage.BulkArrays;
import org.ombre.core.storage.StoredField;
import org.ombre.geometry.Mesh;
import org.ombre.model.storage.StorageFactory;
import org.ombre.model.storage.StoredRepresentation;
import org.ombre.model.storage.TetrahedralMesh;

/**
 * Control compositions on a tetrahedral mesh, blended by barycentric Bernstein polynomials. Degree 1 has a control at
 * each vertex, and degree 2 one more on each edge. The polynomials are positive and sum to 1, so valid controls give a
 * valid mix everywhere. Outside, the mesh's boundary values continue.
 */
public final class TetField implements StoredField {
    /** The key of the largest error of a fraction among the {@link #figures}. */
    public static final String COMPOSITION_ERROR = "composition_error";

    private static final int VERSION = 1;

    private final TetMesh mesh;
    private final int channels;
    private final float[] controls;
    private final boolean isQuadratic;
    private final Map<String, Double> errors;

    /**
     * Keeps the array, which must not change afterwards.
     *
     * @param controls the channels of each vertex; for degree 2, then those of each edge
     * @param errors what is known of its accuracy, as {@link #figures}
     */
    public TetField(TetMesh mesh, int channels, float[] controls, Map<String, Double> errors) {
        this.mesh = mesh;
        this.channels = channels;
        this.controls = controls;
        this.errors = new LinkedHashMap<>(errors);
        isQuadratic = controls.length > (long) channels * mesh.vertexCount();
    }

    /** Reads what {@link #write} wrote. */
    public static TetField read(DataInputStream in) throws IOException {
        BulkArrays.requireVersion(in, VERSION);
        int channels = in.readInt();
        TetMesh mesh = new TetMesh(BulkArrays.doubles(in), BulkArrays.ints(in));
        float[] controls = BulkArrays.floats(in);
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            errors.put(in.readUTF(), in.readDouble());
        }
        BulkArrays.require(mesh.elementCount() > 0
                && Arrays.stream(mesh.corners).allMatch(vertex -> vertex >= 0 && vertex < mesh.vertexCount()));
        TetField field = new TetField(mesh, channels, controls, errors);
        BulkArrays.require(
                controls.length == (long) channels * (mesh.vertexCount() + (field.isQuadratic ? mesh.edgeCount() : 0)));
        return field;
    }

    public TetMesh mesh() {
        return mesh;
    }

    public int degree() {
        return isQuadratic ? 2 : 1;
    }

    /** The vertices, and for degree 2 the middles of the edges after them. */
    public int nodeCount() {
        return controls.length / channels;
    }

    public int nodesPerElement() {
        return isQuadratic ? 10 : 4;
    }

    /** An element's node: corners 0 to 3, and for degree 2 edges 4 to 9. */
    public int node(int element, int index) {
        return index < 4 ? mesh.vertex(element, index) : mesh.vertexCount() + mesh.edge(element, index - 4);
    }

    public double nodeCoordinate(int node, int axis) {
        int edge = node - mesh.vertexCount();
        return edge < 0
                ? mesh.coordinate(node, axis)
                : (mesh.coordinate(mesh.edgeVertex(edge, 0), axis) + mesh.coordinate(mesh.edgeVertex(edge, 1), axis))
                        / 2;
    }

    /** The field's value at a node. On an edge that is not the control, which the field only approaches. */
    public double nodeValue(int node, int channel) {
        int edge = node - mesh.vertexCount();
        return edge < 0
                ? control(node, channel)
                : control(node, channel) / 2
                        + (control(mesh.edgeVertex(edge, 0), channel) + control(mesh.edgeVertex(edge, 1), channel)) / 4;
    }

    public double control(int node, int channel) {
        return controls[node * channels + channel];
    }

    /** A channel's mean over an element, which is the mean of its controls. */
    public double mean(int element, int channel) {
        int count = nodesPerElement();
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += control(node(element, index), channel);
        }
        return sum / count;
    }

    /** Fills in the channels at barycentric coordinates of an element. */
    public void blend(int element, double[] weights, double[] out) {
        Arrays.fill(out, 0, channels, 0);
        for (int corner = 0; corner < 4; corner++) {
            add(mesh.vertex(element, corner), isQuadratic ? weights[corner] * weights[corner] : weights[corner], out);
        }
        for (int edge = 0; isQuadratic && edge < 6; edge++) {
            add(
                    node(element, 4 + edge),
                    2 * weights[TetMesh.edgeCorner(edge, 0)] * weights[TetMesh.edgeCorner(edge, 1)],
                    out);
        }
    }

    @Override
    public int materialCount() {
        return channels;
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        double[] weights = new double[4];
        blend(mesh.locator().locate(x, y, z, weights), weights, fractions);
    }

    @Override
    public RowSampler rows(Grid grid) {
        return new TetRows(this, grid, TetRows.CHORD_ERROR, false);
    }

    /**
     * A moved copy. The transform must not mirror.
     *
     * @since 1.2
     */
    public TetField transformed(Matrix4x3dc transform) {
        return new TetField(mesh.transformed(transform), channels, controls, errors);
    }

    @Override
    public TetField turned(Turn turn) {
        return new TetField(
                turn.once(mesh, TetMesh.class, () -> mesh.transformed(turn.matrix())), channels, controls, errors);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(VERSION);
        out.writeInt(channels);
        BulkArrays.write(out, mesh.coordinates);
        BulkArrays.write(out, mesh.corners);
        BulkArrays.write(out, controls);
        out.writeInt(errors.size());
        for (Map.Entry<String, Double> error : errors.entrySet()) {
            out.writeUTF(error.getKey());
            out.writeDouble(error.getValue());
        }
    }

    @Override
    public StoredRepresentation describe() {
        TetrahedralMesh description = StorageFactory.eINSTANCE.createTetrahedralMesh();
        description.setDegree(degree());
        description.setVertexCount(mesh.vertexCount());
        description.setElementCount(mesh.elementCount());
        description.setCompositionError(Numbers.parse(Numbers.rounded(errors.getOrDefault(COMPOSITION_ERROR, 0.0), 3)));
        return description;
    }

    @Override
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("elements", (double) mesh.elementCount());
        figures.put("vertices", (double) mesh.vertexCount());
        figures.put("volume_mm3", mesh.volume());
        figures.putAll(errors);
        return figures;
    }

    @Override
    public void sampleSurface(Consumer<Vector3dc> points) {
        Mesh skin = mesh.boundary(element -> 0);
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            skin.corner(triangle, 0, a).add(skin.corner(triangle, 1, b));
            points.accept(skin.corner(triangle, 2, c).add(a).div(3));
            points.accept(a.div(2));
        }
    }

    private void add(int node, double weight, double[] out) {
        for (int channel = 0; channel < channels; channel++) {
            out[channel] += weight * controls[node * channels + channel];
        }
    }
}
