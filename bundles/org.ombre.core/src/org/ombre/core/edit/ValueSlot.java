package org.ombre.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.extension.SettingType;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Tokens;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Design;
import org.ombre.model.ExtraValue;
import org.ombre.model.Material;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.model.Scalar;

/** An attribute, or a reference to an element elsewhere. Several values are typed with commas between them. */
record ValueSlot(EObject owner, EStructuralFeature feature) implements Slot {
    @Override
    public String address() {
        return Address.text(owner) + "/" + feature.getName();
    }

    @Override
    public String nature() {
        return "a value";
    }

    @Override
    public Optional<Object> value() {
        return Optional.of(
                feature.isMany()
                        ? Structure.list(owner, feature).stream()
                                .map(this::shown)
                                .toList()
                        : shown(owner.eGet(feature)));
    }

    @Override
    public void set(String text, Work work) {
        requireChangeable();
        if (feature.isMany()) {
            owner.eUnset(feature);
            Stream.of(text.split(","))
                    .filter(item -> !item.isBlank())
                    .map(String::strip)
                    .forEach(this::add);
        } else if (feature instanceof EReference && text.isEmpty()) {
            owner.eUnset(feature);
        } else if (feature == ModelPackage.Literals.MATERIAL__DENSITY) {
            MaterialEdits.setDensity((Material) owner, Numbers.parse(text)).apply(work);
        } else if (feature.getName().equals("name") && isReferredToByName()) {
            Names.rename(owner, text).apply(work);
        } else {
            owner.eSet(feature, parse(owner, feature, text));
        }
        if (feature == ModelPackage.Literals.EXTRA_VALUE__TEXT) {
            ((ExtraValue) owner).getTargets().clear(); // They would be written in its place.
        }
    }

    @Override
    public List<EObject> add(String what) {
        if (!feature.isMany()) {
            return Slot.super.add(what);
        }
        Structure.list(owner, feature).add(parse(owner, feature, what));
        return List.of();
    }

    @Override
    public void remove(Work work) {
        requireChangeable();
        owner.eUnset(feature);
    }

    /**
     * A value for a feature. An element is given by its address or its name.
     *
     * @param place any element of the design
     */
    static Object parse(EObject place, EStructuralFeature feature, String text) {
        if (feature instanceof EReference reference) {
            return target(Elements.designOf(place), reference.getEReferenceType(), text);
        }
        EDataType type = (EDataType) feature.getEType();
        List<String> choices = type instanceof EEnum list
                ? list.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
        SettingType form = !choices.isEmpty()
                ? SettingType.CHOICE
                : switch (type.getName().replaceFirst("Object$", "")) {
                    case "EDouble", "EFloat" -> SettingType.NUMBER;
                    case "EInt", "EInteger", "ELong" -> SettingType.INTEGER;
                    case "EBoolean" -> SettingType.BOOLEAN;
                    default -> SettingType.TEXT;
                };
        // A default that is not empty keeps an empty text from passing for a number.
        SettingSpec spec = new SettingSpec(
                feature.getName(),
                "",
                form,
                "",
                "none",
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                choices,
                "",
                "");
        if (!spec.misfit(text).isEmpty()) {
            throw new InputException(spec.misfit(text));
        }
        try {
            return EcoreUtil.createFromString(type, spec.normalise(text));
        } catch (RuntimeException e) {
            throw new InputException(Tokens.quoted(text) + " is not of the type " + type.getName(), e);
        }
    }

    private static EObject target(Design design, EClass type, String text) {
        String noun = Kind.label(type.getName()).toLowerCase(Locale.ROOT);
        if (text.startsWith("/")) {
            EObject target = Address.of(design, text).element();
            if (!type.isInstance(target)) {
                throw new InputException(text + " is no " + noun);
            }
            return target;
        }
        List<EObject> named = new ArrayList<>();
        design.eAllContents().forEachRemaining(named::add);
        named.removeIf(element -> !type.isInstance(element) || Names.of(element).isEmpty());
        return Names.among(named, noun, text);
    }

    private boolean isReferredToByName() {
        return owner instanceof Material || owner instanceof Part || owner instanceof Scalar;
    }

    private void requireChangeable() {
        if (feature == ModelPackage.Literals.DESIGN__FORMAT_VERSION) {
            throw new InputException("the format version follows from what the design holds");
        }
    }

    private Object shown(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (feature instanceof EReference) {
            return Address.text((EObject) value);
        }
        boolean isPlain =
                value instanceof Boolean || value instanceof Number number && Double.isFinite(number.doubleValue());
        return isPlain ? value : EcoreUtil.convertToString((EDataType) feature.getEType(), value);
    }
}
