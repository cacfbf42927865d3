package org.ombre.core.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.metamodel.Extras;
import org.ombre.model.Configurable;
import org.ombre.model.Extensible;
import org.ombre.model.Extra;
import org.ombre.model.ModelPackage;
import org.ombre.model.Setting;

/** An element of a design. Its steps are its stored features, and the attributes that extensions give it. */
record ElementSlot(EObject element) implements Slot {
    @Override
    public String address() {
        return Address.text(element);
    }

    @Override
    public String nature() {
        return "an element";
    }

    /** A setting reads as its value. */
    @Override
    public Optional<Object> value() {
        return element instanceof Setting setting && setting.getExtra() == null
                ? Optional.of(setting.getValue())
                : Optional.empty();
    }

    @Override
    public void list(String address, Map<String, Object> values) {
        if (value().isPresent()) {
            values.put(address, value().get());
            return;
        }
        int before = values.size();
        if (element.eContainer() != null
                && element.eClass() != element.eContainmentFeature().getEType()) {
            values.put(address, element.eClass().getName());
        }
        features(false).forEach(feature -> slot(feature).list(address + "/" + feature.getName(), values));
        if (element instanceof Extensible extensible && extensible.getExtra() != null) {
            listExtra(extensible, address, values);
        }
        features(true)
                .filter(feature -> feature != ModelPackage.Literals.EXTENSIBLE__EXTRA)
                .forEach(feature -> slot(feature).list(address + "/" + feature.getName(), values));
        if (values.size() == before) {
            values.put(address, element.eClass().getName());
        }
    }

    @Override
    public Slot step(String word, boolean creates) {
        Optional<EStructuralFeature> feature =
                features().filter(each -> each.getName().equals(word)).findFirst();
        if (feature.isPresent()) {
            return slot(feature.get());
        }
        if (element instanceof Extensible extensible && attributes().contains(word)) {
            return new AttributeSlot(extensible, word);
        }
        throw new InputException(title() + " has no '" + word + "'; it has " + names());
    }

    @Override
    public void set(String text, Work work) {
        if (!(element instanceof Setting setting)) {
            throw refusal("takes no value; set one of its " + names());
        }
        Configurable owner = (Configurable) setting.eContainer();
        setting.setValue(SettingEdits.contributionOf(owner).stream()
                .flatMap(contribution -> contribution.settingSpecs(Elements.settings(owner)).stream())
                .filter(spec -> spec.key().equals(setting.getKey()))
                .findFirst()
                .map(spec -> spec.normalise(text))
                .orElse(text));
    }

    @Override
    public void remove(Work work) {
        if (element.eContainer() == null) {
            throw new InputException("the design itself cannot be removed");
        }
        Structure.delete(List.of(element)).apply(work);
    }

    /** An extension's attributes read as the element's own. The declarations of prefixes are only under {@code extra}. */
    private void listExtra(Extensible extensible, String address, Map<String, Object> values) {
        Extra extra = extensible.getExtra();
        new ValueSlot(extra, ModelPackage.Literals.EXTRA__TYPE).list(address + "/extra/type", values);
        Extras.values(extensible).forEach((name, text) -> values.put(address + "/" + name, text));
        new ListSlot(extra, ModelPackage.Literals.EXTRA__CHILDREN).list(address + "/extra/children", values);
    }

    private Slot slot(EStructuralFeature feature) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            return reference.isMany() ? new ListSlot(element, reference) : new ChildSlot(element, reference);
        }
        return new ValueSlot(element, feature);
    }

    private Stream<EStructuralFeature> features() {
        return Stream.concat(features(false), features(true));
    }

    private Stream<EStructuralFeature> features(boolean containments) {
        return element.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient() && !feature.isDerived() && feature.isChangeable())
                .filter(feature -> feature instanceof EReference reference
                        ? !reference.isContainer() && reference.isContainment() == containments
                        : !containments);
    }

    private Set<String> attributes() {
        Set<String> names = new LinkedHashSet<>();
        if (element instanceof Extensible extensible) {
            KindEdits.attributes(extensible).forEach(spec -> names.add(spec.key()));
            names.addAll(Extras.values(extensible).keySet());
        }
        return names;
    }

    private String names() {
        return Stream.concat(features().map(EStructuralFeature::getName), attributes().stream())
                .collect(Collectors.joining(", "));
    }
}
