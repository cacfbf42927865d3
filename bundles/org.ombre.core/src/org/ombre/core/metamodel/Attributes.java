package org.ombre.core.metamodel;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.ombre.core.InputException;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.Numbers;

/** Turns an extension's attributes into settings, so that they are checked and shown as any other. */
final class Attributes {
    private Attributes() {}

    /** @throws InputException if it cannot be used */
    static SettingSpec spec(EAttribute attribute) {
        if (attribute.isMany()) {
            throw new InputException("it holds a list; an attribute holds one value");
        }
        SettingType type = type(attribute);
        List<String> choices = attribute.getEType() instanceof EEnum list
                ? list.getELiterals().stream()
                        .map(EEnumLiteral::getLiteral)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
        if (type == SettingType.CHOICE && choices.isEmpty()) {
            throw new InputException("its list of choices is empty");
        }
        String implied = type == SettingType.BOOLEAN ? "false" : choices.isEmpty() ? "" : choices.get(0);
        String given = Objects.requireNonNullElse(attribute.getDefaultValueLiteral(), "");
        SettingSpec spec = new SettingSpec(
                attribute.getName(),
                Kind.label(attribute.getName()),
                type,
                Notes.UNIT.of(attribute),
                given.isEmpty() ? implied : given,
                limit(attribute, Notes.MIN, Double.NEGATIVE_INFINITY),
                limit(attribute, Notes.MAX, Double.POSITIVE_INFINITY),
                choices,
                Notes.DOCUMENTATION.of(attribute),
                "");
        if (spec.min() > spec.max()) {
            throw new InputException("its least value is above its greatest");
        }
        String misfit = spec.misfit(spec.defaultValue());
        if (!misfit.isEmpty()) {
            throw new InputException("its default: " + misfit);
        }
        return spec;
    }

    private static double limit(EAttribute attribute, Notes note, double none) {
        try {
            return note.of(attribute).isBlank() ? none : Numbers.parse(note.of(attribute));
        } catch (InputException e) {
            throw e.in("its limit");
        }
    }

    private static SettingType type(EAttribute attribute) {
        EClassifier type = attribute.getEType();
        if (type instanceof EEnum && !type.eIsProxy()) {
            return SettingType.CHOICE;
        }
        String name = type != null && type.getEPackage() == EcorePackage.eINSTANCE ? type.getName() : "";
        return switch (name.replaceFirst("Object$", "")) {
            case "EDouble", "EFloat", "EBigDecimal" -> SettingType.NUMBER;
            case "EInt", "EInteger", "ELong", "EShort", "EBigInteger" -> SettingType.INTEGER;
            case "EBoolean" -> SettingType.BOOLEAN;
            case "EString" -> attribute.getName().equals("file") ? SettingType.FILE : SettingType.TEXT;
            default ->
                throw new InputException(
                        "its type must be EDouble, EInt, EBoolean, EString or an enumeration of this extension");
        };
    }
}
