package org.ombre.ui.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.metamodel.Notes;
import org.ombre.model.ModelPackage;

/** Adds and removes the elements of an extension, each time as one undoable step. */
record Edits(Metamodel model) {
    /** A kind of composition starts with an attribute and a formula that work. */
    void addKind(EClass base) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.getESuperTypes().add(base);
        if (base == ModelPackage.Literals.COMPOSITION) {
            EAttribute reach = newAttribute();
            reach.setName("reach");
            reach.setDefaultValueLiteral("2");
            Notes.UNIT.set(reach, "mm");
            type.getEStructuralFeatures().add(reach);
            Notes.FORMULA.set(type, "d / reach");
        }
        addClassifier("Add Kind", type, "New" + base.getName());
    }

    void addChoices() {
        EEnum list = EcoreFactory.eINSTANCE.createEEnum();
        setChoices(list, "first, second");
        addClassifier("Add Choices", list, "NewChoices");
    }

    /** The selected class, or that of the selected attribute. */
    Optional<EClass> selectedClass() {
        return Stream.of(model.selection(), model.selection().eContainer())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .findFirst();
    }

    void addAttribute() {
        selectedClass().ifPresent(type -> {
            EAttribute attribute = newAttribute();
            attribute.setName(unusedName("attribute", type.getEAllStructuralFeatures()));
            model.edit("Add Attribute", () -> type.getEStructuralFeatures().add(attribute));
            model.select(attribute);
        });
    }

    /** Subclasses of a class that goes take over its supertypes, and attributes of a list that goes become text. */
    void delete() {
        ENamedElement element = model.selection();
        if (!(element.eContainer() instanceof ENamedElement owner)) {
            return;
        }
        model.edit("Delete", () -> {
            for (EClassifier other : model.root().getEClassifiers()) {
                if (other instanceof EClass type) {
                    release(type, element);
                }
            }
            EcoreUtil.remove(element);
        });
        model.select(owner);
    }

    /** @param names separated by commas; choices that stay keep their notes */
    static void setChoices(EEnum list, String names) {
        List<EEnumLiteral> literals = new ArrayList<>();
        Arrays.stream(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .forEach(name -> {
                    EEnumLiteral literal = Objects.requireNonNullElseGet(
                            list.getEEnumLiteral(name), EcoreFactory.eINSTANCE::createEEnumLiteral);
                    literal.setName(name);
                    literal.setValue(literals.size());
                    literals.add(literal);
                });
        list.getELiterals().clear();
        list.getELiterals().addAll(literals);
    }

    private static void release(EClass type, ENamedElement leaving) {
        if (leaving instanceof EClass parent && type.getESuperTypes().remove(parent)) {
            type.getESuperTypes().addAll(List.copyOf(parent.getESuperTypes()));
        }
        type.getEStructuralFeatures().stream()
                .filter(feature -> feature instanceof EAttribute && feature.getEType() == leaving)
                .forEach(attribute -> attribute.setEType(EcorePackage.Literals.ESTRING));
    }

    private void addClassifier(String label, EClassifier classifier, String stem) {
        classifier.setName(unusedName(stem, model.root().getEClassifiers()));
        model.edit(label, () -> model.root().getEClassifiers().add(classifier));
        model.select(classifier);
    }

    private static EAttribute newAttribute() {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setEType(EcorePackage.Literals.EDOUBLE);
        return attribute;
    }

    private static String unusedName(String stem, List<? extends ENamedElement> others) {
        String name = stem;
        List<String> taken = others.stream().map(ENamedElement::getName).toList();
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
