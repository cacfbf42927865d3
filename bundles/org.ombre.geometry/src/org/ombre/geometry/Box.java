package org.ombre.geometry;

import org.joml.Vector3dc;

/** A closed axis-aligned box. Axes are numbered 0, 1, 2 for x, y, z. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    /** Holds no point, and changes nothing in a union. */
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    /** The box that holds just one point. */
    public static Box at(Vector3dc point) {
        return new Box(point.x(), point.y(), point.z(), point.x(), point.y(), point.z());
    }

    public double min(int axis) {
        return axis == 0 ? minX : axis == 1 ? minY : minZ;
    }

    public double max(int axis) {
        return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
    }

    public double size(int axis) {
        return max(axis) - min(axis);
    }

    public double centre(int axis) {
        return (min(axis) + max(axis)) / 2;
    }

    public double diagonal() {
        return Math.sqrt(size(0) * size(0) + size(1) * size(1) + size(2) * size(2));
    }

    public boolean isEmpty() {
        return minX > maxX || minY > maxY || minZ > maxZ;
    }

    public boolean contains(double x, double y, double z) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ;
    }

    public boolean intersects(Box other) {
        return minX <= other.maxX
                && maxX >= other.minX
                && minY <= other.maxY
                && maxY >= other.minY
                && minZ <= other.maxZ
                && maxZ >= other.minZ;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }
}
