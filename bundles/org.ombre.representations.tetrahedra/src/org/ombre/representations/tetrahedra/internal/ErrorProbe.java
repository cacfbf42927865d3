package org.ombre.representations.tetrahedra.internal;

import java.util.Arrays;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.core.field.Field;
import org.ombre.tetrahedra.LongIndex;
import org.ombre.tetrahedra.TetMesh;

/**
 * Estimates how far a field's interpolant on a growing mesh is from the field, and keeps the controls.
 *
 * <p>A depth has creases, as on the medial axis, and the error across a crease peaks on an edge. So each edge is probed
 * at its middle and, if that shows much, at its quarters, from which the peak of the tent follows. Centres of elements
 * and faces are probed too, for the axes of bosses and other features that pass between the edges.
 */
final class ErrorProbe {
    private static final double[][] INNER_POINTS = {
        {0.25, 0.25, 0.25, 0.25},
        {0, 1.0 / 3, 1.0 / 3, 1.0 / 3},
        {1.0 / 3, 0, 1.0 / 3, 1.0 / 3},
        {1.0 / 3, 1.0 / 3, 0, 1.0 / 3},
        {1.0 / 3, 1.0 / 3, 1.0 / 3, 0}
    };
    /** A probe that shows less than this share of the tolerance needs no second look. */
    private static final double SUSPICIOUS = 0.45;
    /** By how much a peak between probes may exceed them, for degrees 1 and 2. */
    private static final double[] MARGINS = {1.2, 1.4};

    private final GrowingMesh mesh;
    private final Field field;
    private final int channels;
    private final boolean isQuadratic;
    private final double tolerance;
    private final double margin;
    private final LongIndex edges = new LongIndex();
    private float[] vertexControls = new float[0];
    private float[] edgeControls = new float[0];
    private float[] edgeErrors = new float[0];
    private float[] elementErrors = new float[0];

    ErrorProbe(GrowingMesh mesh, Field field, MeshOptions options) {
        this.mesh = mesh;
        this.field = field;
        channels = field.materialCount();
        isQuadratic = options.degree() == 2;
        tolerance = options.tolerance();
        margin = MARGINS[options.degree() - 1];
    }

    /** Probes the elements that have changed, and marks them as unchanged. */
    void update(Work work) {
        int knownVertices = vertexControls.length / channels;
        vertexControls = Arrays.copyOf(vertexControls, channels * mesh.vertexCount());
        Batches.run(knownVertices, mesh.vertexCount(), work, () -> new Worker()::probeVertex);
        int[] elements = mesh.changed().stream().toArray();
        int knownEdges = edges.size();
        for (int element : elements) {
            for (int edge = 0; edge < 6; edge++) {
                edges.add(mesh.edge(element, edge));
            }
        }
        edgeErrors = Arrays.copyOf(edgeErrors, edges.size());
        edgeControls = Arrays.copyOf(edgeControls, isQuadratic ? channels * edges.size() : 0);
        Batches.run(knownEdges, edges.size(), work, () -> new Worker()::probeEdge);
        elementErrors = Arrays.copyOf(elementErrors, mesh.elementCount());
        Batches.run(0, elements.length, work, () -> {
            Worker worker = new Worker();
            return at -> worker.probeElement(elements[at]);
        });
        mesh.changed().clear();
    }

    double error(int element) {
        return elementErrors[element];
    }

    /** Takes note of an error that the probes missed. */
    void raise(int element, double error) {
        elementErrors[element] = (float) Math.max(elementErrors[element], error);
    }

    /** For a snapshot of the mesh, as {@link TetField} takes them. */
    float[] controls(TetMesh snapshot) {
        int edgeCount = isQuadratic ? snapshot.edgeCount() : 0;
        float[] controls = Arrays.copyOf(vertexControls, vertexControls.length + channels * edgeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            int known = edges.find(LongIndex.pair(snapshot.edgeVertex(edge, 0), snapshot.edgeVertex(edge, 1)));
            System.arraycopy(
                    edgeControls, channels * known, controls, vertexControls.length + channels * edge, channels);
        }
        return controls;
    }

    /** One thread's buffers. */
    private final class Worker {
        private final double[] exact = new double[channels];
        private final int[] ownEdges = new int[6];
        private final Vector3d point = new Vector3d();
        private final Vector3d end = new Vector3d();

