package org.ombre.machines.laser.internal;

import org.joml.Vector3dc;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.job.Machine;
import org.ombre.core.raster.Heights;
import org.ombre.toolpaths.gcode.BedPlacement;

/**
 * The settings that both lasers have. Lengths are in mm and angles in degrees.
 *
 * @param layersFrom pairs of a height and the thickness of the layers from there up
 * @param angle of the hatch in the first layer
 * @param turn added to the angle in each layer
 * @param contours the passes along the outline
 * @param offset of all paths, in from the surface
 */
record ScanSettings(
        double layer,
        double[] layersFrom,
        double cusp,
        boolean isExact,
        double hatch,
        double angle,
        double turn,
        boolean isCrossHatched,
        int skinLayers,
        double skinHatch,
        int contours,
        double offset,
        double chord,
        double mixStep,
        double overhang,
        Vector3dc bed) {
    static ScanSettings of(Settings settings) {
        double hatch = settings.number("hatch");
        return new ScanSettings(
                settings.number(Machine.LAYER),
                settings.numbers("layers-from"),
                settings.number("cusp"),
                settings.flag("exact"),
                hatch,
                settings.number("angle"),
                settings.number("turn"),
                settings.flag("cross-hatch"),
                settings.integer("skin-layers"),
                settings.has("skin-hatch") ? settings.number("skin-hatch") : hatch / 2,
                settings.integer("contours"),
                settings.number("offset"),
                settings.number("chord"),
                settings.number("mix-step"),
                settings.number("overhang"),
                settings.vector(BedPlacement.BED));
    }

    Heights heights(GradedDesign design) {
        return Heights.fitted(design, layer, layersFrom, cusp);
    }

    /** Between neighbouring tracks. */
    double spacing(Scan.Kind kind) {
        return kind == Scan.Kind.HATCH || kind == Scan.Kind.CONTOUR ? hatch : skinHatch;
    }

    /** Of the area that one track stands for: the two directions of a cross-hatch share it. */
    double width(Scan.Kind kind) {
        return spacing(kind) / (kind != Scan.Kind.CONTOUR && isCrossHatched ? 2 : 1);
    }

    /**
     * The height of a layer that lies so far above the last. A gap gives a usual layer, since nothing fills it. Those of a
     * stack of sections may be half as thick again as the setting.
     */
    double layerHeight(double rise) {
        double thickest = layer;
        for (int at = 1; at < layersFrom.length; at += 2) {
            thickest = Math.max(thickest, layersFrom[at]);
        }
        return rise > 0 && rise <= 1.5 * thickest ? rise : layer;
    }
}
