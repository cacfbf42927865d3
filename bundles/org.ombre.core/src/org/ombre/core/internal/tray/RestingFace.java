package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.ombre.core.Work;
import org.ombre.core.design.Poses;
import org.ombre.core.internal.tray.ConvexHull.Triangle;
import org.ombre.geometry.Box;
import org.ombre.geometry.Mesh;

/**
 * Finds the turn that lays solids flat.
 *
 * <p>Method: the candidates are the flat faces of the convex hull on which the solids would not tip over. Of those, the one
 * with the most real surface on the bed wins, so an angle bracket lies on a leg and not across its two tips. The hull's own
 * area counts a little, which decides for parts that are curved all over. Among equals, the least turn wins.
 */
final class RestingFace {
    /** How far from a plane a point may be and still lie in it, as a share of the diagonal. */
    private static final double FLATNESS = 1e-4;

    private static final double PARALLEL = Math.cos(Math.toRadians(0.5));
    private static final double HULL_WEIGHT = 0.05;
    private static final double EQUAL = 0.99;
    private static final int MOST_CANDIDATES = 64;

    /** A normal this near an axis is along it, but for the rounding of the file's numbers. */
    private static final double ON_AXIS = 1e-6;

    private final List<Mesh> skins;
    private final Vector3dc centroid;
    private final ConvexHull hull;
    private final double tolerance;

    /** @param normal a unit vector, outward */
    private record Face(Vector3dc normal, Vector3dc point, double area, boolean isStable) {
        double height(Vector3dc other) {
            return normal.dot(other) - normal.dot(point);
        }
    }

    private RestingFace(List<Mesh> skins, Vector3dc centroid, Work work) {
        this.skins = skins;
        this.centroid = centroid;
        List<Vector3dc> points = new ArrayList<>();
        for (Mesh skin : skins) {
            // A mesh may hold vertices that none of its triangles uses.
            boolean[] isTaken = new boolean[skin.vertexCount()];
            for (int at = 0; at < 3 * skin.triangleCount(); at++) {
                if (!isTaken[skin.vertex(at / 3, at % 3)]) {
                    isTaken[skin.vertex(at / 3, at % 3)] = true;
                    points.add(skin.corner(at / 3, at % 3, new Vector3d()));
                }
            }
        }
        hull = new ConvexHull(points, work);
        tolerance = FLATNESS
                * skins.stream().map(Mesh::bounds).reduce(Box.EMPTY, Box::union).diagonal();
    }

    /** About the origin. A solid that was askew is also squared to the bed's edges. */
    static Matrix4x3d turn(List<Mesh> skins, Vector3dc centroid, Work work) {
        RestingFace search = new RestingFace(skins, centroid, work);
        Vector3d down = new Vector3d(search.best().normal());
        if (down.distance(down.round(new Vector3d())) < ON_AXIS) {
            return downward(down.round());
        }
        Matrix4x3d turn = downward(down);
        return Poses.turn(0, 0, search.squaring(turn)).mul(turn);
    }

    private Face best() {
        List<Face> faces = faces();
        // The face nearest to the centroid is always stable, should rounding hide that.
        Face nearest = faces.stream()
                .max(Comparator.comparingDouble(face -> face.height(centroid)))
                .orElseThrow();
        List<Face> candidates = faces.stream()
                .filter(face -> face.isStable || face == nearest)
                .sorted(Comparator.comparingDouble(face -> -face.area))
                .limit(MOST_CANDIDATES)
                .map(this::weighed)
                .toList();
        double most = candidates.stream().mapToDouble(Face::area).max().orElseThrow();
        return candidates.stream()
                .filter(face -> face.area >= EQUAL * most)
                .min(Comparator.comparingDouble(face -> face.normal.z()))
                .orElseThrow();
    }

    /** Each grows from the largest triangle that is left, whose plane is the best known. */
    private List<Face> faces() {
        List<Triangle> triangles = new ArrayList<>(hull.triangles());
        triangles.sort(Comparator.comparingDouble(triangle -> -across(triangle).lengthSquared()));
        Set<Triangle> taken = new HashSet<>();
        List<Face> faces = new ArrayList<>();
        for (Triangle seed : triangles) {
            if (across(seed).length() > tolerance * tolerance && taken.add(seed)) {
                faces.add(faceFrom(seed, taken));
            }
        }
        return faces;
    }

