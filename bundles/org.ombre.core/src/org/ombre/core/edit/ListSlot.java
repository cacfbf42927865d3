package org.ombre.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.Mixes;
import org.ombre.model.ModelPackage;
import org.ombre.model.Stop;

/** A list of elements. The shares of a stop also read and change as one mix, such as {@code 25:75}. */
record ListSlot(EObject owner, EReference feature) implements Slot {
    @Override
    public String address() {
        return Address.text(owner) + "/" + feature.getName();
    }

    @Override
    public String nature() {
        return "a list";
    }

    @Override
    public Optional<Object> value() {
        return stop().filter(stop -> stop.getShares().stream()
                        .allMatch(share -> share.getExtra() == null && share.getMaterial() != null))
                .map(stop -> Mixes.text(stop, Elements.designOf(stop)));
    }

    @Override
    public void list(String address, Map<String, Object> values) {
        if (value().isPresent()) {
            Slot.super.list(address, values);
            return;
        }
        List<String> steps = Keys.steps(elements());
        for (int at = 0; at < steps.size(); at++) {
            new ElementSlot(elements().get(at)).list(address + "/" + steps.get(at), values);
        }
    }

    @Override
    public Slot step(String word, boolean creates) {
        Optional<EObject> found = Keys.find(elements(), word);
        // A setting or a share is made by its key. A name that is not there is more likely a slip.
        if (found.isEmpty() && creates && !word.matches("#?\\d+") && Keys.isImplied(feature.getEReferenceType())) {
            found = Optional.of(add(word).get(0));
        }
        return new ElementSlot(found.orElseThrow(() -> new InputException(address() + " has no '" + word + "'; "
                + (elements().isEmpty() ? "it is empty" : "it has " + String.join(", ", Keys.steps(elements()))))));
    }

    @Override
    public void set(String text, Work work) {
        StopEdits.setMix(
                        stop().orElseThrow(() -> refusal("takes no value; add to it, or set a value of one element")),
                        text)
                .apply(work);
    }

    @Override
    public List<EObject> add(String what) {
        EObject made = NewElements.of(owner, feature, what);
        elements().add(made);
        return List.of(made);
    }

    @Override
    public void receive(EObject moved) {
        NewElements.requireFit(moved, owner, feature);
        elements().remove(moved);
        elements().add(moved);
    }

    @Override
    public void remove(Work work) {
        Structure.delete(List.copyOf(elements())).apply(work);
    }

    private Optional<Stop> stop() {
        return feature == ModelPackage.Literals.STOP__SHARES ? Optional.of((Stop) owner) : Optional.empty();
    }

    private List<EObject> elements() {
        return Structure.list(owner, feature);
    }
}
