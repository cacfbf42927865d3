package org.ombre.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;

/**
 * The way to anything that a design stores, such as {@code /parts/tube/composition/stops/2/position}. Its steps are the
 * metamodel's features, so it reaches whatever the model gains. In a list, a step is an element's name, or its number from
 * 1. An attribute from an extension follows its element as any other.
 *
 * <p>Values are as the design stores them: a file is relative to the design. An address is followed only when it is read
 * or its edit is applied.
 *
 * @param start where the steps begin
 * @since 1.2
 */
public record Address(EObject start, List<String> steps) {
    /** @param text steps with slashes between them */
    public static Address of(EObject start, String text) {
        return new Address(
                start,
                Stream.of(text.split("/")).filter(step -> !step.isEmpty()).toList());
    }

    /** The address of an element in its design, with names where they are unambiguous. */
    public static String text(EObject element) {
        EObject owner = element.eContainer();
        if (owner == null) {
            return "";
        }
        String feature = text(owner) + "/" + element.eContainmentFeature().getName();
        return Structure.isListed(element)
                ? feature + "/"
                        + Keys.steps(Structure.siblings(element))
                                .get(Structure.siblings(element).indexOf(element))
                : feature;
    }

    /** @throws InputException if it leads to a value or a list, or nowhere */
    public EObject element() {
        return follow(false).element();
    }

    /** The value that it leads to: text, a number, a flag or a list of those. Empty for an element or a list of them. */
    public Optional<Object> value() {
        return follow(false).value();
    }

    /** Every value at or under the address, by its own address. Empty ones under it are left out. */
    public Map<String, Object> values() {
        Slot slot = follow(false);
        Map<String, Object> values = new LinkedHashMap<>();
        slot.list(slot.address(), values);
        slot.value().ifPresent(value -> values.putIfAbsent(slot.address(), value));
        return values;
    }

    /** Makes what is missing on the way, if that takes no choice: a placement, a setting, a material's share. */
    public Edit set(String text) {
        return Edit.of("Change Value", work -> follow(true).set(text, work));
    }

    /** @param what a class, the new element's name, or a value for a list of values; may be empty */
    public Edit add(String what) {
        return new Edit("Add", work -> follow(true).add(what));
    }

    /** Removes an element, empties a list, or has a value fall back on its default. */
    public Edit remove() {
        return Edit.of("Delete", work -> follow(false).remove(work));
    }

    /** @param number the element's new place in its list, from 1 */
    public Edit moveTo(int number) {
        return Edit.of("Move", work -> {
            EObject element = element();
            List<EObject> siblings = Structure.siblings(element);
            if (number < 1 || number > siblings.size()) {
                throw new InputException("the list has the places 1 to " + siblings.size());
            }
            Structure.move(element, number - 1 - siblings.indexOf(element)).apply(work);
        });
    }

    /** To the end of another list, or to the place of a single element. */
    public Edit moveTo(Address target) {
        return new Edit("Move", work -> {
            EObject element = element();
            target.follow(false).receive(element);
            return List.of(element);
        });
    }

    private Slot follow(boolean creates) {
        Slot slot = new ElementSlot(start);
        for (String step : steps) {
            slot = slot.step(step, creates);
        }
        return slot;
    }
}
