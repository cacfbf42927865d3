package org.ombre.core.design;

import java.util.Iterator;
import java.util.List;
import org.ombre.core.InputException;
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
        add(materials, design);
    }

    /**
     * The place of each of a file's materials among a design's: by name; or in order, if the design has as many materials
     * and calls them otherwise.
     *
     * @throws InputException if neither holds
     * @since 1.2
     */
    public static int[] placesAmong(List<BaseMaterial> stored, List<String> names) {
        List<String> storedNames = stored.stream().map(BaseMaterial::name).toList();
        if (!names.containsAll(storedNames) && names.size() != stored.size()) {
            throw new InputException("the file's materials are " + String.join(", ", storedNames)
                    + "; the design needs materials of these names, or as many of other names");
        }
        Iterator<String> spare =
                names.stream().filter(name -> !storedNames.contains(name)).iterator();
        return storedNames.stream()
                .mapToInt(name -> names.indexOf(names.contains(name) || !spare.hasNext() ? name : spare.next()))
                .toArray();
    }

    /**
     * Adds a file's materials to a design that has none yet.
     *
     * @since 1.2
     */
    public static void add(List<BaseMaterial> materials, Design design) {
        for (BaseMaterial each : materials) {
            Material material = Designs.newMaterial(design, each.name());
            // Machines tell materials apart by colour, and voxel stacks keep black for the background.
            if (each.color() != NO_COLOR
                    && each.color() != 0
                    && design.getMaterials().stream()
                            .noneMatch(other -> Colors.parse(other.getColor()) == each.color())) {
                material.setColor(Colors.format(each.color()));
            }
            material.setDensity(each.density());
            design.getMaterials().add(material);
        }
    }
}
