package org.ombre.core.design;

import java.util.List;
import org.ombre.core.field.Field;
import org.ombre.core.io.Colors;
import org.ombre.model.Design;
import org.ombre.model.Material;

/**
 * The composition that a part file holds. An importer attaches it as an extra; a new design then takes its materials,
 * and the grading {@link Grading#EMBEDDED}, unless the user gives others.
 *
 * @param materials in the order of the field's fractions; a colour that the file lacks is {@link #NO_COLOR}
 * @param field in the coordinates of the imported mesh
 */
public record EmbeddedComposition(List<BaseMaterial> materials, Field field) {
    public static final int NO_COLOR = -1;

    /** Adds the materials to a design that has none yet. */
    public void addMaterialsTo(Design design) {
        for (BaseMaterial each : materials) {
            Material material = Designs.newMaterial(design, each.name());
            if (each.color() != NO_COLOR) {
                material.setColor(Colors.format(each.color()));
            }
            material.setDensity(each.density());
            design.getMaterials().add(material);
        }
    }
}
