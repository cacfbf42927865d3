package org.ombre.core.edit;

import java.util.Optional;
import org.ombre.core.Work;
import org.ombre.core.extension.SettingSpec;
import org.ombre.core.metamodel.Extras;
import org.ombre.model.Extensible;

/** An attribute of an element's kind, or one that is kept from an extension that is missing. */
record AttributeSlot(Extensible owner, String name) implements Slot {
    @Override
    public String address() {
        return Address.text(owner) + "/" + name;
    }

    @Override
    public String nature() {
        return "a value";
    }

    @Override
    public Optional<Object> value() {
        return Optional.of(Extras.values(owner)
                .getOrDefault(name, spec().map(SettingSpec::defaultValue).orElse("")));
    }

    @Override
    public void set(String text, Work work) {
        Extras.put(owner, name, spec().map(spec -> spec.normalise(text)).orElse(text));
    }

    @Override
    public void remove(Work work) {
        Extras.remove(owner, name);
    }

    private Optional<SettingSpec> spec() {
        return KindEdits.attributes(owner).stream()
                .filter(spec -> spec.key().equals(name))
                .findFirst();
    }
}
