package org.ombre.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.design.DesignerTraits;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Formula;
import org.ombre.model.Part;
import org.ombre.model.Stop;

/**
 * A composition as a user asks for it. Its {@link Inputs} and nested compositions follow once it is in a design.
 *
 * @param grading the name of a {@link Grading}, of a scalar of the part, of an extension's kind of composition, or of a kind of scalar
 * @param label the composition's name, or empty
 * @since 1.2
 */
public record GradingSpec(String grading, String label, List<Stop> stops, List<Formula> formulas) {
    /** Gives a part this composition in the place of its own. */
    public Edit grade(Part part) {
        return making("Change Grading", part, part::setComposition);
    }

    /** Puts this composition in the place of another, which may be nested. */
    public Edit replace(Composition old) {
        return making("Change Grading", old, composition -> EcoreUtil.replace(old, composition));
    }

    /** Adds this composition to those within another. */
    public Edit nestIn(Composition parent) {
        return making("Add Nested Composition", parent, composition -> {
            Compositions.require(parent, Feature.CHILDREN, "--child");
            parent.getChildren().add(composition);
        });
    }

    private Edit making(String title, EObject place, Consumer<Composition> insert) {
        return new Edit(title, work -> {
            Composition composition = newComposition(Elements.partOf(place));
            insert.accept(composition);
            return List.of(composition);
        });
    }

    private Composition newComposition(Part part) {
        boolean isByScalar = isByScalar(part);
        Optional<Kind> kind = isByScalar ? Optional.empty() : kind(Elements.designOf(part));
        Grading chosen = kind.isPresent()
                ? new Grading(grading, grading, Extras.designer(), Map.of())
                : Grading.named(isByScalar ? Grading.SCALAR : grading);
        boolean needsStops = DesignerTraits.of(chosen.designer()).needsStops();
        if (needsStops && stops.isEmpty()) {
            throw new InputException("--grade needs at least one --stop, such as --stop 0=100:0");
        }
        if (!needsStops && !stops.isEmpty()) {
            throw new InputException("--stop does not go with " + chosen.designer());
        }
        Composition composition = chosen.newComposition();
        composition.setName(label);
        if (isByScalar) {
            ScalarEdits.put(composition, grading);
        }
        kind.ifPresent(found -> Extras.assign(composition, found));
        composition.getStops().addAll(EcoreUtil.copyAll(stops));
        composition.getFormulas().addAll(EcoreUtil.copyAll(formulas));
        return composition;
    }

    /** A kind of scalar comes last, after designers and the kinds of extensions. */
    private boolean isByScalar(Part part) {
        boolean isKind = ExtensionPoint.SCALARS.find(grading).isPresent()
                && ExtensionPoint.DESIGNERS.find(grading).isEmpty()
                && Extensions.of(Elements.designOf(part)).kinds().stream()
                        .noneMatch(kind -> kind.name().equalsIgnoreCase(grading));
        return !isOwn() && (isKind || Scalars.named(part, grading).isPresent());
    }

    private boolean isOwn() {
        return Grading.all().stream().anyMatch(own -> own.name().equalsIgnoreCase(grading));
    }

    /** Ombre's own gradings come first, unless the name has a prefix. */
    private Optional<Kind> kind(Design design) {
        return isOwn() || design.getExtensions().isEmpty()
                ? Optional.empty()
                : Optional.of(Extensions.of(design).kind(grading));
    }
}
