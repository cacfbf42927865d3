package org.ombre.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Work;

/** What an {@link Address} leads to. Each kind refuses what cannot be done to it. */
interface Slot {
    /** Empty for the design itself. */
    String address();

    /** Such as "a list", for errors. */
    String nature();

    /** Adds its values, leaving out the empty ones. */
    default void list(String address, Map<String, Object> values) {
        value().filter(value -> !value.equals("") && !value.equals(List.of()))
                .ifPresent(value -> values.put(address, value));
    }

    /** Empty unless it reads as one value. */
    default Optional<Object> value() {
        return Optional.empty();
    }

    /** @param creates whether to make what is missing */
    default Slot step(String word, boolean creates) {
        throw refusal("has no '" + word + "'");
    }

    default EObject element() {
        throw refusal("not an element");
    }

    default void set(String text, Work work) {
        throw refusal("takes no value");
    }

    /** Returns the elements that were made. */
    default List<EObject> add(String what) {
        throw refusal("nothing can be added to it");
    }

    /** Takes an element from elsewhere in the design. */
    default void receive(EObject moved) {
        throw refusal("nothing can be moved into it");
    }

    void remove(Work work);

    default InputException refusal(String why) {
        return new InputException(title() + " is " + nature() + ", and " + why);
    }

    default String title() {
        return address().isEmpty() ? "/" : address();
    }
}
