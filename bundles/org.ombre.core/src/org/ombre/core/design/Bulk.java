package org.ombre.core.design;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.core.internal.solids.SolidCache;
import org.ombre.core.shape.Overlaps;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Solid;

/**
 * The space that shapes fill together, with overlaps counted once. Only those whose bounds meet are measured together: as
 * one solid if all are meshes, which is exact, and otherwise along lines.
 *
 * @param moment the volume times its centroid
 */
record Bulk(double volume, Vector3dc moment, int bodyCount) {
    private static final Bulk NONE = new Bulk(0, new Vector3d(), 0);

    static Bulk of(List<Shape> shapes, Work work) {
        Bulk sum = NONE;
        boolean[] isTaken = new boolean[shapes.size()];
        for (int first = 0; first < shapes.size(); first++) {
            if (!isTaken[first]) {
                sum = sum.plus(ofCluster(cluster(shapes, first, isTaken), work));
            }
        }
        return sum;
    }

    Vector3d centroid() {
        return moment.div(volume, new Vector3d());
    }

    /** In the order of the shapes. */
    private static List<Shape> cluster(List<Shape> shapes, int first, boolean[] isTaken) {
        List<Integer> members = new ArrayList<>(List.of(first));
        for (int at = 0; at < members.size(); at++) {
            Shape member = shapes.get(members.get(at));
            for (int other = first + 1; other < shapes.size(); other++) {
                if (!isTaken[other]
                        && member.bounds().intersects(shapes.get(other).bounds())) {
                    isTaken[other] = true;
                    members.add(other);
                }
            }
        }
        return members.stream().sorted().map(shapes::get).toList();
    }

    private static Bulk ofCluster(List<Shape> shapes, Work work) {
        if (shapes.size() > 1 && shapes.stream().allMatch(Shape::isMesh)) {
            Solid solid = SolidCache.union(shapes.stream().map(Shape::solid).toList(), work);
            return of(solid.volume(), solid.centroid(), solid.bodyCount());
        }
        List<Overlaps.Visible> visible = Overlaps.visible(shapes, work);
        Bulk sum = NONE;
        for (int at = 0; at < shapes.size(); at++) {
            Overlaps.Visible own = visible.get(at);
            sum = sum.plus(
                    of(own.volume(), own.centroid(), shapes.get(at).geometry().bodyCount()));
        }
        return sum;
    }

    private static Bulk of(double volume, Vector3dc centroid, int bodyCount) {
        return new Bulk(volume, centroid.mul(volume, new Vector3d()), bodyCount);
    }

    private Bulk plus(Bulk other) {
        return new Bulk(volume + other.volume, moment.add(other.moment, new Vector3d()), bodyCount + other.bodyCount);
    }
}
