package org.ombre.core.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.model.ModelPackage;

/** Makes an element for any containment of the metamodel, plug-ins' classes included. */
final class NewElements {
    /** The platform's own models, which are many, slow to load, and never in a design. */
    private static final Pattern FOREIGN = Pattern.compile("https?://(www\\.)?(/|eclipse\\.org/|w3\\.org/).*");

    private NewElements() {}

    /**
     * It is not added.
     *
     * @param what a class, the element's {@linkplain Keys key}, or empty
     */
    static EObject of(EObject owner, EReference feature, String what) {
        EClass declared = feature.getEReferenceType();
        if (declared == ModelPackage.Literals.MATERIAL) {
            return Designs.newMaterial(Elements.designOf(owner), what);
        }
        List<EClass> classes = what.isEmpty() && !declared.isAbstract() ? List.of() : subclasses(declared);
        Optional<EClass> chosen = classes.stream()
                .filter(type -> type.getName().equalsIgnoreCase(what))
                .findFirst();
        if (chosen.isPresent()) {
            return EcoreUtil.create(chosen.get());
        }
        if (declared.isAbstract()) {
            throw new InputException("give a class after an equals sign: one of "
                    + classes.stream().map(EClass::getName).collect(Collectors.joining(", ")));
        }
        EObject made = EcoreUtil.create(declared);
        if (!what.isEmpty()) {
            EStructuralFeature key = Keys.of(declared)
                    .orElseThrow(() ->
                            new InputException("a " + declared.getName() + " has no name; leave out '=" + what + "'"));
            made.eSet(key, ValueSlot.parse(owner, key, what));
        }
        return made;
    }

    /** @throws InputException unless the element can be moved into this feature */
    static void requireFit(EObject moved, EObject owner, EReference feature) {
        if (!feature.getEReferenceType().isInstance(moved)) {
            throw new InputException("a " + moved.eClass().getName() + " does not belong in " + feature.getName());
        }
        if (EcoreUtil.isAncestor(moved, owner)) {
            throw new InputException("it cannot be moved into itself");
        }
    }

    private static List<EClass> subclasses(EClass base) {
        return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(namespace -> !FOREIGN.matcher(namespace).matches())
                .flatMap(NewElements::classes)
                .filter(type -> !type.isAbstract() && type != base && base.isSuperTypeOf(type))
                .filter(type -> type != ModelPackage.Literals.MISSING_ATTACHMENT)
                .sorted(Comparator.comparing(EClass::getName))
                .toList();
    }

    private static Stream<EClass> classes(String namespace) {
        try {
            return EPackage.Registry.INSTANCE.getEPackage(namespace).getEClassifiers().stream()
                    .filter(EClass.class::isInstance)
                    .map(EClass.class::cast);
        } catch (RuntimeException | LinkageError e) {
            return Stream.empty(); // A plug-in that does not load is as good as missing.
        }
    }
}
