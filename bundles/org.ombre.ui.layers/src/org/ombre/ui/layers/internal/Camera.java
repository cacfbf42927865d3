package org.ombre.ui.layers.internal;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ombre.geometry.Box;
import org.ombre.ui.layers.Contour;
import org.ombre.ui.layers.LayerWindow;

/** The zoom and pan that all panes share. Until the user changes them, the design is fitted to the pane. */
final class Camera {
    private static final double FILLED = 0.84;
    /** The design is never shown smaller or larger than this many pixels; the latter is the limit of drawing. */
    private static final double SMALLEST = 40;

    private static final double LARGEST = 4e6;

    private final Runnable changed;
    private Box bounds = new Box(0, 0, 0, 1, 1, 1);
    private LayerWindow window = new LayerWindow(0, 0, 1, 1, 1);
    private boolean isFitted = true;

    Camera(Runnable changed) {
        this.changed = changed;
    }

    LayerWindow window() {
        return window;
    }

    void resize(int width, int height) {
        LayerWindow old = window;
        window = new LayerWindow(old.centreX(), old.centreY(), old.scale(), Math.max(1, width), Math.max(1, height));
        refit();
    }

    /** Takes a design's bounds, without telling of the change. */
    void setBounds(Box other) {
        bounds = other;
        if (isFitted) {
            window = fitted();
        }
    }

    void fit() {
        isFitted = true;
        refit();
    }

    /** Keeps the place under a pixel where it is. */
    void zoom(double factor, double column, double row) {
        double size = Math.max(bounds.size(0), bounds.size(1));
        double scale = Math.max(SMALLEST / size, Math.min(LARGEST / size, window.scale() * factor));
        double kept = window.scale() / scale;
        double x = window.x(column);
        double y = window.y(row);
        look(x + (window.centreX() - x) * kept, y + (window.centreY() - y) * kept, scale);
    }

    void zoom(double factor) {
        zoom(factor, window.width() / 2.0, window.height() / 2.0);
    }

    /** Zooms to a scale. From a hole or from outside, where nothing would show, it goes to the nearest edge. */
    void closeUp(double scale, List<Contour> contours) {
        Coordinate middle = new Coordinate(window.centreX(), window.centreY());
        int winding = contours.stream()
                .filter(contour -> PointLocation.isInRing(middle, contour.ring().getCoordinates()))
                .mapToInt(contour -> contour.isHole() ? -1 : 1)
                .sum();
        if (winding == 0) {
            contours.stream()
                    .map(Contour::ring)
                    .map(ring ->
                            DistanceOp.nearestPoints(ring, ring.getFactory().createPoint(middle))[0])
                    .min(Comparator.comparingDouble(middle::distance))
                    .ifPresent(edge -> look(edge.x, edge.y, window.scale()));
        }
        zoom(scale / window.scale());
    }

    /** Moves the picture by some pixels from where it was in an earlier window. */
    void pan(LayerWindow from, int dx, int dy) {
        look(from.centreX() - dx / from.scale(), from.centreY() + dy / from.scale(), from.scale());
    }

    /** Pans to a place if it is out of sight. */
    void reveal(double x, double y) {
        if (x < window.x(0) || x > window.x(window.width()) || y > window.y(0) || y < window.y(window.height())) {
            look(x, y, window.scale());
        }
    }

    private void look(double x, double y, double scale) {
        isFitted = false;
        window = new LayerWindow(x, y, scale, window.width(), window.height());
        changed.run();
    }

    private void refit() {
        setBounds(bounds);
        changed.run();
    }

    private LayerWindow fitted() {
        double scale = FILLED * Math.min(window.width() / bounds.size(0), window.height() / bounds.size(1));
        return new LayerWindow(bounds.centre(0), bounds.centre(1), scale, window.width(), window.height());
    }
}
