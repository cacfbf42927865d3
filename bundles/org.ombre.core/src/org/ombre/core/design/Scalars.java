package org.ombre.core.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.field.ScalarField;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.FaceChoice;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/**
 * Questions about the scalars of a design. A scalar is either a part's, with a name, or a composition's own, which keeps
 * the kind's settings, faces and body among its own. An <i>owner</i> is a {@link Scalar} or a {@link Composition}.
 *
 * @since 1.2
 */
public final class Scalars {
    private Scalars() {}

    /**
     * The fields of a part's scalars by name, in the coordinates in which the part is graded.
     *
     * @throws InputException for the first error in them
     */
    public static Map<String, ScalarField> fields(Part part, Work work) {
        return checked(part, work).all();
    }

    /**
     * The field of a scalar, or the one that a composition grades or masks by.
     *
     * @throws InputException for the first error in the part's scalars
     */
    public static ScalarField field(Configurable owner, Work work) {
        PartScalars scalars = checked(partOf(owner).orElseThrow(), work);
        return owner instanceof Scalar scalar ? scalars.field(scalar) : scalars.of((Composition) owner);
    }

    public static List<String> names(Part part) {
        return part.getScalars().stream().map(Scalar::getName).toList();
    }

    /** Letter case does not count, as in formulas. */
    public static Optional<Scalar> named(Part part, String name) {
        return part.getScalars().stream()
                .filter(scalar -> scalar.getName().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** Empty for an element that is in no part. */
    static Optional<Part> partOf(EObject element) {
        return element instanceof Part part
                ? Optional.of(part)
                : Optional.ofNullable(element.eContainer()).flatMap(Scalars::partOf);
    }

    /** A scalar's kind or a composition's designer, if it is installed. */
    public static Optional<Contribution<?>> contributionOf(Configurable owner) {
        if (owner instanceof Scalar scalar) {
            return ExtensionPoint.SCALARS.find(scalar.getKind()).map(kind -> kind);
        }
        return owner instanceof Composition composition
                ? ExtensionPoint.DESIGNERS.find(composition.getDesigner()).map(designer -> designer)
                : Optional.empty();
    }

    /** What a composition's setting chooses as its scalar: a name, a kind, or x, y, z or d. Empty if it has no such setting. */
    public static Optional<String> choiceOf(Composition composition) {
        return choiceSpec(composition)
                .map(spec -> Elements.settings(composition)
                        .getOrDefault(spec.key(), spec.defaultValue())
                        .strip());
    }

    /** The part's scalar that a composition chooses. A name wins over a kind that a later plug-in brings. */
    public static Optional<Scalar> chosenBy(Composition composition) {
        return contributionOf(composition)
                .filter(ScalarSettings::isOpen)
                .flatMap(designer -> choiceOf(composition))
                .flatMap(name -> partOf(composition).flatMap(part -> named(part, name)));
    }

    /** The kind whose settings the owner holds. Empty if it is not installed, or if a composition has no scalar of its own. */
    public static Optional<Contribution<ScalarKind>> kindOf(Configurable owner) {
        if (!(owner instanceof Composition composition)) {
            return owner instanceof Scalar scalar ? ExtensionPoint.SCALARS.find(scalar.getKind()) : Optional.empty();
        }
        return contributionOf(composition)
                .map(designer -> designer.attribute("scalar"))
                .filter(id -> !id.isEmpty())
                .or(() -> choiceOf(composition)
                        .filter(word -> chosenBy(composition).isEmpty() && isOffered(composition, word)))
                .flatMap(ExtensionPoint.SCALARS::find);
    }

    /** The live list. */
    public static List<FaceChoice> facesOf(Configurable owner) {
        return owner instanceof Scalar scalar ? scalar.getFaces() : ((Composition) owner).getFaces();
    }

    public static Optional<Part> bodyOf(Configurable owner) {
        return Optional.ofNullable(owner instanceof Scalar scalar ? scalar.getBody() : ((Composition) owner).getBody());
    }

    /** Whether the owner's designer or kind, as it is set now, has this word in its {@code uses}. */
    public static boolean reads(Configurable owner, DesignerTraits.Feature feature) {
        return contributionOf(owner)
                        .filter(own -> DesignerTraits.declares(own, feature))
                        .isPresent()
                || kindOf(owner)
                        .filter(kind -> DesignerTraits.declares(kind, feature))
                        .isPresent();
    }

    private static PartScalars checked(Part part, Work work) {
        List<Problem> problems = ScalarChecks.of(part);
        if (!problems.isEmpty()) {
            throw new InputException(
                    problems.get(0).message(), null, problems.get(0).element());
        }
        return new Evaluator(Elements.designOf(part), work).scalars(part);
    }

    /** As declared, with the kinds on offer as its choices. */
    static Optional<SettingSpec> choiceSpec(Composition composition) {
        return contributionOf(composition)
                .flatMap(designer -> ScalarSettings.choiceKey(designer)
                        .flatMap(key -> designer.settingSpecs().stream()
                                .filter(spec -> spec.key().equals(key))
                                .findFirst()));
    }

    static boolean isOffered(Composition composition, String word) {
        return choiceSpec(composition).stream()
                .flatMap(spec -> spec.choices().stream())
                .anyMatch(word::equalsIgnoreCase);
    }
}
