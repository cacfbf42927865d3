package org.ombre.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.edit.FileMaterials;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Property;
import picocli.CommandLine.Option;

/** The options of {@code ombre new} that describe the materials. */
final class MaterialOptions {
    /** In g/cm³, a little over osmium's. */
    private static final double GREATEST_DENSITY = 23;
    /** A number, and perhaps a unit that starts with a letter. */
    private static final Pattern QUANTITY = Pattern.compile("(.*?[\\d.])\\s*+((?![eE][+-]?\\d)\\p{L}.*)");

    @Option(
            names = "--materials",
            paramLabel = "A,B",
            description =
                    "The materials' names. The one named void deposits nothing. By default those in the part's file.")
    String names = "";

    @Option(names = "--density", paramLabel = "A=G/CM3", description = "A material's density, for its mass.")
    List<String> densities = new ArrayList<>();

    @Option(names = "--color", paramLabel = "A=#RRGGBB", description = "A material's colour.")
    List<String> colors = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "A:NAME=VALUE",
            description = "A material's property, with or without a unit, such as Steel:modulus=210GPa.")
    List<String> properties = new ArrayList<>();

    /** @param embedded what the part's file holds */
    Design newDesign(Path file, Supplier<Optional<FileMaterials>> embedded) {
        Design design = Designs.create(file, names.isEmpty() ? List.of() : Arguments.names(names));
        if (names.isEmpty()) {
            embedded.get()
                    .orElseThrow(() ->
                            new InputException("give --materials, such as --materials A,B; the part's file names none"))
                    .addMaterialsTo(design);
        }
        for (String text : densities) {
            Pair pair = Pair.parse(text, "--density MATERIAL=G/CM3");
            material(design, pair.key(), "--density " + text)
                    .setDensity(Arguments.number("--density " + text, pair.value()));
        }
        for (String text : colors) {
            Pair pair = Pair.parse(text, "--color MATERIAL=#RRGGBB");
            material(design, pair.key(), "--color " + text)
                    .setColor(pair.value().strip());
        }
        for (String text : properties) {
            MaterialValue given = MaterialValue.parse(design, "--property", text);
            Property property = ModelFactory.eINSTANCE.createProperty();
            property.setName(given.name());
            Matcher quantity = QUANTITY.matcher(given.value());
            boolean hasUnit = quantity.matches();
            property.setValue(Arguments.number("--property " + text, hasUnit ? quantity.group(1) : given.value()));
            if (hasUnit) {
                property.setUnit(quantity.group(2).strip());
            }
            given.material().getProperties().add(property);
        }
        return design;
    }

    /** Data sheets give kg/m³, which would make every mass and powder feed a thousand times too large. */
    static void warnOfDensities(Design design, Work work) {
        design.getMaterials().stream()
                .filter(material -> material.getDensity() > GREATEST_DENSITY)
                .forEach(material -> work.warn(Elements.describe(material) + ": nothing is as dense as "
                        + Phrases.number(material.getDensity()) + " g/cm³; if that is in kg/m³, give "
                        + Phrases.number(material.getDensity() / 1000)));
    }

    /** @param option as it was typed, for the error */
    static Material material(Design design, String name, String option) {
        List<Material> materials = design.getMaterials();
        return materials.stream()
                .filter(material -> material.getName().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(option + ": there is no material '" + name + "'; the materials are "
                                + materials.stream().map(Material::getName).collect(Collectors.joining(", "))));
    }
}
