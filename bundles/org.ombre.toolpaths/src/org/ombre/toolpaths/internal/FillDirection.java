package org.ombre.toolpaths.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Polygon;
import org.ombre.toolpaths.ContourDistance;

/** Chooses the fill of an island along which the mix changes least, from the field's slope at a few dozen points. */
public final class FillDirection {
    private static final int PROBES = 24;

    /** Up to this many beads thick on average, an island is a wall, which only beads along it fill well. */
    private static final double WALL = 6;

    private final ContourDistance border;
    private final PlaneField field;
    private final double step;
    private double xx;
    private double xy;
    private double yy;
    private double alongBorder;

    private FillDirection(ContourDistance border, PlaneField field, double step) {
        this.border = border;
        this.field = field;
        this.step = step;
    }

    /**
     * @param otherwise the angle where the mix does not change
     * @return the angle of straight beads, or empty for concentric ones
     */
    public static OptionalDouble best(
            Polygon area,
            List<double[]> rings,
            ContourDistance border,
            PlaneField field,
            double width,
            double otherwise) {
        if (2 * area.getArea() / area.getLength() < WALL * width) {
            return OptionalDouble.empty();
        }
        FillDirection slopes = new FillDirection(border, field, width / 2);
        double spacing = Math.sqrt(area.getArea() / PROBES);
        StraightBeads.of(rings, 1, spacing, 0, line -> {
            Bead.Knot from = line.knots().get(0);
            Bead.Knot to = line.knots().get(1);
            int count = 1 + (int) (from.distance(to) / spacing);
            // Uneven, or the probes of a wall would all fall on its ridge.
            double phase = 0.15 + line.lane() * 0.618 % 0.7;
            for (int probe = 0; probe < count; probe++) {
                slopes.probe(from.towards(to, (probe + phase) / count));
            }
        });
        return slopes.choose(otherwise);
    }

    private void probe(Bead.Knot at) {
        double[] near = new double[3];
        double depth = border.nearest(at.x(), at.y(), near);
        double[] here = field.at(at.x(), at.y());
        double[] right = field.at(at.x() + step, at.y());
        double[] above = field.at(at.x(), at.y() + step);
        for (int material = 0; material < here.length && depth > 0; material++) {
            double dx = right[material] - here[material];
            double dy = above[material] - here[material];
            double along = (dx * (near[1] - at.y()) - dy * (near[0] - at.x())) / depth;
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
            alongBorder += along * along;
        }
    }

    private OptionalDouble choose(double otherwise) {
        if (xx + yy < 1e-8) {
            return OptionalDouble.of(otherwise);
        }
        // The lesser eigenvalue of the slopes' tensor is the change along the best straight direction.
        double alongLines = (xx + yy) / 2 - Polylines.length((xx - yy) / 2, xy);
        return alongBorder <= alongLines + 0.05 * (xx + yy)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.atan2(2 * xy, xx - yy) / 2 + Math.PI / 2);
    }
}
