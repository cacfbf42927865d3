package org.ombre.toolpaths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.PosedField;
import org.ombre.toolpaths.internal.Faces;
import org.ombre.toolpaths.internal.LevelBands;
import org.ombre.toolpaths.internal.PlaneField;
import org.ombre.toolpaths.internal.RingBands;

/**
 * A way to divide a contour family into sub-regions of constant mix, which tile it without gap or overlap.
 *
 * @param count of sub-regions across the family; 0 lets it follow from the nozzle
 * @param nozzle its diameter, in mm
 * @param cells around each ring of the methods that make rings; 0 for cells only where the mix varies around a ring
 */
public record Subdivision(Method method, int count, double nozzle, int cells) {
    /** Where the borders run. */
    public enum Method {
        /** Along the field's own level lines. */
        LEVEL,
        /** Along offsets of the outline: Choi and Cheung's method 1. */
        OFFSET,
        /** Through even steps on radial lines from the outline to the holes: their method 2. */
        RADIAL
    }

    /** From the settings {@code method}, {@code count} and {@code cells}. */
    public static Subdivision of(Settings settings, double nozzle) {
        Method method = Method.valueOf(settings.text("method").toUpperCase(Locale.ROOT));
        return new Subdivision(method, settings.integer("count"), nozzle, settings.integer("cells"));
    }

    /** By rising band. A {@link SteppedField} keeps its own sub-regions. */
    public List<SubRegion> divide(Polygon family, Field field, double z) {
        if (field instanceof SteppedField stepped) {
            return stepped.subRegions(family, z);
        }
        if (field instanceof PosedField posed
                && posed.original() instanceof SteppedField stepped
                && posed.pose().m22() == 1) {
            return moved(stepped, posed.pose(), family, z);
        }
        PlaneField plane = new PlaneField(field, z);
        if (plane.isConstant(family)) {
            return List.of(new SubRegion(family, 0, plane.at(Faces.inside(family))));
        }
        List<SubRegion> regions = new ArrayList<>(
                method == Method.LEVEL ? LevelBands.of(family, plane, this) : RingBands.of(family, plane, this));
        regions.sort(Comparator.comparingInt(SubRegion::band));
        return regions;
    }

    /** The original's sub-regions, for a pose that leaves its layers level. */
    private static List<SubRegion> moved(SteppedField original, Matrix4x3dc pose, Polygon family, double z) {
        return original.subRegions(moved(family, pose.invert(new Matrix4x3d())), z - pose.m32()).stream()
                .map(region -> new SubRegion(moved(region.area(), pose), region.band(), region.mix()))
                .toList();
    }

    private static Polygon moved(Polygon area, Matrix4x3dc by) {
        return (Polygon)
                new AffineTransformation(by.m00(), by.m10(), by.m30(), by.m01(), by.m11(), by.m31()).transform(area);
    }
}
