package org.ombre.ui.representations.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ombre.render.Palette;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;
import org.ombre.tetrahedra.TetSection;

/**
 * A mesh cut by a plane, in the plane's own two coordinates.
 *
 * @param vertices those close enough to the plane to be picked: of each cut edge, the nearer end
 */
record MeshSection(TetField field, int axis, List<Polygon> polygons, BitSet vertices) {
    /** With a colour for each corner. */
    record Polygon(double[] across, double[] up, int[] colors) {}

    static MeshSection of(TetField field, Palette palette, int axis, double position) {
        TetMesh mesh = field.mesh();
        MeshSection section = new MeshSection(field, axis, new ArrayList<>(), new BitSet());
        double[] mix = new double[field.materialCount()];
        TetSection.cut(mesh, axis, position, (element, points, count) -> {
            Polygon polygon = new Polygon(new double[count], new double[count], new int[count]);
            for (int corner = 0; corner < count; corner++) {
                polygon.across()[corner] = points[3 * corner + section.acrossAxis()];
                polygon.up()[corner] = points[3 * corner + section.upAxis()];
                field.fractionsAt(points[3 * corner], points[3 * corner + 1], points[3 * corner + 2], mix);
                polygon.colors()[corner] = palette.color(mix);
            }
            section.polygons.add(polygon);
            for (int edge = 0; edge < 6; edge++) {
                int a = mesh.vertex(element, TetMesh.edgeCorner(edge, 0));
                int b = mesh.vertex(element, TetMesh.edgeCorner(edge, 1));
                double heightA = mesh.coordinate(a, axis) - position;
                double heightB = mesh.coordinate(b, axis) - position;
                if (heightA > 0 != heightB > 0) {
                    section.vertices.set(Math.abs(heightA) <= Math.abs(heightB) ? a : b);
                }
            }
        });
        return section;
    }

    int acrossAxis() {
        return axis == 0 ? 1 : 0;
    }

    int upAxis() {
        return axis == 2 ? 1 : 2;
    }

    double across(int vertex) {
        return field.mesh().coordinate(vertex, acrossAxis());
    }

    double up(int vertex) {
        return field.mesh().coordinate(vertex, upAxis());
    }
}
