package org.ombre.ui.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.io.Colors;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Property;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.edits.Structure;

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
        rows.text("Name", "", material::getName, name -> {
                    Choices.requireUnused(name, material, session().design().getMaterials(), Material::getName);
                    edit("Rename", () -> material.setName(name.strip()));
                })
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
                        density -> edit("Change Density", () -> material.setDensity(density)))
                .help("Gives the mass in a build's summary; 0 if unknown.")
                .check(problem(material, "density"));
        rows.heading("Measured properties");
        if (material.getProperties().isEmpty()) {
            rows.note("Quantities such as a modulus or a conductivity.");
        } else {
            Form table = rows.table(List.of("Name", "Value", "Unit", ""));
            material.getProperties().forEach(property -> addRow(table, material, property));
        }
        rows.button(
                "Add Property",
                () -> edit("Add Property", () -> {
                    Property property = ModelFactory.eINSTANCE.createProperty();
                    property.setName("property");
                    Structure.rename(property, material.getProperties());
                    material.getProperties().add(property);
                }));
    }

    private void addRow(Form table, Material material, Property property) {
        String row = "Property " + (material.getProperties().indexOf(property) + 1);
        table.text(row + " name", "", property::getName, name -> {
            Choices.requireUnused(name, property, material.getProperties(), Property::getName);
            edit("Rename Property", () -> property.setName(name.strip()));
        });
        table.number(
                row + " value",
                "",
                property::getValue,
                value -> edit("Change Property", () -> property.setValue(value)));
        table.text(row + " unit", "", property::getUnit, unit -> edit("Change Unit", () -> property.setUnit(unit)));
        Choices.removeButton(table, "Remove " + row, () -> edit("Remove Property", () -> EcoreUtil.remove(property)));
    }
}
