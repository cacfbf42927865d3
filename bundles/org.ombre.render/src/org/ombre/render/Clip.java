package org.ombre.render;

import org.joml.Vector3d;

/** A cut, as it lies in a picture. */
final class Clip {
    static final Clip NONE = new Clip(1, 0, 0, 0);

    private final double base;
    private final double perX;
    private final double perY;
    private final double perDepth;

    private Clip(double base, double perX, double perY, double perDepth) {
        this.base = base;
        this.perX = perX;
        this.perY = perY;
        this.perDepth = perDepth;
    }

    static Clip of(Cut cut, Viewport viewport) {
        Camera camera = viewport.camera();
        int axis = cut.axis();
        double sign = cut.keepsAbove() ? 1 : -1;
        double corner = viewport.toDesign(new Vector3d()).get(axis);
        return new Clip(
                sign * (corner - cut.position()) * viewport.pixelsPerMm(),
                sign * camera.right().get(axis),
                -sign * camera.up().get(axis),
                -sign * camera.eye().get(axis));
    }

    boolean keeps(double x, double y, double depth) {
        return base + perX * x + perY * y + perDepth * depth >= 0;
    }

    /** Whether the eye is on the side that was taken away. */
    boolean isOpenToEye() {
        return perDepth > 1e-6;
    }

    boolean isEdgeOn() {
        return Math.abs(perDepth) <= 1e-6;
    }

    double planeDepth(double x, double y) {
        return -(base + perX * x + perY * y) / perDepth;
    }
}
