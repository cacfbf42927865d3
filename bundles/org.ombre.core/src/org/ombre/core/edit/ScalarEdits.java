package org.ombre.core.edit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.ScalarKind;
import org.ombre.core.design.ScalarUse;
import org.ombre.core.design.Scalars;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.ScalarSettings;
import org.ombre.core.formula.FormulaScope;
import org.ombre.core.formula.ScalarNames;
import org.ombre.core.scalar.StopScale;
import org.ombre.geometry.Box;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/**
 * Adds and changes a part's named scalars. {@link Names#rename} and {@link Structure#delete} rename and remove them.
 *
 * @since 1.2
 */
public final class ScalarEdits {
    private static final String FORMULA = "formula";

    private ScalarEdits() {}

    /** Adds the formula z, under a name of its own. */
    public static Edit add(Part part) {
        return defineFormula(part, unusedName("value", part.getScalars()), "z");
    }

    /**
     * Adds a scalar with its kind's defaults. One of that name is replaced, and all that use it then use the new one.
     *
     * @return an edit that makes the scalar
     */
    public static Edit define(Part part, String name, Contribution<ScalarKind> kind) {
        return new Edit("Add Scalar", work -> {
            if (part.isHelper()) {
                throw new InputException(Elements.describe(part) + " is a helper, which is not graded");
            }
            Scalar scalar = ModelFactory.eINSTANCE.createScalar();
            scalar.setName(name.strip());
            scalar.setKind(kind.id());
            Scalars.named(part, name).ifPresentOrElse(old -> EcoreUtil.replace(old, scalar), () -> {
                requireFree(scalar.getName(), scalar, part);
                part.getScalars().add(scalar);
            });
            return List.of(scalar);
        });
    }

    /** As {@link #define}. The formula may name scalars that are yet to be defined. */
    public static Edit defineFormula(Part part, String name, String formula) {
        return new Edit("Add Scalar", work -> {
            List<EObject> made = define(part, name, formulaKind()).apply(work);
            Elements.putSettings((Scalar) made.get(0), Map.of(formulaKey(), formula.strip()));
            return made;
        });
    }

    /** Keeps the settings, faces and body that the new kind has too. */
    public static Edit changeKind(Scalar scalar, Contribution<ScalarKind> kind) {
        return Edit.of("Change Kind", () -> {
            scalar.setKind(kind.id());
            scalar.getSettings()
                    .removeIf(setting -> kind.settingSpecs().stream()
                            .noneMatch(spec -> spec.key().equals(setting.getKey())
                                    && spec.misfit(setting.getValue()).isEmpty()));
            if (!Scalars.reads(scalar, Feature.FACES)) {
                scalar.getFaces().clear();
            }
            if (!Scalars.reads(scalar, Feature.BODY)) {
                scalar.setBody(null);
            }
        });
    }

    /**
     * Has a composition grade or mask by another scalar. Stops that no longer suit are spread anew.
     *
     * @param choice a name, a kind, or x, y, z or d
     * @param bounds of the part
     */
    public static Edit choose(Composition composition, String choice, Box bounds) {
        return Edit.of("Choose Scalar", work -> {
            StopScale before = StopScale.of(composition);
            put(composition, choice);
            if (!before.isLike(StopScale.of(composition))) {
                Compositions.stretchStops(composition, bounds).apply(work);
            }
        });
    }

    /** @param body null for none */
    public static Edit setBody(Configurable owner, @Nullable Part body) {
        return Edit.of("Choose Body", () -> owner.eSet(owner.eClass().getEStructuralFeature("body"), body));
    }

    static void put(Composition composition, String choice) {
        Contribution<Designer> designer = ExtensionPoint.DESIGNERS.get(composition.getDesigner());
        String key = ScalarSettings.choiceKey(designer)
                .orElseThrow(() -> new InputException(designer + " has no choice of scalar"));
        Elements.putSettings(composition, Map.of(key, choice));
    }

    /** Gives a composition a formula as its own scalar. A lone name or coordinate is chosen as it is. */
    static void putFormula(Composition composition, String formula, Part part) {
        if (Scalars.named(part, formula).isPresent() || FormulaScope.BUILT_IN.contains(formula)) {
            put(composition, formula);
        } else {
            put(composition, FORMULA);
            Elements.putSettings(composition, Map.of(formulaKey(), formula));
        }
    }

    /** Every formula and choice that names it follows. */
    static void rename(Scalar scalar, String name) {
        if (!name.equalsIgnoreCase(scalar.getName())) {
            requireFree(name, scalar, Elements.partOf(scalar));
        }
        for (ScalarUse use : uses(scalar)) {
            use.holder().eSet(use.attribute(), ScalarNames.renamed(use.text(), scalar.getName(), name));
        }
        scalar.setName(name);
    }

    /** @throws InputException if one of the elements is a scalar that is used by something which stays */
    static void requireUnused(List<? extends EObject> removed) {
        for (EObject element : removed) {
            if (element instanceof Scalar scalar) {
                List<String> users = uses(scalar).stream()
                        .filter(use -> !EcoreUtil.isAncestor(removed, use.holder()))
                        .map(use -> nameOf(use.owner()))
                        .distinct()
                        .toList();
                if (!users.isEmpty()) {
                    throw new InputException(Elements.describe(scalar) + " cannot be removed, because it is used by "
                            + String.join(" and by ", users));
                }
            }
        }
    }

    /** The stem, or the stem with a number. */
    static String unusedName(String stem, List<? extends EObject> others) {
        List<String> taken = others.stream()
                .map(other -> Names.of(other).toLowerCase(Locale.ROOT))
                .toList();
        String name = stem;
        for (int number = 2; taken.contains(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    /** None while its name is faulty: the x of a formula never meant a scalar named x. */
    private static List<ScalarUse> uses(Scalar scalar) {
        try {
            ScalarNames.requireUsable(scalar.getName());
        } catch (InputException faulty) {
            return List.of();
        }
        boolean isMeant =
                Scalars.named(Elements.partOf(scalar), scalar.getName()).equals(Optional.of(scalar));
        return isMeant ? ScalarUse.of(scalar) : List.of();
    }

    private static String nameOf(Configurable user) {
        String part = Elements.describe(Elements.partOf(user));
        String whole = Elements.describe(user);
        return whole.equals(part) ? "the part's composition" : whole.substring((part + ", ").length());
    }

    /** A kind's id would change the meaning of a composition that has chosen that kind. */
    private static void requireFree(String name, Scalar scalar, Part part) {
        ScalarNames.requireUsable(name);
        if (ExtensionPoint.SCALARS.find(name).isPresent()) {
            throw new InputException("the name '" + name + "' is that of a kind of scalar; choose another");
        }
        if (Scalars.named(part, name).filter(other -> other != scalar).isPresent()) {
            throw new InputException("the name '" + name + "' is taken");
        }
    }

    private static Contribution<ScalarKind> formulaKind() {
        return ExtensionPoint.SCALARS.get(FORMULA);
    }

    private static String formulaKey() {
        return ScalarSettings.formulaKeys(formulaKind()).get(0);
    }
}
