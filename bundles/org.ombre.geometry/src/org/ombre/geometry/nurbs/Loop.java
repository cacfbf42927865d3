package org.ombre.geometry.nurbs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** A closed profile, seen from above: curves that follow one another. Immutable. */
public final class Loop {
    private final List<Nurbs> curves;
    private final List<Bezier> pieces = new ArrayList<>();

    /** @param curves at least one; what gaps they leave are closed by moving the start of the next */
    public Loop(List<Nurbs> curves) {
        this.curves = List.copyOf(curves);
        curves.forEach(curve -> curve.addPieces(pieces));
        for (int at = 0; at < pieces.size(); at++) {
            pieces.get((at + 1) % pieces.size()).startAtEndOf(pieces.get(at));
        }
    }

    /** As they were given. */
    public List<Nurbs> curves() {
        return curves;
    }

    /** Positive if it runs counter-clockwise. */
    public double area() {
        return pieces.stream().mapToDouble(Bezier::area).sum();
    }

    public Loop reversed() {
        List<Nurbs> backwards = new ArrayList<>();
        curves.forEach(curve -> backwards.add(curve.reversed()));
        Collections.reverse(backwards);
        return new Loop(backwards);
    }

    /** Points on the curves, whose chords stay within a distance of them; empty if they enclose nothing. */
    public LinearRing ring(double tolerance) {
        List<Coordinate> points = new ArrayList<>();
        points.add(new Coordinate(pieces.get(0).x(0), pieces.get(0).y(0)));
        pieces.forEach(piece -> piece.flatten(tolerance, 0, points));
        return new GeometryFactory()
                .createLinearRing(points.size() < 4 ? new Coordinate[0] : points.toArray(Coordinate[]::new));
    }

    List<Bezier> pieces() {
        return pieces;
    }
}
