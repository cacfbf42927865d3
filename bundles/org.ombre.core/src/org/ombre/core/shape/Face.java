package org.ombre.core.shape;

import java.util.BitSet;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One of a shape's {@link Faces}, in the design's coordinates. */
public final class Face {
    private final int number;
    private final SurfacePatch patch;
    private final double area;

    Face(int number, SurfacePatch patch, double area) {
        this.area = area;
        this.number = number;
        this.patch = patch;
    }

    /** Counts from 1. Another export of the model may number its faces otherwise. */
    public int number() {
        return number;
    }

    /** In mm². */
    public double area() {
        return area;
    }

    /** The centre of its area, which need not lie on it. */
    public Vector3dc centre() {
        return patch.centre();
    }

    /** The outward unit normal of a flat face; empty for a curved one. */
    public Optional<Vector3dc> normal() {
        return SurfacePatch.isFlat(patch.facing())
                ? Optional.of(patch.facing().normalize(new Vector3d()))
                : Optional.empty();
    }

    /** A point that lies on it. */
    public Vector3dc point() {
        return patch.anchors(1).get(0).point();
    }

    /** Its triangles in the skin. */
    public BitSet triangles() {
        return patch.triangleSet();
    }
}