        void probeVertex(int vertex) {
            evaluate(mesh.position(vertex, point));
            for (int channel = 0; channel < channels; channel++) {
                vertexControls[channels * vertex + channel] = (float) exact[channel];
            }
        }

        void probeEdge(int edge) {
            evaluateAlong(edge, 0.5);
            if (isQuadratic) {
                fitControl(edge);
            }
            double middle = errorAlong(edge, 0.5);
            double error = middle;
            if (isQuadratic || middle > SUSPICIOUS * tolerance && middle <= tolerance) {
                evaluateAlong(edge, 0.25);
                double quarter = errorAlong(edge, 0.25);
                evaluateAlong(edge, 0.75);
                quarter = Math.max(quarter, errorAlong(edge, 0.75));
                double peak = isQuadratic
                        ? margin * quarter
                        : Math.max(margin * quarter, 4 * quarter * middle / (2 * quarter + middle));
                error = Math.max(middle, peak);
            }
            edgeErrors[edge] = (float) error;
        }

        void probeElement(int element) {
            double error = 0;
            for (int edge = 0; edge < 6; edge++) {
                ownEdges[edge] = edges.find(mesh.edge(element, edge));
                error = Math.max(error, edgeErrors[ownEdges[edge]]);
            }
            double inner = 0;
            for (int at = 0;
                    at < INNER_POINTS.length
                            && error <= tolerance
                            && (at == 0 || (isQuadratic ? error : inner) > SUSPICIOUS * tolerance);
                    at++) {
                inner = Math.max(inner, errorAt(element, INNER_POINTS[at]));
                error = Math.max(error, margin * inner);
            }
            elementErrors[element] = (float) error;
        }

        /** The control that makes the curve pass through the middle's value, or the nearest that is a valid mix. */
        private void fitControl(int edge) {
            double sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                double control = Math.max(
                        0, 2 * exact[channel] - (endControl(edge, 0, channel) + endControl(edge, 1, channel)) / 2);
                edgeControls[channels * edge + channel] = (float) control;
                sum += control;
            }
            for (int channel = 0; channel < channels; channel++) {
                edgeControls[channels * edge + channel] /= (float) sum;
            }
        }

        private double errorAlong(int edge, double share) {
            double error = 0;
            for (int channel = 0; channel < channels; channel++) {
                double from = endControl(edge, 0, channel);
                double to = endControl(edge, 1, channel);
                double value = from + share * (to - from) + 2 * share * (1 - share) * bulge(edge, channel);
                error = Math.max(error, Math.abs(value - exact[channel]));
            }
            return error;
        }

        private double errorAt(int element, double[] weights) {
            evaluate(mesh.point(element, weights, point));
            double error = 0;
            for (int channel = 0; channel < channels; channel++) {
                double value = 0;
                for (int corner = 0; corner < 4; corner++) {
                    value += weights[corner] * vertexControls[channels * mesh.vertex(element, corner) + channel];
                }
                for (int edge = 0; isQuadratic && edge < 6; edge++) {
                    value += 2
                            * weights[TetMesh.edgeCorner(edge, 0)]
                            * weights[TetMesh.edgeCorner(edge, 1)]
                            * bulge(ownEdges[edge], channel);
                }
                error = Math.max(error, Math.abs(value - exact[channel]));
            }
            return error;
        }

        /** How far an edge's control is from the one that would make it linear. */
        private double bulge(int edge, int channel) {
            return isQuadratic
                    ? edgeControls[channels * edge + channel]
                            - (endControl(edge, 0, channel) + endControl(edge, 1, channel)) / 2
                    : 0;
        }

        private double endControl(int edge, int which, int channel) {
            return vertexControls[channels * LongIndex.end(edges.key(edge), which) + channel];
        }

        private void evaluateAlong(int edge, double share) {
            long key = edges.key(edge);
            evaluate(
                    mesh.position(LongIndex.end(key, 0), point).lerp(mesh.position(LongIndex.end(key, 1), end), share));
        }

        private void evaluate(Vector3d at) {
            field.fractionsAt(at.x, at.y, at.z, exact);
        }
    }
}
