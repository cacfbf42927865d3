package org.ombre.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/** The face that a cut leaves on a part: its outline, and a coarse grid of its colours that fills as it is looked at. */
final class Cap {
    private static final int CELLS = 128;

    private final Cut cut;
    private final Field field;
    private final Palette palette;
    private final Box bounds;
    private final int across;
    private final int along;
    private final double pitch;
    /** Threads may sample a node twice, with the same result. -1 until then. */
    private final int[] tints = new int[(CELLS + 2) * (CELLS + 2)];
    /** Pairs of points; all loops run the same way around the solid. */
    private final List<Vector3d> ends = new ArrayList<>();

    Cap(GradedPart part, Cut cut, Palette palette) {
        this.cut = cut;
        this.palette = palette;
        field = part.field();
        bounds = part.shape().bounds();
        across = (cut.axis() + 1) % 3;
        along = (cut.axis() + 2) % 3;
        pitch = Math.max(bounds.size(across), bounds.size(along)) / CELLS;
        Arrays.fill(tints, -1);
        Mesh mesh = part.shape().solid().shells();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int above = 0;
            for (int corner = 0; corner < 3; corner++) {
                above |= mesh.coordinate(mesh.vertex(triangle, corner), cut.axis()) > cut.position() ? 1 << corner : 0;
            }
            if (above != 0 && above != 7) {
                addSegment(mesh, triangle, above);
            }
        }
    }

    /** Fills the outline by its winding number, over whatever the frame holds: all that stays lies behind the plane. */
    void draw(Frame frame, Clip clip, int owner) {
        int stride = frame.width + 1;
        byte[] steps = new byte[stride * frame.height];
        BitSet rows = new BitSet();
        Vector3d from = new Vector3d();
        Vector3d to = new Vector3d();
        for (int end = 0; end < ends.size(); end += 2) {
            frame.viewport.toPicture(from.set(ends.get(end)));
            frame.viewport.toPicture(to.set(ends.get(end + 1)));
            int last = Math.min(frame.height, TriangleScan.firstSample(Math.max(from.y, to.y)));
            for (int y = Math.max(0, TriangleScan.firstSample(Math.min(from.y, to.y))); y < last; y++) {
                int x = TriangleScan.firstSample(from.x + (y + 0.5 - from.y) / (to.y - from.y) * (to.x - from.x));
                steps[y * stride + Math.max(0, Math.min(frame.width, x))] += from.y < to.y ? 1 : -1;
                rows.set(y);
            }
        }
        int normal = Frame.normalAlong(frame.viewport.camera(), cut.axis());
        rows.stream().forEach(y -> {
            for (int x = 0, winding = 0; x < frame.width; x++) {
                winding += steps[y * stride + x];
                if (winding != 0) {
                    frame.set(y * frame.width + x, clip.planeDepth(x + 0.5, y + 0.5), owner, Frame.CAP, normal);
                }
            }
        });
    }

    int draftTint(Vector3d point, double[] fractions) {
        double u = Math.max(0, Math.min(CELLS, (point.get(across) - bounds.min(across)) / pitch));
        double v = Math.max(0, Math.min(CELLS, (point.get(along) - bounds.min(along)) / pitch));
        int column = (int) u;
        int row = (int) v;
        int first = node(column, row, fractions);
        int lower = Rgb.blend(first, node(column + 1, row, fractions), u - column);
        int upper = Rgb.blend(node(column, row + 1, fractions), node(column + 1, row + 1, fractions), u - column);
        return first & 0xff000000 | Rgb.blend(lower, upper, v - row);
    }

    private int node(int column, int row, double[] fractions) {
        int at = row * (CELLS + 2) + column;
        if (tints[at] == -1) {
            Vector3d point = new Vector3d(cut.position())
                    .setComponent(across, bounds.min(across) + column * pitch)
                    .setComponent(along, bounds.min(along) + row * pitch);
            field.fractionsAt(point.x, point.y, point.z, fractions);
            tints[at] = palette.tint(fractions);
        }
        return tints[at];
    }

    /** From the edge that goes down through the plane to the edge that comes up. */
    private void addSegment(Mesh mesh, int triangle, int above) {
        for (int leaving = 1; leaving >= 0; leaving--) {
            for (int corner = 0; corner < 3; corner++) {
                int next = (corner + 1) % 3;
                if ((above >> corner & 1) == leaving && (above >> next & 1) != leaving) {
                    Vector3d low = mesh.corner(triangle, leaving == 1 ? next : corner, new Vector3d());
                    Vector3d high = mesh.corner(triangle, leaving == 1 ? corner : next, new Vector3d());
                    double start = low.get(cut.axis());
                    ends.add(low.lerp(high, (cut.position() - start) / (high.get(cut.axis()) - start)));
                }
            }
        }
    }
}
