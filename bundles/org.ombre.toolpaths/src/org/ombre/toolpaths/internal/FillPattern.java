package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.ombre.toolpaths.ContourDistance;
import org.ombre.toolpaths.MixBands;

/**
 * How an island is filled: some beads along its contours, and straight ones within them.
 *
 * @param lanes the beads along the contours
 * @param angle of the straight ones from the x axis, in radians
 * @param cutting of the straight ones
 */
record FillPattern(int lanes, double angle, Cutting cutting) {
    static final FillPattern CONCENTRIC = new FillPattern(Integer.MAX_VALUE, 0, Cutting.EACH_BAND);

    /** Up to this many beads thick on average, an island is a wall, which only beads along it fill well. */
    private static final double WALL = 6;

    /** In widths: the narrowest band that is crossed at a slant, and the narrowest that is crossed alone. */
    private static final double WIDE_BAND = 8;

    private static final double NARROW_STRIP = 3.5;

    /** Beads along the contours do not cross between layers. That is held as bad as a cut every so many widths. */
    private static final double UNCROSSED = 12;

    /** In cuts over all probes. A smaller gain from following the contours is the luck of where the probes fell. */
    private static final double LEAST_GAIN = 0.5;

    /** Loops that would take more than this share of the fill are laid in even layers only. */
    private static final double MOST_UNCROSSED = 0.25;
    /** In change of mix a width. Strokes across a steeper skin would miss its mix, and it is only five beads deep. */
    private static final double STEEPEST_CROSSED = 0.2;
    /** The same where skins meet and leave no core, so that the strokes' error is in all of the island. */
    private static final double STEEPEST_WITHOUT_CORE = 0.1;
    /** A smaller share of the fill counts as no core. */
    private static final double LEAST_CORE = 0.15;

    /**
     * The slope of the fraction that changes fastest, and the same along the nearest contour, in bands a width.
     *
     * @param outward the direction to that contour
     * @param change of that fraction in a width
     */
    private record Probe(double depth, double outward, double change, double x, double y, double alongContour) {
        double along(double angle) {
            return Math.abs(x * Math.cos(angle) + y * Math.sin(angle));
        }
    }

    /** The direction of the even layers, to which the odd ones are square, and how the odd ones are cut. */
    private record Crossing(double even, Cutting cutting) {
        static final Crossing DIAGONAL = new Crossing(Math.PI / 4, Cutting.EACH_BAND);

        FillPattern within(int lanes, int layer) {
            return layer % 2 == 0
                    ? new FillPattern(lanes, even, Cutting.EACH_BAND)
                    : new FillPattern(lanes, even + Math.PI / 2, cutting);
        }

        double cuts(Probe probe) {
            return (cutsAt(probe.along(even)) + cutsAt(probe.along(even + Math.PI / 2))) / 2;
        }
    }

    static FillPattern lines(int perimeters, int layer) {
        return Crossing.DIAGONAL.within(perimeters, layer);
    }

    boolean hasLines() {
        return lanes != CONCENTRIC.lanes;
    }

    /** For each width of a bead that climbs so many bands in it. */
    private static double cutsAt(double slope) {
        return Math.min(slope, 1 / BeadCutter.SHORTEST);
    }

    static boolean isWall(Polygon area, double width) {
        return 2 * area.getArea() / area.getLength() < WALL * width;
    }

    /** Chooses from the field's slope at up to 150 points, so that beads are seldom cut and layers still cross. */
    static final class Chooser {
        private final double width;
        private final List<Probe> probes = new ArrayList<>();

        Chooser(
                Polygon area,
                List<double[]> rings,
                ContourDistance border,
                PlaneField field,
                MixBands bands,
                double width) {
            this.width = width;
            double spacing =
                    Math.sqrt(area.getArea() / Math.max(40, Math.min(150, area.getArea() / (50 * width * width))));
            StraightBeads.of(rings, 1, spacing, 0, line -> {
                int count = 1 + (int) (line.stroke().length() / spacing);
                // Uneven, or the probes of a wall would all fall on its ridge.
                double phase = 0.15 + line.lane() * 0.618 % 0.7;
                for (int probe = 0; probe < count; probe++) {
                    double place = (probe + phase) / count;
                    probe(line.stroke().along(place, 0), line.stroke().along(place, 1), border, field, bands);
                }
            });
            probes.sort(Comparator.comparingDouble(Probe::depth));
        }