    private Face faceFrom(Triangle seed, Set<Triangle> taken) {
        Face plane = new Face(across(seed).normalize(), seed.corner(0), 0, false);
        List<Triangle> members = new ArrayList<>(List.of(seed));
        double area = 0;
        boolean isStable = false;
        for (int index = 0; index < members.size(); index++) {
            Triangle member = members.get(index);
            area += across(member).length() / 2;
            isStable |= isOver(member, plane.normal);
            for (int corner = 0; corner < 3; corner++) {
                Triangle next = hull.neighbour(member, corner);
                if (liesIn(plane, next.corner(0), next.corner(1), next.corner(2)) && taken.add(next)) {
                    members.add(next);
                }
            }
        }
        return new Face(plane.normal, plane.point, area, isStable);
    }

    /** With its score as its area, and with the normal of the largest real triangle in it. */
    private Face weighed(Face face) {
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        Vector3d largest = new Vector3d();
        double contact = 0;
        for (Mesh skin : skins) {
            for (int at = 0; at < skin.triangleCount(); at++) {
                if (liesIn(face, skin.corner(at, 0, a), skin.corner(at, 1, b), skin.corner(at, 2, c))) {
                    Vector3d across = b.sub(a).cross(c.sub(a));
                    if (across.dot(face.normal) > PARALLEL * across.length()) {
                        contact += across.length() / 2;
                        largest.set(across.length() > largest.length() ? across : largest);
                    }
                }
            }
        }
        return new Face(
                contact > 0 ? largest.normalize() : face.normal, face.point, contact + HULL_WEIGHT * face.area, true);
    }

    private boolean liesIn(Face plane, Vector3dc a, Vector3dc b, Vector3dc c) {
        return plane.height(a) > -tolerance && plane.height(b) > -tolerance && plane.height(c) > -tolerance;
    }

    /** Whether the centroid is over a triangle that lies on the bed. */
    private boolean isOver(Triangle triangle, Vector3dc normal) {
        for (int corner = 0; corner < 3; corner++) {
            Vector3d edge = triangle.corner(corner + 1).sub(triangle.corner(corner), new Vector3d());
            if (edge.cross(centroid.sub(triangle.corner(corner), new Vector3d()))
                            .dot(normal)
                    < -tolerance * tolerance) {
                return false;
            }
        }
        return across(triangle).length() > tolerance * tolerance;
    }

    /** The least turn about z, in degrees, that then gives it the smallest footprint. */
    private double squaring(Matrix4x3d turn) {
        Coordinate[] shadow = hull.triangles().stream()
                .flatMap(triangle -> List.of(triangle.corner(0), triangle.corner(1), triangle.corner(2)).stream())
                .distinct()
                .map(corner -> turn.transformPosition(corner, new Vector3d()))
                .map(corner -> new Coordinate(corner.x, corner.y))
                .toArray(Coordinate[]::new);
        Geometry outline = new GeometryFactory().createMultiPointFromCoords(shadow);
        Geometry rectangle = MinimumAreaRectangle.getMinimumRectangle(outline);
        Coordinate[] corners = rectangle.getCoordinates();
        return -Math.IEEEremainder(
                Math.toDegrees(Math.atan2(corners[1].y - corners[0].y, corners[1].x - corners[0].x)), 90);
    }

    /** The least turn that points a unit vector down. */
    private static Matrix4x3d downward(Vector3dc normal) {
        double level = Math.hypot(normal.x(), normal.y());
        double heading = level == 0 ? 90 : Math.toDegrees(Math.atan2(normal.y(), normal.x()));
        return Poses.turn(0, Math.toDegrees(Math.atan2(level, -normal.z())), heading)
                .mul(Poses.turn(0, 0, -heading));
    }

    /** Outward, and twice as long as the triangle's area. */
    private static Vector3d across(Triangle triangle) {
        return triangle.corner(1)
                .sub(triangle.corner(0), new Vector3d())
                .cross(triangle.corner(2).sub(triangle.corner(0), new Vector3d()));
    }
}
