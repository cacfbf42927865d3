package org.ombre.ui.metamodel.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.ombre.core.formula.Expression;
import org.ombre.core.metamodel.Kind;
import org.ombre.core.metamodel.Kinds;
import org.ombre.core.metamodel.Notes;
import org.ombre.model.ModelPackage;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** Fills a form with the fields of one Ecore element. */
record ElementRows(Metamodel model, Form form, ENamedElement element) {
    /** What decides which rows there are. */
    Object structure() {
        return List.of(
                element, isComposition(), hasLimits(), List.copyOf(options().entrySet()));
    }

    void fill() {
        form.heading(Kind.label(
                element instanceof EEnum
                        ? "listOfChoices"
                        : element.eClass().getName().substring(1)));
        if (model.isReadOnly()) {
            describe();
            return;
        }
        text("Name", "name", element::getName, element::setName);
        if (element instanceof EPackage root) {
            text("Namespace", "nsURI", root::getNsURI, root::setNsURI).help("Designs know the extension by this.");
            text("Prefix", "nsPrefix", root::getNsPrefix, root::setNsPrefix);
        } else if (element instanceof EClass type) {
            fillClass(type);
        } else if (element instanceof EAttribute attribute) {
            fillAttribute(attribute);
        } else if (element instanceof EEnum list) {
            text(
                            "Choices",
                            "choices",
                            () -> list.getELiterals().stream()
                                    .map(EcoreLabels::name)
                                    .collect(Collectors.joining(", ")),
                            names -> Edits.setChoices(list, names))
                    .help("Separated by commas.");
        }
        form.lines(
                        "Description",
                        () -> Notes.DOCUMENTATION.of(element),
                        change("Description", words -> Notes.DOCUMENTATION.set(element, words)))
                .check(() -> model.problem(element, ""));
        if (element instanceof EClass || element instanceof EAttribute) {
            form.button("Add Attribute", new Edits(model)::addAttribute);
        }
    }

    private void describe() {
        form.value("Name", element::getName);
        if (element instanceof EPackage root) {
            form.value("Namespace", root::getNsURI);
        } else if (element instanceof EClass type) {
            form.value("Extends", () -> EcoreLabels.detail(type));
            form.value("Abstract", () -> type.isAbstract() ? "yes" : "no");
        } else if (element instanceof EStructuralFeature feature) {
            form.value("Type", () -> EcoreLabels.detail(feature));
            if (feature instanceof EReference reference) {
                form.value("Contains", () -> reference.isContainment() ? "yes" : "no");
            } else {
                form.value("Default", () -> Objects.requireNonNullElse(feature.getDefaultValueLiteral(), ""));
            }
        }
        form.note(Notes.DOCUMENTATION.of(element));
    }

    private void fillClass(EClass type) {
        choice("Extends", () -> EcoreLabels.detail(type), parent -> {
                    type.getESuperTypes().clear();
                    type.getESuperTypes().add((EClass) parent);
                })
                .check(() -> model.problem(type, "eSuperTypes"));
        form.flag("Abstract", type::isAbstract, on -> model.edit("Change Abstract", () -> type.setAbstract(on)))
                .help("An abstract class only passes its attributes on; designs are not offered it.");
        if (isComposition()) {
            note("Formula", Notes.FORMULA).help("Functions: " + String.join(", ", Expression.functionNames()));
            form.note(
                    "Gives each point's position among the composition's stops, as a rule from 0 to 1. It may use x, y, z, "
                            + "the depth d, the part's bounds xmin to zmax, and the attributes.");
        }
    }

    private void fillAttribute(EAttribute attribute) {
        choice("Type", () -> EcoreLabels.typeName(attribute.getEType()), type -> {
            attribute.setEType(type);
            if (!hasLimits()) {
                Stream.of(Notes.UNIT, Notes.MIN, Notes.MAX).forEach(note -> note.set(attribute, ""));
            }
        });
        text(
                "Default",
                "default",
                attribute::getDefaultValueLiteral,
                value -> attribute.setDefaultValueLiteral(value.isEmpty() ? null : value));
        if (hasLimits()) {
            note("Unit", Notes.UNIT);
            note("Least", Notes.MIN);
            note("Greatest", Notes.MAX);
        }
    }

    private boolean isComposition() {
        return element instanceof EClass type
                && Kinds.baseOf(type).equals(Optional.of(ModelPackage.Literals.COMPOSITION));
    }

    private boolean hasLimits() {
        return element instanceof EAttribute attribute
                && !(attribute.getEType() instanceof EEnum)
                && attribute.getEType() != EcorePackage.Literals.ESTRING
                && attribute.getEType() != EcorePackage.Literals.EBOOLEAN;
    }

    /** What a class may extend, or the types that an attribute may have. */
    private Map<String, EClassifier> options() {
        Map<String, EClassifier> options =
                new LinkedHashMap<>(element instanceof EAttribute ? EcoreLabels.TYPES : Map.of());
        Stream.concat(Kinds.BASES.stream(), model.root().getEClassifiers().stream())
                .filter(other -> element instanceof EClass type
                        ? other instanceof EClass parent && !type.isSuperTypeOf(parent)
                        : element instanceof EAttribute && other instanceof EEnum)
                .forEach(other -> options.putIfAbsent(EcoreLabels.name(other), other));
        return options;
    }

    private FormField choice(String label, Supplier<String> value, Consumer<EClassifier> set) {
        Map<String, EClassifier> options = options();
        Map<String, String> labels = new LinkedHashMap<>();
        options.keySet().forEach(name -> labels.put(name, name));
        return form.choice(label, labels, value, name -> {
            if (options.containsKey(name)) {
                model.edit("Change " + label, () -> set.accept(options.get(name)));
            }
        });
    }

    private FormField note(String label, Notes note) {
        return text(
                label, note.name().toLowerCase(Locale.ROOT), () -> note.of(element), value -> note.set(element, value));
    }

    private FormField text(String label, String key, Supplier<String> value, Consumer<String> set) {
        return form.text(label, "", () -> Objects.requireNonNullElse(value.get(), ""), change(label, set))
                .check(() -> model.problem(element, key));
    }

    private Consumer<String> change(String label, Consumer<String> set) {
        return typed -> model.edit("Change " + label, List.of(element, label), () -> set.accept(typed.strip()));
    }
}
