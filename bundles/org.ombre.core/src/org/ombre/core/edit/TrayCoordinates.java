package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Poses;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.Numbers;
import org.ombre.core.scalar.StopScale;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Part;

/**
 * Bridges the two sets of coordinates of a posed part: users read the tray's, and a grading stores the design's.
 *
 * @since 1.2
 */
public final class TrayCoordinates {
    private TrayCoordinates() {}

    /**
     * A point on the tray in the design's coordinates, by way of the part's nearest copy.
     *
     * @param modelled the part's shape before any pose
     */
    public static Vector3dc toDesign(Vector3dc point, Part part, Shape modelled) {
        return Poses.matrices(part).stream()
                .map(pose -> pose.invert(new Matrix4x3d()).transformPosition(point, new Vector3d()))
                .max(Comparator.comparingDouble(own -> modelled.geometry().depth(own.x, own.y, own.z)))
                .orElseThrow();
    }

    /** Warns where a posed part was given coordinates to store, which the user may have read off the tray. */
    static void warnOfStored(Design before, GradedDesign after, Work work) {
        Set<List<Object>> known = new HashSet<>();
        before.getParts().forEach(part -> known.addAll(storedCoordinates(part)));
        for (GradedPart original : after.originals()) {
            Part part = original.source();
            if (hasMoved(part) && !known.containsAll(storedCoordinates(part))) {
                Box bounds = original.shape().bounds();
                work.warn(Elements.describe(part) + " is graded before it is turned or moved on the tray, so its stops,"
                        + " points and formulas count from where it was modelled: "
                        + Numbers.point(new Vector3d(bounds.minX(), bounds.minY(), bounds.minZ())) + " to "
                        + Numbers.point(new Vector3d(bounds.maxX(), bounds.maxY(), bounds.maxZ())));
            }
        }
    }

    private static boolean hasMoved(Part part) {
        return Poses.matrices(part).stream().noneMatch(pose -> pose.equals(new Matrix4x3d(), 0));
    }

    /** The settings, positions and formulas of each composition or scalar that has coordinates. Mixes do not count. */
    private static List<List<Object>> storedCoordinates(Part part) {
        List<List<Object>> found = new ArrayList<>();
        part.eAllContents().forEachRemaining(element -> {
            if (element instanceof Configurable owner && holdsCoordinates(owner)) {
                List<Object> values = new ArrayList<>(List.of(Elements.settings(owner)));
                if (owner instanceof Composition composition) {
                    composition.getStops().forEach(stop -> values.add(stop.getPosition()));
                    composition.getFormulas().forEach(formula -> values.add(formula.getExpression()));
                }
                found.add(values);
            }
        });
        return found;
    }

    private static boolean holdsCoordinates(Configurable owner) {
        Map<String, String> given = Elements.settings(owner);
        return owner instanceof Composition composition
                        && !composition.getFormulas().isEmpty()
                || StopScale.of(owner).kind() == StopScale.Kind.COORDINATE
                || Scalars.contributionOf(owner).stream()
                        .anyMatch(declared ->
                                ScalarSettings.formulaKeys(declared).stream().anyMatch(given::containsKey)
                                        || declared.settingSpecs(given).stream()
                                                .anyMatch(spec -> spec.type() == SettingType.VECTOR
                                                        && given.containsKey(spec.key())));
    }
}
