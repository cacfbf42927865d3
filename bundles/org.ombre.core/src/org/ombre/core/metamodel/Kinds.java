package org.ombre.core.metamodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.internal.xmi.ExtraNames;
import org.ombre.core.internal.xmi.FormatVersions;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.ModelPackage;

/** The kinds that one extension defines, and what is wrong with it. A faulty class or attribute is left out. */
public final class Kinds {
    /** The classes that an extension can subclass. */
    public static final List<EClass> BASES =
            List.of(ModelPackage.Literals.MATERIAL, ModelPackage.Literals.PART, ModelPackage.Literals.COMPOSITION);

    private static final Pattern NAME = Pattern.compile("(?!(?i)xml)[A-Za-z_]\\w*");

    private final EPackage root;
    private final List<Kind> kinds = new ArrayList<>();
    private final Set<Problem> problems = new LinkedHashSet<>();

    public Kinds(EPackage root) {
        this.root = root;
        String namespace = Objects.requireNonNullElse(root.getNsURI(), "");
        String prefix = Objects.requireNonNullElse(root.getNsPrefix(), "");
        boolean isUsable = require(namespace.matches("\\S+"), root, "nsURI", "its namespace is empty or has a space")
                & require(
                        !namespace.startsWith("urn:ombre:") && !EPackage.Registry.INSTANCE.containsKey(namespace),
                        root,
                        "nsURI",
                        "its namespace belongs to Ombre or a plug-in")
                & require(
                        prefix.matches("[A-Za-z_][\\w.-]*") && isFreePrefix(prefix),
                        root,
                        "nsPrefix",
                        "its prefix must be one word that Ombre does not use itself");
        require(root.getESubpackages().isEmpty(), root, "", "the classes of its subpackages are not read");
        for (EClassifier classifier : root.getEClassifiers()) {
            if (isNamed(classifier, root.getEClassifiers()) && classifier instanceof EClass type) {
                read(type).filter(kind -> isUsable && !type.isAbstract()).ifPresent(kinds::add);
            } else if (classifier instanceof EEnum list) {
                list.getELiterals().forEach(literal -> isNamed(literal, list.getELiterals()));
            }
        }
    }

    /** Whether an extension's classes can be written with this XML prefix. */
    public static boolean isFreePrefix(String prefix) {
        return ExtraNames.isFreePrefix(prefix);
    }

    /** Which of {@link #BASES} a class descends from; empty for none or several. */
    public static Optional<EClass> baseOf(EClass type) {
        List<EClass> found =
                BASES.stream().filter(type.getEAllSuperTypes()::contains).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** A class's own formula, or else the nearest inherited one, or empty. */
    public static String formulaOf(EClass type) {
        return Stream.concat(type.getEAllSuperTypes().stream(), Stream.of(type))
                .map(Notes.FORMULA::of)
                .filter(formula -> !formula.isBlank())
                .reduce("", (outer, inner) -> inner);
    }

    public List<Kind> all() {
        return List.copyOf(kinds);
    }

    /** Each is tied to its Ecore element, and has as its key the feature or note at fault. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private Optional<Kind> read(EClass type) {
        String key = "eSuperTypes";
        boolean isSound = require(!type.getEAllSuperTypes().contains(type), type, key, "it inherits from itself")
                && require(
                        type.getESuperTypes().stream()
                                .allMatch(parent -> BASES.contains(parent) || parent.getEPackage() == root),
                        type,
                        key,
                        "it may extend only Material, Part, Composition and the classes of this extension");
        Optional<EClass> base = baseOf(type);
        if (!isSound
                || !require(
                        base.isPresent() || type.isAbstract(),
                        type,
                        key,
                        "it must extend one of Material, Part and Composition")) {
            return Optional.empty();
        }
        boolean isComposition = base.equals(Optional.of(ModelPackage.Literals.COMPOSITION));
        List<SettingSpec> specs = new ArrayList<>();
        // An extension that is older than one of Ombre's features keeps an attribute of that name.
        List<EStructuralFeature> namesakes = type.getEAllStructuralFeatures().stream()
                .filter(feature -> !FormatVersions.isAdded(feature))
                .toList();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (feature.getEContainingClass().getEPackage() == root && isNamed(feature, namesakes)) {
                readAttribute(feature, isComposition).ifPresent(specs::add);
            }
        }
        Optional<Kind> kind = base.map(found -> new Kind(
                root.getNsURI(),
                root.getNsPrefix(),
                type.getName(),
                found,
                Notes.DOCUMENTATION.of(type),
                List.copyOf(specs),
                isComposition ? formulaOf(type) : ""));
        kind.filter(found -> isComposition && !type.isAbstract()).ifPresent(found -> checkFormula(type, found));
        return kind;
    }

    private Optional<SettingSpec> readAttribute(EStructuralFeature feature, boolean isComposition) {
        try {
            if (!(feature instanceof EAttribute attribute)) {
                throw new InputException("it is a reference; an extension adds only attributes");
            }
            boolean isTaken = Kind.VARIABLES.contains(feature.getName()) || Kind.BOUNDS.contains(feature.getName());
            return require(!isComposition || !isTaken, feature, "name", "the name is that of a variable of formulas")
                    ? Optional.of(Attributes.spec(attribute))
                    : Optional.empty();
        } catch (InputException e) {
            require(false, feature, "", e.getMessage());
            return Optional.empty();
        }
    }

    private void checkFormula(EClass type, Kind kind) {
        Map<String, String> samples = new HashMap<>();
        kind.attributes().stream()
                .filter(spec -> spec.defaultValue().isEmpty())
                .forEach(spec -> samples.put(spec.key(), Numbers.exact(Math.max(Math.min(0, spec.max()), spec.min()))));
        try {
            if (require(!kind.formula().isBlank(), type, "formula", "it needs a formula")) {
                kind.expression(samples, new Box(0, 0, 0, 1, 1, 1));
            }
        } catch (InputException e) {
            require(
                    false,
                    type,
                    "formula",
                    "its formula: " + e.getMessage().lines().findFirst().orElse(""));
        }
    }

    private boolean isNamed(ENamedElement element, List<? extends ENamedElement> siblings) {
        String name = Objects.requireNonNullElse(element.getName(), "");
        return require(NAME.matcher(name).matches(), element, "name", "a name is one word of letters, digits and _")
                && require(
                        siblings.stream().noneMatch(other -> other != element && name.equals(other.getName())),
                        element,
                        "name",
                        "the name is taken");
    }

    private boolean require(boolean condition, ENamedElement element, String key, String message) {
        if (!condition) {
            String owner = element.eContainer() instanceof EClassifier outer ? outer.getName() + "." : "";
            String place = element == root ? "the package" : "'" + owner + element.getName() + "'";
            problems.add(Problem.error(place + ": " + message).about(element, key));
        }
        return condition;
    }
}
