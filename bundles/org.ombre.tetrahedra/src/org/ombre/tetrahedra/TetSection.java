package org.ombre.tetrahedra;

/** The polygons in which a plane across an axis cuts a mesh. */
public final class TetSection {
    private TetSection() {}

    /** Takes one polygon. The array is used again for the next. */
    public interface Sink {
        /** @param points x, y and z of three or four corners, in order around the polygon */
        void accept(int element, double[] points, int count);
    }

    /** A vertex on the plane counts as below it. */
    public static void cut(TetMesh mesh, int axis, double position, Sink sink) {
        double[] points = new double[12];
        int[] below = new int[4];
        int[] above = new int[4];
        for (int element = 0; element < mesh.elementCount(); element++) {
            int belowCount = 0;
            int aboveCount = 0;
            for (int corner = 0; corner < 4; corner++) {
                int vertex = mesh.vertex(element, corner);
                if (mesh.coordinate(vertex, axis) > position) {
                    above[aboveCount++] = vertex;
                } else {
                    below[belowCount++] = vertex;
                }
            }
            int count = belowCount * aboveCount;
            for (int point = 0; point < count; point++) {
                // In a quadrilateral, the pairs 00, 01, 11, 10 follow one another.
                int low = below[count == 4 ? point / 2 : point % belowCount];
                int high = above[count == 4 ? (point + 1) / 2 % 2 : point % aboveCount];
                double share = (position - mesh.coordinate(low, axis))
                        / (mesh.coordinate(high, axis) - mesh.coordinate(low, axis));
                for (int each = 0; each < 3; each++) {
                    points[3 * point + each] = mesh.coordinate(low, each)
                            + share * (mesh.coordinate(high, each) - mesh.coordinate(low, each));
                }
            }
            if (count > 0) {
                sink.accept(element, points, count);
            }
        }
    }
}
