package org.ombre.representations.contours;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.Lazy;
import org.ombre.toolpaths.ContourDistance;
import org.ombre.toolpaths.Rings;

/** One family of one layer, ready for questions about points. Contour 0 is its outline. Thread-safe. */
public final class TrackedFamily {
    private final int[] tracks;
    private final Lazy<List<ContourDistance>> contours;
    private final Lazy<IndexedPointInAreaLocator> locator;
    private final Lazy<Double> depth;

    TrackedFamily(List<double[]> rings, int[] tracks) {
        this.tracks = tracks;
        contours = new Lazy<>(() ->
                rings.stream().map(ring -> new ContourDistance(List.of(ring))).toList());
        locator = new Lazy<>(() -> new IndexedPointInAreaLocator(Rings.polygon(rings)));
        depth = new Lazy<>(() -> {
            Polygon area = Rings.polygon(rings);
            return MaximumInscribedCircle.getRadiusLine(
                            area, area.getEnvelopeInternal().maxExtent() / 2000)
                    .getLength();
        });
    }

    public int contourCount() {
        return tracks.length;
    }

    public int track(int contour) {
        return tracks[contour];
    }

    public double distance(int contour, double x, double y) {
        return contours.get().get(contour).distance(x, y);
    }

    /** 0 on the outline, and 1 on a hole, or at the deepest point if there is none. */
    public double ratio(double x, double y) {
        double[] distances = distances(x, y);
        double inner = Arrays.stream(distances).skip(1).min().orElseGet(() -> Math.max(0, depth.get() - distances[0]));
        return distances[0] == 0 ? 0 : distances[0] / (distances[0] + inner);
    }

    double[] distances(double x, double y) {
        double[] distances = new double[tracks.length];
        Arrays.setAll(distances, contour -> distance(contour, x, y));
        return distances;
    }

    boolean contains(double x, double y) {
        return locator.get().locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }
}
