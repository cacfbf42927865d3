package org.ombre.ui.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.Names;
import org.ombre.core.io.Colors;
import org.ombre.model.Material;
import org.ombre.model.Property;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** A material's name, colour, density and further properties. */
public final class MaterialSection extends ElementSection<Material> {
    public MaterialSection() {
        super(Material.class);
    }

    @Override
    protected Object structure(Material material) {
        return List.copyOf(material.getProperties());
    }

    @Override
    protected void fill(Form rows, Material material) {
        rows.text("Name", "", material::getName, name -> apply(Names.rename(material, name)))
                .help("The material named void deposits nothing.")
                .check(problem(material, "name"));
        rows.color(
                        "Colour",
                        material::getColor,
                        text -> edit("Change Colour", () -> material.setColor(Colors.format(Colors.parse(text)))))
                .check(problem(material, "color"));
        rows.number(
                        "Density",
                        "g/cm³",
                        material::getDensity,
                        density -> apply(MaterialEdits.setDensity(material, density)))
                .help("Gives the mass in a build's summary; 0 if unknown.")
                .check(problem(material, "density"));
        rows.heading("Measured properties");
        if (material.getProperties().isEmpty()) {
            rows.note("Quantities such as a modulus or a conductivity.");
        } else {
            Form table = rows.table(List.of("Name", "Value", "Unit", ""));
            material.getProperties().forEach(property -> addRow(table, material, property));
        }
        rows.button("Add Property", () -> apply(MaterialEdits.addProperty(material)));
    }

    private void addRow(Form table, Material material, Property property) {
        String row = "Property " + (material.getProperties().indexOf(property) + 1);
        table.text(
                row + " name",
                "",
                property::getName,
                name -> apply(Names.rename(property, name).named("Rename Property")));
        table.number(
                row + " value",
                "",
                property::getValue,
                value -> edit("Change Property", () -> property.setValue(value)));
        table.text(row + " unit", "", property::getUnit, unit -> edit("Change Unit", () -> property.setUnit(unit)));
        Choices.removeButton(table, "Remove " + row, () -> edit("Remove Property", () -> EcoreUtil.remove(property)));
    }
}
