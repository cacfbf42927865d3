package org.ombre.core.edit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Interval;
import org.ombre.core.io.Numbers;
import org.ombre.core.scalar.StopScale;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Material;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Stop;

/**
 * Gives a composition what its designer reads, so that it shows something sensible before the user has typed a value.
 *
 * @since 1.2
 */
public final class Compositions {

    private Compositions() {}

    static Optional<DesignerTraits> traits(Composition composition) {
        return ExtensionPoint.DESIGNERS.find(composition.getDesigner()).map(DesignerTraits::of);
    }

    public static boolean uses(Composition composition, Feature feature) {
        return traits(composition).filter(traits -> traits.uses(feature)).isPresent();
    }

    /** Whether it is made of nested compositions alone. With stops, those are optional. */
    private static boolean isCombination(Composition composition) {
        return uses(composition, Feature.CHILDREN) && !uses(composition, Feature.STOPS);
    }

    /** @param option as the user gave it, for the error */
    static void require(Composition composition, Feature feature, String option) {
        if (!uses(composition, feature)) {
            throw new InputException(option + " does not go with "
                    + ExtensionPoint.DESIGNERS.get(composition.getDesigner()) + "; see 'ombre list designers'");
        }
    }

    /** Grades a part in a way that shows at once, with stops or a formula that suit its shape. */
    public static Edit start(Part part, Grading grading, Shape shape) {
        return Edit.of("Change Grading", () -> {
            Composition composition = grading.newComposition();
            part.setComposition(composition);
            complete(composition, shape.bounds());
            if (uses(composition, Feature.STOPS) && StopScale.of(composition).kind() == StopScale.Kind.DEPTH) {
                fitToWalls(composition.getStops(), shape);
            }
        });
    }

    /** Adds a nested composition that is all of the first material. */
    public static Edit addChild(Composition parent) {
        return Edit.adding("Add Nested Composition", parent.getChildren(), uniform(Elements.designOf(parent), 0));
    }

    /** @param expression blank to take the material's formula out */
    public static Edit setFormula(Composition composition, Material material, String expression) {
        return Edit.of("Change Formula", () -> {
            Optional<Formula> known = formulaOf(composition, material);
            if (expression.isBlank()) {
                known.ifPresent(EcoreUtil::remove);
            } else if (known.isPresent()) {
                known.get().setExpression(expression);
            } else {
                composition.getFormulas().add(Designs.newFormula(material, expression));
            }
        });
    }

    public static Optional<Formula> formulaOf(Composition composition, Material material) {
        return composition.getFormulas().stream()
                .filter(formula -> formula.getMaterial() == material)
                .findFirst();
    }

    /** All of one material. */
    static Composition uniform(Design design, int material) {
        Composition composition = Grading.named(Grading.MIX).newComposition();
        composition.getStops().add(Mixes.pure(design, 0, material));
        return composition;
    }

    /** Keeps what the new designer can use, and drops the rest. */
    public static Edit changeDesigner(Composition composition, String designer, Box bounds) {
        return Edit.of("Change Method", () -> convert(composition, designer, bounds));
    }

    private static void convert(Composition composition, String designer, Box bounds) {
        StopScale scale = StopScale.of(composition);
        Composition old = EcoreUtil.copy(composition);
        if (uses(composition, Feature.KIND) && !composition.getDesigner().equals(designer)) {
            composition.setExtra(null);
        }
        composition.setDesigner(designer);
        composition.getSettings().clear();
        if (isCombination(composition) != isCombination(old)) {
            composition.getChildren().clear();
            if (isCombination(composition)) {
                old.setName("");
                composition.getChildren().addAll(List.of(old, uniform(Elements.designOf(composition), 0)));
            }
        }
        DesignerTraits traits = traits(composition).orElseThrow();
        List<Stop> stops = composition.getStops();
        while (!traits.uses(Feature.STOPS) && stops.size() > (traits.uses(Feature.MIX) ? 1 : 0)) {
            stops.remove(stops.size() - 1);
        }
        Map.of(
                        Feature.FORMULAS, ModelPackage.Literals.COMPOSITION__FORMULAS,
                        Feature.FACES, ModelPackage.Literals.COMPOSITION__FACES,
                        Feature.BODY, ModelPackage.Literals.COMPOSITION__BODY,
                        Feature.CHILDREN, ModelPackage.Literals.COMPOSITION__CHILDREN)
                .forEach((feature, content) -> {
                    if (!traits.uses(feature)) {
                        composition.eUnset(content);
                    }
                });
        complete(composition, bounds);
        if (traits.uses(Feature.STOPS) && !scale.isLike(StopScale.of(composition))) {
            spreadStops(composition, bounds);
        }
    }

