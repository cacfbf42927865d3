package org.ombre.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Work;

/** The place of at most one element, such as a part's placement. */
record ChildSlot(EObject owner, EReference feature) implements Slot {
    @Override
    public String address() {
        return Address.text(owner) + "/" + feature.getName();
    }

    @Override
    public String nature() {
        return child().isPresent() ? "an element" : "empty";
    }

    @Override
    public void list(String address, Map<String, Object> values) {
        child().ifPresent(child -> child.list(address, values));
    }

    @Override
    public Slot step(String word, boolean creates) {
        if (creates && child().isEmpty()) {
            add("");
        }
        return child().orElseThrow(() -> refusal("has no '" + word + "'")).step(word, creates);
    }

    @Override
    public EObject element() {
        return child().orElseThrow(() -> refusal("not an element")).element();
    }

    @Override
    public void set(String text, Work work) {
        child().orElseGet(() -> new ElementSlot(add("").get(0))).set(text, work);
    }

    @Override
    public List<EObject> add(String what) {
        if (child().isPresent()) {
            throw new InputException(address() + " is there already; change it, or remove it first");
        }
        EObject made = NewElements.of(owner, feature, what);
        owner.eSet(feature, made);
        return List.of(made);
    }

    /** An element may take the place of one that it lies in. */
    @Override
    public void receive(EObject moved) {
        NewElements.requireFit(moved, owner, feature);
        if (child().filter(old -> !EcoreUtil.isAncestor(old.element(), moved)).isPresent()) {
            throw new InputException(address() + " is taken; remove it first");
        }
        owner.eSet(feature, moved);
    }

    @Override
    public void remove(Work work) {
        child().ifPresent(child -> child.remove(work));
    }

    private Optional<ElementSlot> child() {
        return owner.eGet(feature) instanceof EObject child ? Optional.of(new ElementSlot(child)) : Optional.empty();
    }
}
