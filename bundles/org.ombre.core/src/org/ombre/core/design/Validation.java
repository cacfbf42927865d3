package org.ombre.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.internal.kinds.KindReader;
import org.ombre.core.internal.xmi.ExtraNames;
import org.ombre.core.io.Colors;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Primitive;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.FractionLimit;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Placement;
import org.ombre.model.Stop;

/** The checks of a design that need no geometry, and so are quick enough for every edit. */
public final class Validation {
    /** Drops are bytes, and 0 is outside. */
    public static final int MAX_MATERIALS = 127;

    private final Design design;
    private final List<Problem> problems = new ArrayList<>();

    private Validation(Design design) {
        this.design = design;
    }

    /** Every problem, each tied to its element and key. */
    public static List<Problem> of(Design design) {
        Validation validation = new Validation(design);
        validation.checkContent();
        for (Job job : design.getJobs()) {
            validation.checkSettings(job, "machine", ExtensionPoint.MACHINES, job.getMachine());
        }
        return validation.problems;
    }

    /** Leaves out the saved jobs, since a missing machine must not keep a design from being seen or built elsewhere. */
    static List<Problem> ofContent(Design design) {
        Validation validation = new Validation(design);
        validation.checkContent();
        return validation.problems;
    }

    private void checkContent() {
        problems.addAll(KindReader.INSTALLED.problems(design));
        int count = design.getMaterials().size();
        require(count > 0, design, "materials", "it has no materials");
        require(count <= MAX_MATERIALS, design, "materials", "it has more than " + MAX_MATERIALS + " materials");
        require(
                design.getParts().stream().anyMatch(part -> !part.isHelper()),
                design,
                "parts",
                "it has no part to print");
        Set<String> materialNames = new HashSet<>();
        for (Material material : design.getMaterials()) {
            checkName(material, material.getName(), materialNames);
            attempt(material, "color", () -> Colors.parse(material.getColor()));
            require(
                    material.getDensity() >= 0 && Double.isFinite(material.getDensity()),
                    material,
                    "density",
                    "the density must be 0 (unknown) or more");
        }
        Set<String> partNames = new HashSet<>();
        for (Part part : design.getParts()) {
            checkName(part, part.getName(), partNames);
            checkPart(part);
        }
        design.getForbidden().forEach(range -> range.getLimits().forEach(this::checkLimit));
    }

    private void checkLimit(FractionLimit limit) {
        require(
                design.getMaterials().contains(limit.getMaterial()),
                limit,
                "material",
                "a limit is for no material of the design");
        require(
                limit.getLow() >= 0 && limit.getLow() < limit.getHigh() && limit.getHigh() <= 1,
                limit,
                "low",
                "the limits must rise, and lie from 0 to 1");
    }

    private void checkName(EObject element, String name, Set<String> taken) {
        require(!name.isBlank(), element, "name", "the name is empty");
        require(taken.add(name), element, "name", "the name is used twice");
    }

    private void checkPart(Part part) {
        require(!part.getFile().isBlank(), part, "file", "no file is chosen");
        if (DesignInputs.isPrimitive(part)) {
            attempt(part, "file", () -> Primitive.parse(part.getFile()));
        }
        if (!part.getUnit().isBlank()) {
            attempt(part, "unit", () -> LengthUnit.parse(part.getUnit()));
        }
        Placement place = part.getPlacement();
        if (place != null) {
            double sum = place.getX()
                    + place.getY()
                    + place.getZ()
                    + place.getRotateX()
                    + place.getRotateY()
                    + place.getRotateZ();
            require(Double.isFinite(sum + place.getScale()), part, "placement", "the placement is not finite");
            require(place.getScale() > 0, part, "scale", "the scale must be more than 0");
        }
        require(
                part.getPoses().size() <= Poses.MAX_COPIES,
                part,
                "poses",
                "it has more than " + Poses.MAX_COPIES + " copies");
        part.getPoses()
                .forEach(pose -> require(
                        Poses.isSound(pose),
                        pose,
                        "x",
                        "a pose must be finite, and move by at most " + (long) Poses.MAX_MOVE + " mm"));
        if (part.getComposition() == null) {
            require(part.isHelper(), part, "composition", "it has no composition");
        } else if (!part.isHelper()) {
            part.getScalars()
                    .forEach(scalar -> checkSettings(scalar, "kind", ExtensionPoint.SCALARS, scalar.getKind()));
            problems.addAll(ScalarChecks.of(part));
            checkComposition(part.getComposition());
        }
    }

    private void checkComposition(Composition composition) {
        checkSettings(composition, "designer", ExtensionPoint.DESIGNERS, composition.getDesigner());
        boolean needsStops = ExtensionPoint.DESIGNERS
                .find(composition.getDesigner())
                .filter(designer -> DesignerTraits.of(designer).needsStops())
                .isPresent();
        require(!needsStops || !composition.getStops().isEmpty(), composition, "stops", "it has no mix; add a stop");
        require(
                ExtraNames.type(composition).isEmpty()
                        || ExtensionPoint.DESIGNERS
                                .find(composition.getDesigner())
                                .filter(designer -> !DesignerTraits.of(designer).uses(DesignerTraits.Feature.KIND))
                                .isEmpty(),
                composition,
                "designer",
                "its designer would ignore the formula of its kind");
        for (Stop stop : composition.getStops()) {
            require(Double.isFinite(stop.getPosition()), stop, "position", "the position is not finite");
            attempt(stop, "shares", () -> Mixes.fractions(stop, design));
        }
        for (Formula formula : composition.getFormulas()) {
            require(
                    design.getMaterials().contains(formula.getMaterial()),
                    formula,
                    "material",
                    "a formula is for no material of the design");
        }
        composition.getChildren().forEach(this::checkComposition);
    }

    private void checkSettings(Configurable element, String feature, ExtensionPoint<?> point, String id) {
        Map<String, String> values = Elements.settings(element);
        attempt(element, feature, () -> {
            Contribution<?> contribution = point.get(id);
            int before = problems.size();
            for (SettingSpec spec : contribution.settingSpecs(values)) {
                attempt(
                        element,
                        spec.key(),
                        () -> spec.normalise(values.getOrDefault(spec.key(), spec.defaultValue())));
            }
            if (problems.size() == before) {
                contribution.settings(values);
            }
        });
    }

    private void attempt(EObject element, String key, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            require(false, element, key, e.getMessage());
        }
    }

    private void require(boolean condition, EObject element, String key, String message) {
        if (!condition) {
            problems.add(
                    Problem.error(Elements.describe(element) + ": " + message).about(element, key));
        }
    }
}
