package org.ombre.ui.metamodel.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.ombre.core.metamodel.Notes;

/** Ecore elements in words and icons. */
final class EcoreLabels {
    /** The types that a new attribute is offered, by label. */
    static final Map<String, EClassifier> TYPES = new TreeMap<>(Map.of(
            "Number", EcorePackage.Literals.EDOUBLE,
            "Whole number", EcorePackage.Literals.EINT,
            "Yes or no", EcorePackage.Literals.EBOOLEAN,
            "Text", EcorePackage.Literals.ESTRING));

    private EcoreLabels() {}

    /** For what another file defines, the last word of its address. */
    static String name(ENamedElement element) {
        if (element != null && element.eIsProxy()) {
            return EcoreUtil.getURI(element).toString().replaceFirst(".*/", "");
        }
        return element == null ? "" : Objects.requireNonNullElse(element.getName(), "");
    }

    static String typeName(EClassifier type) {
        return TYPES.entrySet().stream()
                .filter(entry -> entry.getValue() == type)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name(type));
    }

    /** A class's supertypes, or a feature's type and unit. */
    static String detail(ENamedElement element) {
        if (element instanceof EClass type) {
            return type.getESuperTypes().stream().map(EcoreLabels::name).collect(Collectors.joining(", "));
        }
        if (element instanceof EStructuralFeature feature) {
            String unit = Notes.UNIT.of(feature);
            return typeName(feature.getEType())
                    + (feature.isMany() ? " [*]" : "")
                    + (unit.isEmpty() ? "" : ", " + unit);
        }
        return "";
    }

    static String text(ENamedElement element) {
        return name(element) + (detail(element).isEmpty() ? "" : " : " + detail(element));
    }

    static List<ENamedElement> children(EObject element) {
        return element.eContents().stream()
                .filter(ENamedElement.class::isInstance)
                .map(ENamedElement.class::cast)
                .toList();
    }

    static ImageDescriptor icon(ENamedElement element) {
        if (element instanceof EStructuralFeature) {
            return icon(element instanceof EAttribute ? "attribute" : "reference");
        }
        return icon(element instanceof EPackage ? "package" : element instanceof EClass ? "class" : "choices");
    }

    static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle("org.ombre.ui.metamodel", "icons/" + name + ".svg")
                .orElseThrow();
    }
}
