package org.ombre.toolpaths.internal;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.field.Field;
import org.ombre.core.field.UniformField;
import org.ombre.geometry.Box;

/** A field at one height. */
public record PlaneField(Field field, double z) {
    public double[] at(double x, double y) {
        double[] mix = new double[field.materialCount()];
        field.fractionsAt(x, y, z, mix);
        return mix;
    }

    public double[] at(Coordinate point) {
        return at(point.x, point.y);
    }

    public boolean isConstant(Polygon area) {
        Envelope box = area.getEnvelopeInternal();
        return field.isConstant(new Box(box.getMinX(), box.getMinY(), z, box.getMaxX(), box.getMaxY(), z));
    }

    /** The mix of one point, everywhere. */
    public PlaneField frozenAt(Coordinate point) {
        return new PlaneField(new UniformField(at(point)), z);
    }
}
