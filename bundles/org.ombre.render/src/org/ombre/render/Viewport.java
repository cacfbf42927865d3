package org.ombre.render;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * Maps the design's space to a picture and back. A place in the picture is x from the left, y from the top and depth
 * away from the eye, all in pixels; the first pixel's centre is at (0.5, 0.5).
 */
public final class Viewport {
    private final Camera camera;
    private final int width;
    private final int height;
    private final Matrix4x3d forward;
    private final Matrix4x3d backward;

    public Viewport(Camera camera, int width, int height) {
        this.camera = camera;
        this.width = width;
        this.height = height;
        Vector3d right = camera.right().mul(pixelsPerMm());
        Vector3d down = camera.up().mul(-pixelsPerMm());
        Vector3d away = camera.eye().mul(-pixelsPerMm());
        forward = new Matrix4x3d(
                        right.x,
                        down.x,
                        away.x,
                        right.y,
                        down.y,
                        away.y,
                        right.z,
                        down.z,
                        away.z,
                        width / 2.0,
                        height / 2.0,
                        0)
                .translate(-camera.x(), -camera.y(), -camera.z());
        backward = forward.invert(new Matrix4x3d());
    }

    public Camera camera() {
        return camera;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double pixelsPerMm() {
        return height / camera.span();
    }

    /** Replaces a point of the design by its place in the picture, and returns it. */
    public Vector3d toPicture(Vector3d point) {
        return forward.transformPosition(point);
    }

    /** Replaces a place in the picture by its point of the design, and returns it. */
    public Vector3d toDesign(Vector3d place) {
        return backward.transformPosition(place);
    }
}
