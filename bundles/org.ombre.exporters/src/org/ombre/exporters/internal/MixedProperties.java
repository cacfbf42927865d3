package org.ombre.exporters.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Numbers;
import org.ombre.core.metamodel.Extensions;
import org.ombre.model.Material;
import org.ombre.model.Property;

/** The properties of a mix, in the consistent units mm, N, MPa and tonne. */
final class MixedProperties {
    private static final Map<String, Double> MEGAPASCALS = Map.of(
            "pa",
            1e-6,
            "kpa",
            1e-3,
            "mpa",
            1.0,
            "n/mm2",
            1.0,
            "n/mm²",
            1.0,
            "gpa",
            1e3,
            "psi",
            6.894757e-3,
            "ksi",
            6.894757);
    private static final List<String> MODULUS =
            List.of("modulus", "youngsmodulus", "youngmodulus", "elasticmodulus", "e");
    private static final List<String> POISSON = List.of("poisson", "poissonsratio", "poissonratio", "nu");
    private static final double USUAL_POISSON = 0.3;
    private static final double TONNES_PER_MM3 = 1e-9;
    /** Of the stiffest material. A solver cannot take a modulus of 0. */
    private static final double VOID_STIFFNESS = 1e-6;

    private final List<BaseMaterial> materials;
    private final String rule;
    /** Not a number where unknown. */
    private final double[] moduli;

    private final double[] ratios;

    /** @throws InputException if a value cannot be used */
    MixedProperties(GradedDesign design, Settings settings, Work work) {
        materials = design.materials();
        rule = settings.text("rule");
        List<Material> sources = design.source().getMaterials();
        moduli = settings.has("modulus")
                ? given(settings, "modulus")
                : sources.stream()
                        .mapToDouble(material -> find(material, MODULUS)
                                .map(property -> megapascals(material, property, work))
                                .orElse(Double.NaN))
                        .toArray();
        ratios = settings.has("poisson")
                ? given(settings, "poisson")
                : sources.stream()
                        .mapToDouble(material ->
                                find(material, POISSON).map(Property::getValue).orElse(USUAL_POISSON))
                        .toArray();
        double stiffest =
                Arrays.stream(moduli).filter(modulus -> modulus > 0).max().orElse(Double.NaN);
        for (int index = 0; index < moduli.length; index++) {
            BaseMaterial material = materials.get(index);
            moduli[index] = material.isVoid() && !(moduli[index] > 0) ? VOID_STIFFNESS * stiffest : moduli[index];
            if (moduli[index] <= 0 || !(ratios[index] > -1 && ratios[index] < 0.5)) {
                throw new InputException("material '" + material.name()
                        + "': the modulus must be more than 0, and Poisson's ratio between -1 and 0.5");
            }
            if (Double.isNaN(moduli[index]) && !material.isVoid()) {
                work.warn(
                        "material '" + material.name()
                                + "' has no property 'modulus', so the deck has no *ELASTIC cards; add it, or use the setting 'modulus'");
            }
        }
    }

    /** The cards that follow {@code *MATERIAL}. A property that some material lacks is left out. */
    String cards(double[] mix) {
        double voigt = mean(mix, index -> moduli[index]);
        double reuss = 1 / mean(mix, index -> 1 / moduli[index]);
        double modulus = rule.equals("voigt") ? voigt : rule.equals("reuss") ? reuss : (voigt + reuss) / 2;
        double density = mean(mix, index -> materials.get(index).mass(1000).orElse(Double.NaN));
        String elastic = Double.isNaN(modulus)
                ? ""
                : "*ELASTIC\n" + (float) modulus + ", " + (float) mean(mix, index -> ratios[index]) + "\n";
        return elastic
                + (Double.isNaN(density)
                        ? ""
                        : "*DENSITY\n" + (float) (Math.max(density, VOID_STIFFNESS) * TONNES_PER_MM3) + "\n");
    }

    private static double mean(double[] mix, IntToDoubleFunction property) {
        return IntStream.range(0, mix.length)
                .mapToDouble(index -> mix[index] * property.applyAsDouble(index))
                .sum();
    }

    private double[] given(Settings settings, String key) {
        double[] values = settings.numbers(key);
        if (values.length != 1 && values.length != materials.size()) {
            throw new InputException(
                    "setting '" + key + "': give one value, or one for each of the " + materials.size() + " materials");
        }
        return IntStream.range(0, materials.size())
                .mapToDouble(index -> values[index % values.length])
                .toArray();
    }

    private static Optional<Property> find(Material material, List<String> names) {
        return Extensions.propertiesOf(material).stream()
                .filter(property -> names.contains(
                        property.getName().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "")))
                .findFirst();
    }

    private static double megapascals(Material material, Property property, Work work) {
        String unit = property.getUnit().strip().toLowerCase(Locale.ROOT);
        String place = Elements.describe(material) + ": property '" + property.getName() + "'";
        if (unit.isEmpty()) {
            work.warn(place + " has no unit, and is taken as " + Numbers.exact(property.getValue()) + " MPa");
        } else if (!MEGAPASCALS.containsKey(unit)) {
            throw new InputException(
                    place + ": the unit '" + property.getUnit() + "' is none of Pa, kPa, MPa, GPa, psi and ksi");
        }
        return property.getValue() * MEGAPASCALS.getOrDefault(unit, 1.0);
    }
}
