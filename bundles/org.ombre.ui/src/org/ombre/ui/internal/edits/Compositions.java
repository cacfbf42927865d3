package org.ombre.ui.internal.edits;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Stop;
import org.ombre.ui.DesignSession;

/** Gives a composition what its designer reads, so that it shows something sensible before the user has typed a value. */
public final class Compositions {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Box UNKNOWN = new Box(0, 0, 0, 20, 20, 20);

    private Compositions() {}

    public static Optional<DesignerTraits> traits(Composition composition) {
        return ExtensionPoint.DESIGNERS.find(composition.getDesigner()).map(DesignerTraits::of);
    }

    public static boolean uses(Composition composition, Feature feature) {
        return traits(composition).filter(traits -> traits.uses(feature)).isPresent();
    }

    /** Whether it is made of nested compositions alone. With stops, those are optional. */
    private static boolean isCombination(Composition composition) {
        return uses(composition, Feature.CHILDREN) && !uses(composition, Feature.STOPS);
    }

    /** Of the part that holds the element, as last evaluated. */
    public static Box bounds(DesignSession session, EObject element) {
        Optional<EObject> part = Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .filter(Part.class::isInstance)
                .findFirst()
                .flatMap(session::evaluated);
        return session.graded().stream()
                .flatMap(graded -> graded.parts().stream())
                .filter(each -> part.equals(Optional.of(each.source())))
                .map(each -> each.shape().bounds())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** All of one material. */
    public static Composition uniform(Design design, int material) {
        Composition composition = Grading.named(Grading.MIX).newComposition();
        composition.getStops().add(Mixes.pure(design, 0, material));
        return composition;
    }

    /** Keeps what the new designer can use, and drops the rest. */
    public static void changeDesigner(Composition composition, String designer, Box bounds) {
        Optional<String> meaning = traits(composition).map(DesignerTraits::stopLabel);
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
        if (traits.uses(Feature.STOPS) && !meaning.equals(Optional.of(traits.stopLabel()))) {
            spreadStops(composition, bounds);
        }
    }

    /** Adds what is missing to a composition that is in a design. */
    public static void complete(Composition composition, Box bounds) {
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
        if (uses(composition, Feature.BODY) && composition.getBody() == null) {
            design.getParts().stream().filter(Part::isHelper).findFirst().ifPresent(composition::setBody);
        }
        if (isCombination(composition) && composition.getChildren().isEmpty()) {
            composition.getChildren().addAll(List.of(uniform(design, 0), uniform(design, count - 1)));
        }
    }

    /** The axis along which the stops lie: that of a designer whose only choice among x, y and z names it. */
    public static OptionalInt axis(Composition composition) {
        Map<String, String> values = Elements.settings(composition);
        boolean coordinates = traits(composition)
                .filter(traits -> traits.stopLabel().equals("Position")
                        && traits.stopUnit().equals("mm"))
                .isPresent();
        return ExtensionPoint.DESIGNERS.find(composition.getDesigner()).stream()
                .flatMap(designer -> designer.settingSpecs().stream())
                .filter(spec -> coordinates && spec.choices().containsAll(AXES))
                .mapToInt(spec -> AXES.indexOf(values.getOrDefault(spec.key(), spec.defaultValue())))
                .filter(axis -> axis >= 0)
                .findFirst();
    }

    /** Stretches the stops, in proportion, over the range that suits the part. */
    public static void spreadStops(Composition composition, Box bounds) {
        OptionalInt axis = axis(composition);
        double thinnest = Math.min(bounds.size(0), Math.min(bounds.size(1), bounds.size(2)));
        boolean isDepth = traits(composition).orElseThrow().stopLabel().equals("Depth");
        double from = axis.isPresent() ? bounds.min(axis.getAsInt()) : 0;
        double to = axis.isPresent()
                ? bounds.max(axis.getAsInt())
                : switch (traits(composition).orElseThrow().stopUnit()) {
                    case "mm" -> Numbers.parse(Numbers.rounded(isDepth ? thinnest / 4 : bounds.diagonal() / 3, 1));
                    case "deg" -> 360;
                    default -> 1;
                };
        DoubleSummaryStatistics old =
                composition.getStops().stream().mapToDouble(Stop::getPosition).summaryStatistics();
        for (Stop stop : composition.getStops()) {
            double share = old.getMax() > old.getMin()
                    ? (stop.getPosition() - old.getMin()) / (old.getMax() - old.getMin())
                    : 0;
            stop.setPosition(Math.rint((from + share * (to - from)) * 1000) / 1000);
        }
    }
}