        /** @param followsLevels whether straight beads may turn towards the level lines and cross wide skins, for a mixer */
        FillPattern best(int perimeters, int layer, boolean followsLevels) {
            List<Probe> fill = deeperThan(perimeters);
            Crossing overAll = crossing(fill);
            int lanes = perimeters;
            double gain = 0;
            double most = LEAST_GAIN;
            for (Probe probe : fill) {
                gain += overAll.cuts(probe) - 2 * cutsAt(probe.alongContour()) - 1 / UNCROSSED;
                if (gain > most) {
                    most = gain;
                    lanes = (int) Math.ceil(probe.depth() / width + 0.5);
                }
            }
            List<Probe> core = deeperThan(lanes);
            boolean hasCore = core.size() >= LEAST_CORE * fill.size();
            boolean crossesLoops = followsLevels
                    && core.size() < (1 - MOST_UNCROSSED) * fill.size()
                    && !areMostlySteep(
                            fill.subList(0, fill.size() - core.size()),
                            hasCore ? STEEPEST_CROSSED : STEEPEST_WITHOUT_CORE);
            Crossing overLoops = overAll == Crossing.DIAGONAL ? askew(fill) : overAll;
            if (crossesLoops && layer % 2 == 1) {
                return overLoops.within(perimeters, layer);
            }
            if (!hasCore) {
                return CONCENTRIC;
            }
            return (crossesLoops ? overLoops : followsLevels ? crossing(core) : Crossing.DIAGONAL).within(lanes, layer);
        }

        private static boolean areMostlySteep(List<Probe> skin, double limit) {
            return 2 * skin.stream().filter(probe -> probe.change() > limit).count() > skin.size();
        }

        private List<Probe> deeperThan(int lanes) {
            return probes.stream()
                    .filter(probe -> probe.depth() > lanes * width)
                    .toList();
        }

        private void probe(double x, double y, ContourDistance border, PlaneField field, MixBands bands) {
            double[] near = new double[3];
            double depth = border.nearest(x, y, near);
            double[] here = field.at(x, y);
            double[] right = field.at(x + width / 2, y);
            double[] above = field.at(x, y + width / 2);
            double dx = 0;
            double dy = 0;
            for (int material = 0; material < here.length; material++) {
                if (Polylines.length(right[material] - here[material], above[material] - here[material])
                        > Polylines.length(dx, dy)) {
                    dx = right[material] - here[material];
                    dy = above[material] - here[material];
                }
            }
            // A probe that happens on a step must not outweigh all the others.
            double scale = Math.min(2 / bands.step(), 4 / Polylines.length(dx, dy));
            if (depth > 0) {
                double along = Math.abs(dx * (near[1] - y) - dy * (near[0] - x)) / depth;
                probes.add(new Probe(
                        depth,
                        Math.atan2(near[1] - y, near[0] - x),
                        2 * Polylines.length(dx, dy),
                        scale * dx,
                        scale * dy,
                        scale * along));
            }
        }

        private static Crossing crossing(List<Probe> probes) {
            double spread = probes.stream()
                    .mapToDouble(probe -> probe.x() * probe.x() - probe.y() * probe.y())
                    .sum();
            double skew = probes.stream()
                    .mapToDouble(probe -> 2 * probe.x() * probe.y())
                    .sum();
            double steepest = Math.atan2(skew, spread) / 2;
            double level = steepest + Math.PI / 2;
            double band = 1 / mean(probes, steepest);
            if (band >= WIDE_BAND || mean(probes, level) * band > 0.5) {
                return Crossing.DIAGONAL;
            }
            // Narrow strips are crossed squarely, since slanting turns would leave them porous.
            return new Crossing(level, band < NARROW_STRIP ? Cutting.SQUARE_STROKES : Cutting.EACH_BAND);
        }

        /** Diagonal lines, unless the contours mostly run diagonally too. Where they graze a skin, single bands would shred them. */
        private static Crossing askew(List<Probe> probes) {
            double alongAxes = probes.stream()
                    .mapToDouble(probe -> Math.cos(4 * probe.outward()))
                    .average()
                    .orElse(0);
            return new Crossing(alongAxes >= -0.2 ? Math.PI / 4 : 0, Cutting.TWO_BANDS);
        }

        private static double mean(List<Probe> probes, double angle) {
            return probes.stream()
                    .mapToDouble(probe -> probe.along(angle))
                    .average()
                    .orElse(0);
        }
    }
}
