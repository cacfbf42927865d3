package org.ombre.render;

import org.joml.Vector3d;
import org.ombre.geometry.Box;

/**
 * A parallel projection with z upward, so that one scale bar holds for a whole picture.
 *
 * @param azimuth where the eye is, in degrees from +x towards +y
 * @param elevation in degrees above the xy plane, from -90 to 90
 * @param x with {@code y} and {@code z}, the point in the middle of the picture
 * @param span the picture's height in mm
 */
public record Camera(double azimuth, double elevation, double x, double y, double z, double span) {
    /** The rest is left for the title, the legend and the scale. */
    private static final double USED_WIDTH = 0.9;

    private static final double USED_HEIGHT = 0.8;
    /** In pixels: the least that the title and the legend take, where the picture has room for them. */
    private static final double LETTERING = 128;

    /** The unit vector from the scene to the eye. */
    public Vector3d eye() {
        double around = Math.toRadians(azimuth);
        double above = Math.toRadians(elevation);
        return new Vector3d(Math.cos(above) * Math.cos(around), Math.cos(above) * Math.sin(around), Math.sin(above));
    }

    public Vector3d right() {
        return new Vector3d(-Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth)), 0);
    }

    public Vector3d up() {
        return eye().cross(right());
    }

    /** From the same direction, showing all of a box in a picture of this shape. */
    public Camera fitted(Box box, int width, int height) {
        if (box.isEmpty()) {
            return this;
        }
        Vector3d size = new Vector3d(box.size(0), box.size(1), box.size(2));
        double wide = right().absolute().dot(size) / USED_WIDTH * height / width;
        double tall = up().absolute().dot(size) / Math.max(0.6, Math.min(USED_HEIGHT, 1 - LETTERING / height));
        double needed = Math.max(wide, tall);
        return new Camera(azimuth, elevation, box.centre(0), box.centre(1), box.centre(2), needed > 0 ? needed : span);
    }

    /** Moved around its middle point by so many degrees, stopping at the poles. */
    public Camera orbited(double around, double upward) {
        return new Camera(azimuth + around, Math.max(-90, Math.min(90, elevation + upward)), x, y, z, span);
    }

    /** Moved sideways by so many mm. */
    public Camera panned(double rightward, double upward) {
        Vector3d shift = right().mul(rightward).fma(upward, up());
        return new Camera(azimuth, elevation, x + shift.x, y + shift.y, z + shift.z, span);
    }

    /** Showing everything so many times as large. */
    public Camera zoomed(double factor) {
        return new Camera(azimuth, elevation, x, y, z, span / factor);
    }
}
