package org.ombre.render;

/** The standard places of the camera. */
public enum Direction {
    ISO(-58, 32),
    TOP(-90, 90),
    BOTTOM(-90, -90),
    FRONT(-90, 0),
    BACK(90, 0),
    LEFT(180, 0),
    RIGHT(0, 0);

    private final double azimuth;
    private final double elevation;

    Direction(double azimuth, double elevation) {
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    /** From where a plane across an axis is usually seen, with the other two axes rising to the right and upward. */
    public static Direction facing(int axis) {
        return axis == 0 ? RIGHT : axis == 1 ? FRONT : TOP;
    }

    /** A camera that still has to be {@link Camera#fitted}. */
    public Camera camera() {
        return new Camera(azimuth, elevation, 0, 0, 0, 1);
    }
}