    /** Adds what is missing to a composition that is in a design. */
    private static void complete(Composition composition, Box bounds) {
        Design design = Elements.designOf(composition);
        int count = design.getMaterials().size();
        if (count == 0) {
            return;
        }
        List<Stop> stops = composition.getStops();
        if (uses(composition, Feature.STOPS) && stops.size() < 2) {
            for (int i = stops.size(); i < Math.max(2, count); i++) {
                stops.add(Mixes.pure(design, i == 0 ? 0 : stops.get(0).getPosition() + i, Math.min(i, count - 1)));
            }
            spreadStops(composition, bounds);
        } else if (uses(composition, Feature.MIX) && stops.isEmpty()) {
            double[] equal = new double[count];
            Arrays.fill(equal, 1);
            stops.add(Mixes.stop(design, 0, equal));
        }
        if (uses(composition, Feature.FORMULAS) && composition.getFormulas().isEmpty() && count > 1) {
            String wave = "0.5 + 0.5*sin(x/" + Numbers.rounded(Math.max(bounds.size(0), 0.1) / 12, 1) + ")";
            composition
                    .getFormulas()
                    .add(Designs.newFormula(design.getMaterials().get(0), wave));
        }
        if (Scalars.reads(composition, Feature.BODY) && composition.getBody() == null) {
            design.getParts().stream().filter(Part::isHelper).findFirst().ifPresent(composition::setBody);
        }
        if (isCombination(composition) && composition.getChildren().isEmpty()) {
            composition.getChildren().addAll(List.of(uniform(design, 0), uniform(design, count - 1)));
        }
    }

    /** Stretches the stops, in proportion, over the range that suits the part. */
    public static Edit stretchStops(Composition composition, Box bounds) {
        return Edit.of("Stretch Stops", () -> spreadStops(composition, bounds));
    }

    /** Stretches the stops, in proportion, over a range. */
    public static Edit stretchStops(Composition composition, Interval range) {
        return Edit.of("Stretch Stops", () -> spreadStops(composition, range));
    }

    /**
     * Most real parts are far thinner than their bounds, and would show only their first material. Volume over area is the
     * depth of the middle of a wall.
     */
    private static void fitToWalls(List<Stop> stops, Shape shape) {
        double depth =
                Numbers.parse(Numbers.rounded(shape.volume() / shape.surface().area(), 1));
        for (int at = 1; at < stops.size(); at++) {
            stops.get(at).setPosition(Numbers.parse(Numbers.rounded(depth * at / (stops.size() - 1), 3)));
        }
    }

    private static void spreadStops(Composition composition, Box bounds) {
        spreadStops(composition, StopScale.of(composition).usualRange(bounds));
    }

    private static void spreadStops(Composition composition, Interval range) {
        // Three decimals, and more for a narrow range.
        double scale = Math.pow(10, range.width() > 0 ? Math.max(3, 2 - Math.floor(Math.log10(range.width()))) : 3);
        DoubleSummaryStatistics old =
                composition.getStops().stream().mapToDouble(Stop::getPosition).summaryStatistics();
        for (Stop stop : composition.getStops()) {
            double share = old.getMax() > old.getMin()
                    ? (stop.getPosition() - old.getMin()) / (old.getMax() - old.getMin())
                    : 0;
            stop.setPosition(Math.rint((range.low() + share * range.width()) * scale) / scale);
        }
    }
}
