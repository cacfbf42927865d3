package org.ombre.render;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Vector3d;
import org.ombre.core.Work;
import org.ombre.geometry.Mesh;

/** Draws a mesh with normals that are smooth across its curved faces and break at its sharp edges. */
final class Skin {
    private static final double SMOOTH = Math.cos(Math.toRadians(32));
    /** Bounds the cost at the hub of a fan of triangles, which takes the normals of its faces. */
    private static final int MAX_NEIGHBOURS = 64;
    /** An edit of the composition keeps the meshes. */
    private static final Map<Mesh, float[]> NORMALS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Mesh mesh;
    private final float[] normals;
    private final double[] places;
    private final Vector3d right;
    private final Vector3d up;

    Skin(Mesh mesh, Viewport viewport) {
        this.mesh = mesh;
        normals = NORMALS.computeIfAbsent(mesh, Skin::cornerNormals);
        places = TriangleScan.project(mesh, viewport);
        right = viewport.camera().right();
        up = viewport.camera().up();
    }

    /** Takes each sample of the triangles that face the eye. */
    interface Samples {
        void accept(int x, int y, double depth, int triangle, double normalRight, double normalUp);
    }

    /** Each thread takes a band of rows, so no two meet at a sample. */
    void scan(Frame frame, Work work, Samples samples) {
        int bands = work.threads();
        Frame.inParallel(bands, work, () -> band -> {
            TriangleScan scan =
                    new TriangleScan(frame.width, band * frame.height / bands, (band + 1) * frame.height / bands);
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                if (scan.start(places, mesh, triangle)) {
                    scan(scan, triangle, samples);
                }
            }
        });
    }

    private void scan(TriangleScan scan, int triangle, Samples samples) {
        int at = 9 * triangle;
        double firstRight = along(right, at);
        double secondRight = along(right, at + 3) - firstRight;
        double thirdRight = along(right, at + 6) - firstRight;
        double firstUp = along(up, at);
        double secondUp = along(up, at + 3) - firstUp;
        double thirdUp = along(up, at + 6) - firstUp;
        for (int y = scan.top; y < scan.bottom; y++) {
            scan.row(y);
            for (int x = scan.left; x < scan.right; x++) {
                double second = scan.second(x, y);
                double third = scan.third(x, y);
                samples.accept(
                        x,
                        y,
                        scan.depth(second, third),
                        triangle,
                        firstRight + second * secondRight + third * thirdRight,
                        firstUp + second * secondUp + third * thirdUp);
            }
        }
    }

    private double along(Vector3d direction, int at) {
        return 0.9999 * (direction.x * normals[at] + direction.y * normals[at + 1] + direction.z * normals[at + 2]);
    }

    /** At each corner, the mean by area of the triangles around it that lie nearly in its triangle's plane. */
    private static float[] cornerNormals(Mesh mesh) {
        int count = mesh.triangleCount();
        Vector3d[] faces = new Vector3d[count];
        double[] areas = new double[count];
        int[] starts = new int[mesh.vertexCount() + 1];
        Vector3d origin = new Vector3d();
        Vector3d side = new Vector3d();
        for (int triangle = 0; triangle < count; triangle++) {
            mesh.corner(triangle, 0, origin);
            Vector3d face = mesh.corner(triangle, 1, new Vector3d()).sub(origin);
            areas[triangle] =
                    face.cross(mesh.corner(triangle, 2, side).sub(origin)).length();
            faces[triangle] = areas[triangle] > 0 ? face.div(areas[triangle]) : face;
            for (int corner = 0; corner < 3; corner++) {
                starts[mesh.vertex(triangle, corner)]++;
            }
        }
        for (int vertex = 1; vertex < starts.length; vertex++) {
            starts[vertex] += starts[vertex - 1];
        }
        int[] around = new int[3 * count];
        for (int corner = 0; corner < around.length; corner++) {
            around[--starts[mesh.vertex(corner / 3, corner % 3)]] = corner / 3;
        }
        float[] normals = new float[9 * count];
        Vector3d sum = new Vector3d();
        for (int corner = 0; corner < around.length; corner++) {
            Vector3d own = faces[corner / 3];
            int vertex = mesh.vertex(corner / 3, corner % 3);
            sum.zero();
            if (starts[vertex + 1] - starts[vertex] <= MAX_NEIGHBOURS) {
                for (int entry = starts[vertex]; entry < starts[vertex + 1]; entry++) {
                    Vector3d other = faces[around[entry]];
                    sum.fma(other.dot(own) > SMOOTH ? areas[around[entry]] : 0, other);
                }
            }
            Vector3d normal = sum.lengthSquared() > 0 ? sum.normalize() : own;
            normals[3 * corner] = (float) normal.x;
            normals[3 * corner + 1] = (float) normal.y;
            normals[3 * corner + 2] = (float) normal.z;
        }
        return normals;
    }
}
