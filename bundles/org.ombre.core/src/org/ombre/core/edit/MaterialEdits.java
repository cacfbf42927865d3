package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.Work;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.io.Numbers;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.FractionLimit;
import org.ombre.model.Material;
import org.ombre.model.ModelFactory;
import org.ombre.model.Property;
import org.ombre.model.Share;
import org.ombre.model.Stop;

/**
 * Changes a design's materials.
 *
 * @since 1.2
 */
public final class MaterialEdits {
    /** In g/cm³, a little over osmium's. */
    private static final double GREATEST_DENSITY = 23;

    private MaterialEdits() {}

    /** Adds a material under the next of the names Material A, Material B and so on. */
    public static Edit add(Design design) {
        int count = design.getMaterials().size();
        String stem = count < 26 ? "Material " + (char) ('A' + count) : "Material";
        return add(design, Designs.unusedName(stem, names(design)));
    }

    public static Edit add(Design design, String name) {
        return new Edit("Add Material", work -> {
            Material material = Designs.newMaterial(design, name.strip());
            Names.requireUnused(name, material, design.getMaterials());
            design.getMaterials().add(material);
            return List.of(material);
        });
    }

    /** Adds a material of a kind, and names it after that. */
    public static Edit add(Design design, Kind kind) {
        Material material = Designs.newMaterial(design, Designs.unusedName(kind.label(), names(design)));
        Extras.assign(material, kind);
        return Edit.adding("Add Material", design.getMaterials(), material);
    }

    /**
     * Makes these the materials, in this order. One that the design has stays as it is. Each new one, in turn, takes the
     * place of one that is left out, in every mix and formula.
     */
    public static Edit replaceAll(Design design, List<String> names) {
        return Edit.of("Change Materials", work -> {
            List<Material> leaving = new ArrayList<>(design.getMaterials());
            leaving.removeIf(material -> names.contains(material.getName()));
            for (String name : names) {
                if (!names(design).contains(name)) {
                    add(design, name).apply(work);
                    if (!leaving.isEmpty()) {
                        succeed(leaving.remove(0), Names.material(design, name));
                    }
                }
            }
            Structure.delete(leaving).apply(work);
            Structure.reorder(names.stream()
                            .map(name -> Names.material(design, name))
                            .toList())
                    .apply(work);
        });
    }

    /** @param density in g/cm³ */
    public static Edit setDensity(Material material, double density) {
        return Edit.of("Change Density", work -> {
            material.setDensity(density);
            // Data sheets give kg/m³, which would make every mass and powder feed a thousand times too large.
            if (density > GREATEST_DENSITY) {
                work.warn(Elements.describe(material) + ": nothing is as dense as " + Numbers.rounded(density, 6)
                        + " g/cm³; if that is in kg/m³, give " + Numbers.rounded(density / 1000, 6));
            }
        });
    }

    /** Adds a property that is yet to be named. */
    public static Edit addProperty(Material material) {
        List<String> taken =
                material.getProperties().stream().map(Property::getName).toList();
        return setProperty(material, Designs.unusedName("property", taken), 0, "")
                .named("Add Property");
    }

    /** @param unit empty to keep the one that the property has */
    public static Edit setProperty(Material material, String name, double value, String unit) {
        return Edit.of("Change Property", () -> {
            Property property = material.getProperties().stream()
                    .filter(known -> known.getName().equals(name))
                    .reduce((earlier, later) -> later)
                    .orElseGet(ModelFactory.eINSTANCE::createProperty);
            property.setName(name);
            property.setValue(value);
            property.setUnit(unit.isEmpty() ? property.getUnit() : unit);
            if (property.eContainer() == null) {
                material.getProperties().add(property);
            }
        });
    }

    /** Takes a material out of every mix and formula. A mix of it alone passes to another material. */
    static void withdraw(Material material, Work work) {
        Design design = Elements.designOf(material);
        Optional<Material> heir = design.getMaterials().stream()
                .filter(other -> other != material)
                .findFirst();
        Set<String> effects = new LinkedHashSet<>();
        for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(material, design)) {
            if (use.getEObject() instanceof Share share
                    && share.eContainer() instanceof Stop stop
                    && stop.getShares().size() == 1
                    && heir.isPresent()) {
                share.setMaterial(heir.get());
                effects.add("'" + heir.get().getName() + "' takes its place where it was alone");
            } else if (use.getEObject() instanceof FractionLimit limit) {
                EcoreUtil.remove(limit.eContainer());
                effects.add("the ranges that were forbidden for it are gone");
            } else if (use.getEObject() instanceof Share || use.getEObject() instanceof Formula) {
                EcoreUtil.remove(use.getEObject());
                effects.add("the others fill its share");
            }
        }
        if (!effects.isEmpty()) {
            work.warn(Elements.describe(material) + " was in use: " + String.join("; ", effects));
        }
    }

    private static void succeed(Material old, Material heir) {
        EcoreUtil.UsageCrossReferencer.find(old, Elements.designOf(old))
                .forEach(use -> EcoreUtil.replace(use, old, heir));
        EcoreUtil.remove(old);
    }

    private static List<String> names(Design design) {
        return design.getMaterials().stream().map(Material::getName).toList();
    }
}
