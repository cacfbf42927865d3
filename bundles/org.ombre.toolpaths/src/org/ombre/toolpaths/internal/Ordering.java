package org.ombre.toolpaths.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ombre.core.path.Toolpath;
import org.ombre.toolpaths.MixBands;

/**
 * Orders a layer's pieces: band by band, each time on to the most similar mix, and within a band each time on to the
 * nearest end. It depends on nothing outside the layer.
 */
public final class Ordering {
    private final List<Toolpath> paths = new ArrayList<>();
    private double x;
    private double y;

    private record Band(List<Toolpath> paths, double[] mix) {}

    private Ordering() {}

    /** @param isBackward goes through the bands from the last to the first */
    public static List<Toolpath> of(List<Piece> pieces, MixBands bands, boolean isBackward) {
        Map<List<Integer>, List<Toolpath>> groups = new LinkedHashMap<>();
        pieces.forEach(piece -> groups.computeIfAbsent(bands.key(piece.mix()), key -> new ArrayList<>())
                .add(piece.path()));
        List<Band> tour = tour(groups.values().stream().map(Ordering::band).collect(Collectors.toList()));
        if (isBackward) {
            Collections.reverse(tour);
        }
        Ordering ordering = new Ordering();
        tour.forEach(ordering::add);
        return ordering.paths;
    }

    private static Band band(List<Toolpath> paths) {
        MeanMix mean = new MeanMix();
        paths.forEach(path -> mean.add(path.mix(), path.length() * path.width() + 1e-12));
        return new Band(paths, mean.mix());
    }

    /** Starts from the mix with most of the first materials, which neighbouring layers agree on. */
    private static List<Band> tour(List<Band> left) {
        List<Band> tour = new ArrayList<>();
        Comparator<Band> order = Comparator.comparingDouble(band -> IntStream.range(0, band.mix().length)
                .mapToDouble(material -> material * band.mix()[material])
                .sum());
        while (!left.isEmpty()) {
            Band next = Collections.min(left, order);
            left.removeIf(band -> band == next);
            tour.add(next);
            order = Comparator.comparingDouble(band -> MixBands.difference(band.mix(), next.mix()));
        }
        return tour;
    }

    private void add(Band band) {
        Toolpath[] left = band.paths().toArray(Toolpath[]::new);
        double[] ends = new double[4 * left.length];
        for (int at = 0; at < left.length; at++) {
            double[] points = left[at].points();
            System.arraycopy(points, 0, ends, 4 * at, 2);
            System.arraycopy(points, points.length - 2, ends, 4 * at + 2, 2);
        }
        for (int count = left.length; count > 0; count--) {
            int end = nearest(ends, 2 * count);
            Toolpath path = left[end / 2];
            double[] points = end % 2 == 0 ? path.points() : Polylines.reversed(path.points());
            paths.add(new Toolpath(path.role(), points, path.width(), band.mix()));
            x = points[points.length - 2];
            y = points[points.length - 1];
            left[end / 2] = left[count - 1];
            System.arraycopy(ends, 4 * (count - 1), ends, end / 2 * 4, 4);
        }
    }

    private int nearest(double[] ends, int count) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int end = 0; end < count; end++) {
            double dx = ends[2 * end] - x;
            double dy = ends[2 * end + 1] - y;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = end;
            }
        }
        return nearest;
    }
}
