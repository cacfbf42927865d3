package org.ombre.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.formula.ScalarNames;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/**
 * A text in the model that can name scalars: a material's formula, a setting that holds a formula, or a designer's choice.
 *
 * @param owner the scalar or composition that it belongs to
 * @param holder the setting or formula, whose {@code attribute} is the text
 * @since 1.2
 */
public record ScalarUse(Configurable owner, EObject holder, EAttribute attribute) {
    /** All that name a scalar of a part. */
    public static List<ScalarUse> of(Scalar scalar) {
        List<ScalarUse> uses = new ArrayList<>();
        Scalars.partOf(scalar).ifPresent(part -> owners(part).forEach(owner -> uses.addAll(within(owner))));
        uses.removeIf(use -> !use.names(scalar));
        return uses;
    }

    public String text() {
        return String.valueOf(holder.eGet(attribute));
    }

    boolean names(Scalar scalar) {
        return ScalarNames.occursIn(text(), scalar.getName());
    }

    /** The part's scalars, and then its compositions. */
    static List<Configurable> owners(Part part) {
        List<Configurable> owners = new ArrayList<>(part.getScalars());
        part.eAllContents().forEachRemaining(element -> {
            if (element instanceof Composition composition) {
                owners.add(composition);
            }
        });
        return owners;
    }

    /** The owner's own settings and those of its kind. */
    static List<String> formulaKeys(Configurable owner) {
        return Stream.concat(Scalars.contributionOf(owner).stream(), Scalars.kindOf(owner).stream())
                .flatMap(contribution -> ScalarSettings.formulaKeys(contribution).stream())
                .distinct()
                .toList();
    }

    static List<ScalarUse> within(Configurable owner) {
        List<String> keys = new ArrayList<>(formulaKeys(owner));
        List<ScalarUse> uses = new ArrayList<>();
        if (owner instanceof Composition composition) {
            Optional<String> choice =
                    Scalars.contributionOf(owner).filter(ScalarSettings::isOpen).flatMap(ScalarSettings::choiceKey);
            choice.ifPresent(keys::add);
            composition
                    .getFormulas()
                    .forEach(formula ->
                            uses.add(new ScalarUse(owner, formula, ModelPackage.Literals.FORMULA__EXPRESSION)));
        }
        owner.getSettings().stream()
                .filter(setting -> keys.contains(setting.getKey()))
                .forEach(setting -> uses.add(new ScalarUse(owner, setting, ModelPackage.Literals.SETTING__VALUE)));
        return uses;
    }
}
