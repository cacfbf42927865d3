package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2dc;
import org.locationtech.jts.geom.Envelope;
import org.ombre.geometry.Box;

/**
 * Puts rectangles into a region without overlap, each as far to the front and then to the left as it will go.
 *
 * <p>Method: keeps all maximal free rectangles. Everything is made larger by the gap on its right and at its back.
 */
final class Packer {
    private static final double SLACK = 1e-7;

    private final Envelope region;
    private final double gap;
    private final Vector2dc step;
    private final double narrowest;
    private final List<Envelope> free = new ArrayList<>();

    /**
     * @param step low corners lie whole steps from the region's; 0 for anywhere
     * @param narrowest the shortest side of all that is to come
     */
    Packer(Envelope region, double gap, Vector2dc step, double narrowest) {
        this.region = region;
        this.gap = gap;
        this.step = step;
        this.narrowest = narrowest;
        free.add(withGap(region));
    }

    static Envelope footprint(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }

    /** Takes and returns the first place of this size. */
    Optional<Envelope> place(double width, double depth) {
        Optional<Envelope> place = free.stream()
                .filter(room -> room.getWidth() + SLACK >= width + gap && room.getHeight() + SLACK >= depth + gap)
                .min(Comparator.comparingDouble(Envelope::getMinY).thenComparingDouble(Envelope::getMinX))
                .map(room ->
                        new Envelope(room.getMinX(), room.getMinX() + width, room.getMinY(), room.getMinY() + depth));
        place.ifPresent(this::occupy);
        return place;
    }

    /** What comes later keeps the gap from it. */
    void occupy(Envelope footprint) {
        Envelope taken = withGap(footprint);
        Envelope inner = new Envelope(taken);
        inner.expandBy(-SLACK);
        List<Envelope> split = free.stream().filter(inner::intersects).toList();
        free.removeIf(inner::intersects);
        double right = snapped(taken.getMaxX(), region.getMinX(), step.x());
        double back = snapped(taken.getMaxY(), region.getMinY(), step.y());
        for (Envelope room : split) {
            keep(room.getMinX(), taken.getMinX(), room.getMinY(), room.getMaxY());
            keep(right, room.getMaxX(), room.getMinY(), room.getMaxY());
            keep(room.getMinX(), room.getMaxX(), room.getMinY(), taken.getMinY());
            keep(room.getMinX(), room.getMaxX(), back, room.getMaxY());
        }
    }

    private void keep(double left, double right, double front, double back) {
        Envelope room = new Envelope(left, right, front, back);
        if (Math.min(right - left, back - front) + SLACK >= narrowest + gap
                && free.stream().noneMatch(other -> other.contains(room))) {
            free.removeIf(room::contains);
            free.add(room);
        }
    }

    private Envelope withGap(Envelope area) {
        return new Envelope(area.getMinX(), area.getMaxX() + gap, area.getMinY(), area.getMaxY() + gap);
    }

    private static double snapped(double place, double origin, double step) {
        return step > 0 ? origin + step * Math.ceil((place - origin - SLACK) / step) : place;
    }
}
