package org.ombre.testing;

import org.ombre.core.shape.Geometry;
import org.ombre.geometry.Box;

/** A ring around the z axis, written with as little as a geometry needs. */
public class Torus implements Geometry {
    private final double ring;
    private final double tube;

    public Torus(double ringRadius, double tubeRadius) {
        ring = ringRadius;
        tube = tubeRadius;
    }

    @Override
    public Box bounds() {
        return new Box(-ring - tube, -ring - tube, -tube, ring + tube, ring + tube, tube);
    }

    @Override
    public double depth(double x, double y, double z) {
        double outward = Math.sqrt(x * x + y * y) - ring;
        return tube - Math.sqrt(outward * outward + z * z);
    }
}
